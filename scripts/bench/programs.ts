// How gosurface and its peers are started.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from './measure.ts';

/** The Node that the user ran npm with, not the newer one that npm puts first on PATH. */
export const NODE = process.env.npm_node_execpath ?? process.execPath;
const BIN = fileURLToPath(new URL('../../dist/gosurface.js', import.meta.url));

export function gosurface(args: string[], cwd: string, cache: string): Command {
  return { program: NODE, args: [BIN, ...args], cwd, env: { GOSURFACE_CACHE: cache } };
}

export function findPeer(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]).find(existsSync);
}
