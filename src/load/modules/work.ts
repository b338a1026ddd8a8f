// Finds and reads go.work.
import { dirname, join, resolve } from 'node:path';
import { findUpwards, isFile, isWithin } from '../../support/paths.ts';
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
  const modules = file.use.flatMap((use) => {
    const folder = resolveFolder(dirname(path), use, roots);
    if (isFile(join(folder, 'go.mod'))) return roots.optionalAt(folder) ?? [];
    roots.warn({ file: path, message: `it uses ${use}, which has no go.mod` });
    return [];
  });
  return { directory: dirname(path), file, modules };
}

function workFile(directory: string, { environment, checkout }: Roots): string | undefined {
  if (environment.work === 'off') return undefined;
  if (environment.work && environment.work !== 'auto') return resolve(environment.work);
  const found = findUpwards(directory, 'go.work');
  return found && (!checkout || isWithin(checkout.root, found)) ? join(found, 'go.work') : undefined;
}

/** Resolves a folder named in go.mod or go.work. One outside a ref's copy is found beside the real repository. */
export function resolveFolder(base: string, written: string, { checkout }: Roots): string {
  const portable = written.replaceAll('\\', '/');
  const folder = resolve(base, portable);
  return checkout && !isWithin(checkout.root, folder) ? resolve(checkout.original(base), portable) : folder;
}
