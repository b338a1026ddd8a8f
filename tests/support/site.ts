// Real sites for tests: built by the bin, and served as a static host would serve them.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { isSafePath } from '../../src/build/output/paths.ts';
import { contentTypeOf, send, sendText } from '../../src/serve/respond.ts';
import { type Files, temporaryDirectory, temporaryModule } from './files.ts';
import { gosurface } from './run.ts';

const built = new Map<string, string>();

/**
 * The folder of the site that `gosurface build ...args` writes. `input` is the folder to run in, or the files of a
 * module. Each site is built once in a process, so do not change it.
 */
export function builtSite(input: string | Files, args: string[] = []): string {
  const key = JSON.stringify([input, args]);
  if (!built.has(key)) {
    const out = temporaryDirectory();
    gosurface(['build', ...args, '--out', out], { cwd: typeof input === 'string' ? input : temporaryModule(input) });
    built.set(key, out);
  }
  return built.get(key)!;
}

/** Serves a folder on loopback under the Content-Security-Policy. `url` ends with `base`, such as `/a/b/`. */
export async function hostSite(directory: string, base = '/') {
  const server = createServer(async (request, response) => {
    try {
      const asked = decodeURIComponent(request.url!.split('?')[0]);
      const path = asked.replace(/\/$/, '/index.html').slice(base.length);
      if (!asked.startsWith(base) || !isSafePath(path)) throw new Error('outside the site');
      send(response, 200, contentTypeOf(path), await readFile(join(directory, path)));
    } catch {
      sendText(response, 404, 'Not found');
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close() {
      server.close().closeAllConnections();
    },
  };
}

/** Waits until a server prints something, such as its address. */
export function firstMatch(server: ChildProcessWithoutNullStreams, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let printed = '';
    const hear = (chunk: Buffer) => {
      const match = pattern.exec((printed += chunk));
      if (match) resolve(match[0]);
    };
    server.stdout.on('data', hear);
    server.stderr.on('data', hear);
    server.on('close', () => reject(new Error(`the server ended, having printed:\n${printed}`)));
  });
}
