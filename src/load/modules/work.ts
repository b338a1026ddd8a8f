// Finds and reads go.work.
import { dirname, join, relative, resolve } from 'node:path';
import { findUpwards, isDirectory, isFile, isWithin } from '../../support/paths.ts';
import { readModFile, type ModFile } from './mod-file.ts';
import type { Root, Roots } from './roots.ts';

export interface Work {
  directory: string;
  file: ModFile;
  modules: Root[];
}

/** The workspace that the go command would use in a folder. */
export function findWork(directory: string, roots: Roots): Work | undefined {
  const path = workFile(directory, roots);
  if (path === undefined) return undefined;
  const file = readModFile(path, roots.warn);
  // A go.work that is no part of a ref may use modules that are younger than the ref.
  const isLocal = roots.checkout !== undefined && !isWithin(roots.checkout.root, path);
  const modules = file.use.flatMap((use) => {
    const folder = resolveFolder(dirname(path), use, roots);
    if (isFile(join(folder, 'go.mod'))) return roots.optionalAt(folder) ?? [];
    if (!isLocal) roots.warn({ file: path, message: `it uses ${use}, which has no go.mod` });
    return [];
  });
  return isLocal && modules.length === 0 ? undefined : { directory: dirname(path), file, modules };
}

/** Finds go.work. A ref gets its own, or else one that its checkout would find: untracked, or above the repository. */
function workFile(directory: string, { environment, checkout }: Roots): string | undefined {
  if (environment.work === 'off') return undefined;
  const fileFor = (path: string): string | undefined => {
    if (!checkout || !isWithin(checkout.repository, path)) return isFile(path) ? path : undefined;
    const copy = join(checkout.root, relative(checkout.repository, path));
    if (isFile(copy)) return copy;
    return checkout.keeps(path) ? path : undefined;
  };
  if (environment.work && environment.work !== 'auto')
    return fileFor(resolve(environment.work)) ?? resolve(environment.work);
  const found = findUpwards(inWorkingTree(directory, checkout), 'go.work', (path) => fileFor(path) !== undefined);
  return found && fileFor(join(found, 'go.work'));
}

/** Resolves a folder named in go.mod or go.work. For a ref, it is the folder that a checkout of it would find. */
export function resolveFolder(base: string, written: string, { checkout }: Roots): string {
  const portable = written.replaceAll('\\', '/');
  const folder = resolve(base, portable);
  if (!checkout) return folder;
  const real = resolve(inWorkingTree(base, checkout), portable);
  const copy = isWithin(checkout.root, folder) ? folder : checkout.copied(real);
  return !isDirectory(copy) && isWithin(checkout.repository, real) && checkout.keeps(real) ? real : copy;
}

/** Maps a path in a ref's copy to the working tree, and returns any other unchanged. */
export function inWorkingTree(path: string, checkout: Roots['checkout']): string {
  return checkout && isWithin(checkout.root, path) ? checkout.original(path) : path;
}
