import { execFileSync } from 'node:child_process';
import { temporaryDirectory, writeFiles, type Files } from './files.ts';

/** Runs git without the user's own settings. */
export function git(directory: string, ...args: string[]): string {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...identity, ...args], { cwd: directory, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commit(directory: string, files: Files, ...tags: string[]): void {
  writeFiles(directory, files);
  git(directory, 'add', '--all');
  git(directory, 'commit', '--allow-empty', '--message', 'Change');
  for (const tag of tags) git(directory, 'tag', '--annotate', '--message', tag, tag);
}

/** A repository with one commit. */
export function temporaryRepository(files: Files, ...tags: string[]): string {
  const directory = temporaryDirectory();
  git(directory, 'init', '--initial-branch=main');
  commit(directory, files, ...tags);
  return directory;
}
