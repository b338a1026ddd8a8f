// Runs the built command line, as a user would. `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { temporaryDirectory } from './files.ts';

export const BIN = fileURLToPath(new URL('../../dist/gosurface.js', import.meta.url));
export const EXAMPLE = fileURLToPath(new URL('../../docs/example', import.meta.url));

interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** Turns a hang into a failure. */
const DEADLINE_MS = 300_000;

let cacheDirectory: string | undefined;

/** Keeps tests out of the user's own cache. */
function environment(env: RunOptions['env']) {
  cacheDirectory ??= temporaryDirectory();
  return { ...process.env, GOSURFACE_CACHE: cacheDirectory, ...env };
}

/** Runs gosurface to its end, whatever its exit status. */
export function run(args: string[], { cwd, env }: RunOptions = {}) {
  const options = { cwd, env: environment(env), encoding: 'utf8', maxBuffer: Infinity, timeout: DEADLINE_MS } as const;
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [BIN, ...args], options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs gosurface and gives its standard output. Throws unless it exits 0. */
export function gosurface(args: string[], options?: RunOptions): string {
  const { status, stdout, stderr } = run(args, options);
  if (status !== 0) throw new Error(`gosurface ${args.join(' ')} exited ${status}:\n${stderr}`);
  return stdout;
}

/** Starts gosurface and leaves it running. The caller ends it. */
export function start(args: string[], { cwd, env }: RunOptions = {}) {
  return spawn(process.execPath, [BIN, ...args], { cwd, env: environment(env) });
}
