// The modules that are measured, as writable copies in the temporary folder.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Input {
  /** `path@version`, or nothing for the standard library. */
  module?: string;
  /** A file to edit, and its package's import path. */
  edited?: { file: string; package: string };
}

export const INPUTS: Record<string, Input> = {
  cobra: {
    module: 'github.com/spf13/cobra@v1.10.2',
    edited: { file: 'args.go', package: 'github.com/spf13/cobra' },
  },
  zap: { module: 'go.uber.org/zap@v1.28.0' },
  grpc: { module: 'google.golang.org/grpc@v1.85.0' },
  std: {},
  'client-go': {
    module: 'k8s.io/client-go@v0.37.2',
    edited: { file: 'tools/cache/store.go', package: 'k8s.io/client-go/tools/cache' },
  },
  aws: { module: 'github.com/aws/aws-sdk-go@v1.55.8' },
};

const HOME = join(tmpdir(), 'gosurface-bench');
const SCRATCH = join(HOME, 'scratch');

/** Where an input is kept from one run to the next. */
export const inputFolder = (name: string): string => join(HOME, name);

export function scratchFolder(): string {
  mkdirSync(SCRATCH, { recursive: true });
  return mkdtempSync(join(SCRATCH, 'run-'));
}

export function clearScratch(): void {
  rmSync(SCRATCH, { recursive: true, force: true });
}

/** The folder to run in, and the pattern that names the input there. */
export function prepare(name: string): { cwd: string; pattern: string } {
  const { module } = INPUTS[name];
  if (!module) return { cwd: tmpdir(), pattern: 'std' };
  const cwd = inputFolder(name);
  if (!existsSync(cwd)) {
    const copy = scratchFolder();
    const { Dir } = JSON.parse(
      execFileSync('go', ['mod', 'download', '-json', module], { cwd: copy, encoding: 'utf8' }),
    );
    cpSync(Dir, copy, { recursive: true });
    // The module cache is read-only.
    for (const path of ['', ...readdirSync(copy, { recursive: true, encoding: 'utf8' })])
      chmodSync(join(copy, path), 0o755);
    execFileSync('go', ['mod', 'download'], { cwd: copy });
    renameSync(copy, cwd);
  }
  return { cwd, pattern: './...' };
}
