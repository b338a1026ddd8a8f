// For tests that compare our answers with those of Go's own tools.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';

/** For `toolchain`, where a test needs Go 1.27. */
export const GO_1_27 = 'go1.27.3';

interface GoOptions {
  cwd?: string;
  /** Such as `GO_1_27`. The installed Go by default. */
  toolchain?: string;
  env?: Record<string, string>;
  input?: string;
}

/** Runs the go command, whatever its exit status. */
export function tryGo(args: string[], { cwd = tmpdir(), toolchain = 'local', env, input }: GoOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync('go', args, {
    cwd,
    input,
    env: { ...process.env, GOTOOLCHAIN: toolchain, GOFLAGS: '', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout: stdout ?? '', stderr: error?.message ?? stderr };
}

/** Runs the go command and gives its output. Throws if it fails. */
export function go(args: string[], options?: GoOptions): string {
  const { status, stdout, stderr } = tryGo(args, options);
  if (status !== 0) throw new Error(`go ${args.join(' ')} failed:\n${stderr}${stdout}`);
  return stdout;
}

const available = new Map<string, boolean>();

/**
 * For `test(name, { skip: withoutGo() }, …)`: the reason to skip, or false where Go is there.
 * With GOSURFACE_REQUIRE_GO=1, a missing Go fails instead.
 */
export function withoutGo(toolchain = 'local'): string | false {
  if (!available.has(toolchain)) available.set(toolchain, tryGo(['version'], { toolchain }).status === 0);
  if (available.get(toolchain)) return false;
  const reason = toolchain === 'local' ? 'Go is not installed' : `the ${toolchain} toolchain is not available`;
  if (process.env.GOSURFACE_REQUIRE_GO === '1')
    throw new Error(`${reason}, and GOSURFACE_REQUIRE_GO=1 forbids skipping`);
  return reason;
}
