// Runs git, with no shell. No command that is used changes a ref, the index or the working tree.
import { spawnSync } from 'node:child_process';
import { InputError } from '../../support/errors.ts';
import { findProgram } from '../../support/paths.ts';

/** Variables that git sets for hooks. Left set, they would point every command at the hook's repository. */
const LOCATION_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_PREFIX'];

/** Runs git and returns its output. On failure it throws an `InputError` with git's own message. */
export function gitBytes(directory: string, args: string[], input?: string): Buffer {
  const program = findProgram('git', process.env);
  if (!program) throw new InputError('this needs git, which is not on PATH');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATION_VARIABLES.includes(name)));
  const run = spawnSync(program, args, { cwd: directory, env, input, maxBuffer: Infinity });
  if (run.status === 0) return run.stdout;
  throw new InputError(
    `${directory}: ${run.error ? `git failed: ${run.error.message}` : complaintIn(run.stderr.toString())}`,
  );
}

/** Shortens git's message to one line. A refusal for `safe.directory` keeps the command that ends it. */
function complaintIn(stderr: string): string {
  const remedy = /git config --global --add safe\.directory .*/.exec(stderr)?.[0];
  if (remedy) return `git refuses a repository that another user owns; if you trust it, run \`${remedy}\``;
  const [first] = stderr.trim().split('\n');
  return `git failed: ${first.replace(/^fatal: /, '')}`;
}

export const git = (directory: string, args: string[]): string =>
  gitBytes(directory, args).toString().replace(/\n$/, '');

/** Like `git`, but returns undefined if the command fails. */
export function tryGit(directory: string, args: string[]): string | undefined {
  try {
    return git(directory, args);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
