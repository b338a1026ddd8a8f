// How gosurface and its peers are started.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from './measure.ts';

/** The Node that is measured: the one that runs npm's scripts, unless the user names another. */
export const NODE = process.env.GOSURFACE_BENCH_NODE || process.execPath;
const BIN = fileURLToPath(new URL('../../dist/gosurface.js', import.meta.url));

/** `cache` is gosurface's own. Node's compile cache is left as it is, so it is warm after the first run. */
export function gosurface(args: string[], cwd: string, cache: string): Command {
  return { program: NODE, args: [BIN, ...args], cwd, env: { GOSURFACE_CACHE: cache } };
}

export function findPeer(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]).find(existsSync);
}
