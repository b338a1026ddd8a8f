import { join } from 'node:path';
import { type Files, temporaryDirectory, writeFiles } from './files.ts';
import { commit, git } from './git.ts';

/** A go.mod for `example.com/NAME`. Each requirement is written as `name v1.0.0`, without the host. */
export function goMod(name: string, ...requirements: string[]): string {
  return `module example.com/${name}\n\ngo 1.26\n\n${requirements.map((it) => `require example.com/${it}\n`).join('')}`;
}

/** A folder for sibling checkouts. `add` makes one with a single commit, and returns its folder. */
export function temporaryPortal() {
  const folder = temporaryDirectory();
  function add(
    name: string,
    files: Files,
    { remote = `https://github.com/org/${name}.git`, tags = [] as string[] } = {},
  ) {
    const directory = join(folder, name);
    writeFiles(directory, files);
    git(directory, 'init', '--initial-branch=main');
    if (remote) git(directory, 'remote', 'add', 'origin', remote);
    commit(directory, {}, ...tags);
    return directory;
  }
  return { folder, add };
}

export const headOf = (directory: string): string => git(directory, 'rev-parse', 'HEAD');
