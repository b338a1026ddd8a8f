// Reads many of git's objects with one process, and fetches those that a partial clone lacks with one more.
import { gitBytes, tryGit } from './run.ts';

export interface GitObject {
  id: string;
  type: string;
  content: Buffer;
}

/** Reads objects by id, or by a name such as `v1.0.0:go.mod`. One that does not exist is undefined. */
export function readObjects(repository: string, names: string[]): (GitObject | undefined)[] {
  if (names.length === 0) return [];
  const output = gitBytes(repository, ['cat-file', '--batch'], linesOf(names));
  let at = 0;
  return names.map(() => {
    const start = output.indexOf('\n', at) + 1;
    const [, id, type, size] = /^(\w+) (\w+) (\d+)$/.exec(output.toString('latin1', at, start - 1)) ?? [];
    at = id ? start + Number(size) + 1 : start;
    return id ? { id, type, content: output.subarray(start, at - 1) } : undefined;
  });
}

/** In a partial clone, fetches those of a commit's objects that it lacks, all at once. Git would fetch one by one. */
export function prefetchObjects(repository: string, commit: string, ids: string[]): void {
  const remote = promisorRemote(repository);
  if (remote === undefined) return;
  const missing = new Set(missingObjects(repository, [`${commit}^{tree}`]));
  fetchObjects(
    repository,
    remote,
    ids.filter((id) => missing.has(id)),
  );
}

/** In a partial clone, fetches one file of many commits at once. */
export function prefetchFile(repository: string, commits: string[], path: string): void {
  const remote = commits.length > 0 ? promisorRemote(repository) : undefined;
  if (remote === undefined) return;
  // A clone without trees needs those first.
  fetchObjects(repository, remote, missingObjects(repository, commits, ['--filter=tree:1']));
  const trees = commits.map((commit) => `${commit}^{tree}`);
  fetchObjects(repository, remote, missingObjects(repository, trees, ['--', `:(literal)${path}`]));
}

/** Returns the remote that has what a partial clone lacks, if this is one. */
function promisorRemote(repository: string): string | undefined {
  const settings = tryGit(repository, [
    'config',
    '--get-regexp',
    String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`,
  ]);
  const found = /^remote\.(.+)\.promisor true$|^extensions\.partialclone (.+)$/m.exec(settings ?? '');
  return found?.[1] ?? found?.[2];
}

function missingObjects(repository: string, starts: string[], limits: string[] = []): string[] {
  const args = ['rev-list', '--objects', '--no-walk', '--missing=print', '--stdin', ...limits];
  const listing = gitBytes(repository, args, linesOf(starts)).toString();
  return [...listing.matchAll(/^\?(\w+)$/gm)].map(([, id]) => id);
}

/** Fetches objects as git does on demand: no ref changes. */
function fetchObjects(repository: string, remote: string, ids: string[]): void {
  if (ids.length === 0) return;
  const settings = ['-c', 'fetch.negotiationAlgorithm=noop', '-c', 'gc.auto=0', '-c', 'maintenance.auto=false'];
  const flags = ['--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none'];
  gitBytes(repository, [...settings, 'fetch', ...flags, '--stdin', '--', remote], linesOf([...new Set(ids)]));
}

const linesOf = (names: string[]): string => names.map((name) => `${name}\n`).join('');
