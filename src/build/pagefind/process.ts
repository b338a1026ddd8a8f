// One Pagefind process, which makes one index.
// Pagefind's Node wrapper shares a single process and never answers if that dies, and its command line numbers pages
// in the order that the file system lists them. So we speak to its service ourselves: each message is base64 JSON
// ended by a comma. package.json pins the version, since that protocol may change.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ProseRecord } from '../../render/contract.ts';

export interface IndexFile {
  /** Relative to the index's folder, with forward slashes. */
  path: string;
  bytes: Uint8Array;
}

type Reply =
  | { type: 'Error'; message: string }
  | { type: 'GetFiles'; files: { path: string; content: string }[] }
  | { type: 'NewIndex' | 'IndexedFile' };

/** A process's first index has this id, so records need not wait for the reply that says so. */
const INDEX_ID = 0;

/** Finds Pagefind's program. Throws where Pagefind has no binary for this platform, or npm left it out. */
export function pagefindBinary(): string {
  if (process.env.PAGEFIND_BINARY_PATH) return process.env.PAGEFIND_BINARY_PATH;
  const [platform, extension] = process.platform === 'win32' ? ['windows', '.exe'] : [process.platform, ''];
  const name = `@pagefind/${platform}-${process.arch}`;
  try {
    return createRequire(import.meta.resolve('pagefind')).resolve(`${name}/bin/pagefind_extended${extension}`);
  } catch {
    throw new Error(`the package ${name} is not installed`);
  }
}

export class PagefindProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #files: Promise<IndexFile[]>;
  #messages = 0;

  constructor() {
    // The user's own Pagefind settings, in variables or in the current folder, must not change our index.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PAGEFIND_')));
    const cwd = dirname(fileURLToPath(import.meta.url));
    this.#child = spawn(pagefindBinary(), ['--service'], { cwd, env, windowsHide: true });
    this.#files = filesFrom(this.#child).finally(() => this.stop());
    // A failure is reported by `finish`.
    this.#files.catch(() => {});
    this.#send({ type: 'NewIndex', config: { force_language: 'en' } });
  }

  add({ path, html }: ProseRecord): void {
    this.#send({ type: 'AddFile', index_id: INDEX_ID, url: path, file_contents: html });
  }

  finish(): Promise<IndexFile[]> {
    this.#send({ type: 'GetFiles', index_id: INDEX_ID });
    return this.#files;
  }

  stop(): void {
    this.#child.kill();
  }

  #send(payload: object): void {
    const message = JSON.stringify({ message_id: ++this.#messages, payload });
    this.#child.stdin.write(Buffer.from(message).toString('base64'), 'latin1');
    this.#child.stdin.write(',');
  }
}

function filesFrom(child: ChildProcessWithoutNullStreams): Promise<IndexFile[]> {
  return new Promise((resolve, reject) => {
    let unfinished = '';
    let complaint = '';
    child.stdout.setEncoding('latin1').on('data', (chunk: string) => {
      const messages = chunk.split(',');
      messages[0] = unfinished + messages[0];
      unfinished = messages.pop()!;
      for (const reply of messages.map(decodeReply)) {
        if (reply.type === 'Error') reject(new Error(reply.message));
        if (reply.type === 'GetFiles') resolve(reply.files.map(decodeFile));
      }
    });
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => (complaint += chunk));
    // A broken pipe means that it has ended, which `close` reports with the cause.
    child.stdin.on('error', () => {});
    child.on('error', reject);
    child.on('close', (status, signal) => {
      reject(new Error(complaint.trim().split('\n')[0] || `it ended with ${signal ?? `status ${status}`}`));
    });
  });
}

function decodeReply(message: string): Reply {
  try {
    return (JSON.parse(Buffer.from(message, 'base64').toString()) as { payload: Reply }).payload;
  } catch {
    return { type: 'Error', message: 'its reply could not be read' };
  }
}

function decodeFile({ path, content }: { path: string; content: string }): IndexFile {
  return { path: path.replaceAll('\\', '/'), bytes: Buffer.from(content, 'base64') };
}
