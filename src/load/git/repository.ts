// Read-only queries about the git repository that contains a folder.
import { join } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { findUpwards, isFile, isSafeImportPath, realPath, slashPath, statOf } from '../../support/paths.ts';
import { readObjects } from './objects.ts';
import { git, tryGit } from './run.ts';

/** The top folder of the working tree, with symbolic links resolved. */
export function repositoryTop(directory: string): string | undefined {
  return findUpwards(realPath(directory) ?? directory, '.git', (path) => statOf(path) !== undefined);
}

export function requireRepository(directory: string): string {
  const top = repositoryTop(directory);
  if (top === undefined) throw new InputError(`${directory} is not in a git repository`);
  return top;
}

/** The commit that a tag, branch or other ref names, if any. */
export function resolveRef(directory: string, ref: string): string | undefined {
  if (/^[-^]|\0/.test(ref) || repositoryTop(directory) === undefined) return undefined;
  return tryGit(directory, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
}

export function isShallow(directory: string): boolean {
  return git(directory, ['rev-parse', '--is-shallow-repository']) === 'true';
}

/** Returns advice on fetching a ref that the clone lacks. */
export function fetchAdvice(directory: string): string {
  if (!isShallow(directory)) return 'run `git fetch --tags` if it exists only on the remote';
  return 'this is a shallow clone: run `git fetch --unshallow --tags` (on GitHub Actions set `fetch-depth: 0`, on GitLab `GIT_DEPTH: 0`)';
}

export interface GitTag {
  name: string;
  commit: string;
  /** When the commit was made, in seconds. */
  time: number;
}

/** Lists the tags that lead to a commit. */
export function listTags(directory: string): GitTag[] {
  // The starred fields are those of what an annotated tag points to. Only a commit has a committer.
  const format =
    '%(refname:lstrip=2) %(objectname) %(*objectname) %(*objecttype) %(committerdate:unix)%(*committerdate:unix)';
  const rows = git(directory, ['for-each-ref', `--format=${format}`, 'refs/tags'])
    .split('\n')
    .map((line) => {
      const [name, object, target, type, time] = line.split(' ');
      return { name, commit: target || object, type, time };
    });
  // Before version 2.45, git follows a tag of a tag for only one step.
  const nested = rows.filter(({ type }) => type === 'tag');
  const names = nested.map(({ commit }) => `${commit}^{}`);
  for (const [index, object] of readObjects(directory, names).entries()) {
    if (object?.type !== 'commit') continue;
    nested[index].commit = object.id;
    nested[index].time = /^committer .* (\d+) \S+$/m.exec(object.content.toString())?.[1] ?? '0';
  }
  return rows.flatMap(({ name, commit, time }) => (time ? { name, commit, time: Number(time) } : []));
}

/** Returns the names of the tags on a commit and on its ancestors. */
export function tagsBefore(directory: string, commit: string): Set<string> {
  const names = git(directory, ['for-each-ref', `--merged=${commit}`, '--format=%(refname:lstrip=2)', 'refs/tags']);
  return new Set(names.split('\n'));
}

/** The commit that is checked out, and the tags on it and on those of its ancestors that the clone has. */
export interface History {
  commit: string;
  tags: Pick<GitTag, 'name' | 'commit'>[];
}

/** Returns undefined if there is no commit yet, or if git cannot read the repository. */
export function readHistory(directory: string): History | undefined {
  // Each commit has a line, and below it one with its refs if it has any: `HEAD -> main, tag: v1.0.0`.
  const listing = tryGit(directory, ['rev-list', '--format=%D', 'HEAD', '--']) ?? '';
  const head = /^commit (\w+)/.exec(listing)?.[1];
  const tags = [...listing.matchAll(/^commit (\w+)\n(.*tag: .*)/gm)].flatMap(([, commit, refs]) =>
    refs.split(', ').flatMap((ref) => (ref.startsWith('tag: ') ? { name: ref.slice('tag: '.length), commit } : [])),
  );
  return head === undefined ? undefined : { commit: head, tags };
}

/** Whether the Go code in and below a folder differs from the commit that is checked out. */
export function hasUncommittedCode(directory: string): boolean {
  const status = ['status', '--porcelain', '--untracked-files=all', '--', '*.go', '*go.mod'];
  return git(directory, ['--no-optional-locks', '-c', 'core.fsmonitor=false', ...status]) !== '';
}

/** Whether a path of the working tree exists and git tracks nothing of it, so that a checkout would leave it there. */
export function isUntracked(top: string, path: string): boolean {
  return statOf(path) !== undefined && git(top, ['ls-files', '--', `:(literal)${slashPath(top, path)}`]) === '';
}

/** Lists the folders of the submodules that are checked out, each before those that it holds. */
export function checkedOutSubmodules(top: string): string[] {
  if (!isFile(join(top, '.gitmodules'))) return [];
  const settings = tryGit(top, [
    'config',
    '-z',
    '--file=.gitmodules',
    '--get-regexp',
    String.raw`^submodule\..*\.path$`,
  ]);
  return (settings?.split('\0') ?? [])
    .map((setting) => setting.slice(setting.indexOf('\n') + 1))
    .filter(isSafeImportPath)
    .map((path) => join(top, path))
    .filter((folder) => realPath(folder) === folder && statOf(join(folder, '.git')))
    .flatMap((folder) => [folder, ...checkedOutSubmodules(folder)]);
}

/** Returns git's complaint if a folder is in a repository that it cannot or will not read. */
export function whyUnreadable(directory: string): string | undefined {
  try {
    if (repositoryTop(directory) !== undefined) git(directory, ['rev-parse', '--git-dir']);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
