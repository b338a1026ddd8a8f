// Questions to the file system that never throw, and what a path may be.
import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { compareText } from './collections.ts';
import { describeFailure, type Warn } from './errors.ts';

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
export const isDirectory = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** A folder's entries by name. */
export function listFolder(directory: string, warn?: Warn): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    warn?.({ file: directory, message: `left out: ${describeFailure(error)}`, lossy: true });
    return [];
  }
}

/** The nearest folder, from `start` upwards, in which `name` passes the test. */
export function findUpwards(start: string, name: string, test = isFile): string | undefined {
  for (let directory = start; ; directory = dirname(directory)) {
    if (test(join(directory, name))) return directory;
    if (dirname(directory) === directory) return undefined;
  }
}

/** A program on PATH. Relative entries are passed over, since they would let the documented folder supply it. */
export function findProgram(name: string, { PATH = '' }: NodeJS.ProcessEnv): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = PATH.split(delimiter).filter((folder) => isAbsolute(folder));
  return folders.map((folder) => join(folder, file)).find(isFile);
}

/** With forward slashes; empty for `from` itself. */
export const slashPath = (from: string, to: string): string => relative(from, to).split(sep).join('/');

export function isWithin(directory: string, path: string): boolean {
  const way = relative(directory, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Why a path may not be shown, once its symbolic links are followed. Git's own folder holds credentials. */
export function whyOffLimits(path: string, tree: string): string | undefined {
  const target = realPath(path);
  if (target === undefined) return 'it leads to no file';
  const boundary = realPath(tree) ?? tree;
  const inGitFolder = /(^|\/)\.git(\/|$)/i.test(slashPath(boundary, target));
  return isWithin(boundary, target) && !inGitFolder ? undefined : 'it leads outside the documented tree';
}

/** Whether an import path can be joined to a folder without leaving it. */
export function isSafeImportPath(path: string): boolean {
  return !/[\\\p{Cc}]/u.test(path) && path.split('/').every((element) => !['', '.', '..'].includes(element));
}

/** Whether a path is `prefix` or lies below it. Unlike `isWithin`, it compares the two as they are written. */
export function hasPathPrefix(path: string, prefix: string, separator = '/'): boolean {
  return path.startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === separator);
}

/** The names of folders in which no package is looked for. */
export const SKIPPED_FOLDER = /^[._]|^(?:node_modules|testdata|vendor)$/;

/** A path from the working folder, unless the absolute one is shorter. */
export function shortPath(path: string): string {
  const route = relative('.', path) || '.';
  return route.length <= path.length ? route : path;
}
