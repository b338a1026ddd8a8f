// The time to a preview's first page, and to the page after an edit, beside pkgsite.
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withEdit } from './builds.ts';
import { INPUTS, prepare, scratchFolder } from './inputs.ts';
import { type Command, alternate, launch, median } from './measure.ts';
import { findPeer, gosurface } from './programs.ts';

const PATIENCE_MILLISECONDS = 60_000;
/** A reader looks at the first page before editing. */
const READING_MILLISECONDS = 4000;
const POLL_MILLISECONDS = 10;

interface Timed {
  first: number;
  edit: number;
}

type Server = (port: number) => { command: Command; page: string };

export async function benchPreview(name: string, rounds: number): Promise<void> {
  const { cwd } = prepare(name);
  const edited = INPUTS[name].edited!;
  const servers: Record<string, Server> = {
    gosurface: (port) => ({
      command: gosurface(['serve', '--port', String(port)], cwd, scratchFolder()),
      page: `${edited.package}/index.html`,
    }),
  };
  const pkgsite = findPeer('pkgsite');
  if (pkgsite) {
    servers.pkgsite = (port) => ({
      command: { program: pkgsite, args: ['-http', `127.0.0.1:${port}`], cwd },
      page: edited.package,
    });
  }
  const trials = Object.entries(servers).map(([program, server]) => [
    program,
    () => trial(server, join(cwd, edited.file)),
  ]);
  const results = await alternate<Timed>(rounds, Object.fromEntries(trials));
  for (const [program, samples] of Object.entries(results)) {
    const [first, edit] = (['first', 'edit'] as const).map((key) => median(samples.map((it) => it[key])).toFixed(2));
    console.log(`${name}, ${program} preview: first page ${first} s, after an edit ${edit} s`);
  }
}

async function trial(server: Server, file: string): Promise<Timed> {
  const port = await freePort();
  const { command, page } = server(port);
  const url = `http://127.0.0.1:${port}/${page}`;
  const child = launch(command);
  child.stderr!.resume();
  try {
    const first = await secondsUntil(url, (text) => text.includes('pkg-index'));
    await sleep(READING_MILLISECONDS);
    return { first, edit: await withEdit(file, (name) => secondsUntil(url, (text) => text.includes(name))) };
  } finally {
    child.kill();
    await once(child, 'close');
  }
}

async function secondsUntil(url: string, isReady: (page: string) => boolean): Promise<number> {
  const start = performance.now();
  while (performance.now() - start < PATIENCE_MILLISECONDS) {
    const page = await fetch(url).then(
      (response) => response.text(),
      () => '',
    );
    if (isReady(page)) return (performance.now() - start) / 1000;
    await sleep(POLL_MILLISECONDS);
  }
  throw new Error(`${url} did not get ready`);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
