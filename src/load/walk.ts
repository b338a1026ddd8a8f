// Finds the folders with Go files below a folder, passing over what the go command passes over.
import type { Dirent } from 'node:fs';
import { join } from 'node:path';
import type { Warn } from '../support/errors.ts';
import { isSafeImportPath, listFolder, slashPath } from '../support/paths.ts';
import { isGoFile, isHidden, type Candidate } from './folder.ts';
import { importPathIn, type Root } from './modules/roots.ts';

export interface Found extends Candidate {
  root: Root;
}

interface Walk {
  /** The module to go on with in a folder that has its own go.mod, or undefined to leave the folder out. */
  enter(directory: string): Root | undefined;
  warn: Warn;
}

/** Links to folders are never followed, so there can be no loop. */
export function walk(start: string, startRoot: Root, { enter, warn }: Walk): Found[] {
  const found: Found[] = [];
  const pending = [{ directory: start, outer: startRoot, isVendor: false }];
  for (const { directory, outer, isVendor } of pending) {
    const entries = listFolder(directory, warn);
    const root = directory !== start && entries.some(isModFile) ? enter(directory) : outer;
    if (!root) continue;
    if (entries.some(isGoFile)) found.push({ path: importPathIn(root, directory), directory, root, entries });
    // A package may be called vendor, but what lies below it is other people's.
    if (isVendor) continue;
    for (const { name } of entries.filter((entry) => entry.isDirectory())) {
      const child = join(directory, name);
      if (isHidden(name) || name === 'testdata' || isIgnored(root, child)) continue;
      if (isSafeImportPath(name)) pending.push({ directory: child, outer: root, isVendor: name === 'vendor' });
      else warn({ file: child, message: 'left out: an import path cannot hold a backslash or a control character' });
    }
  }
  return found;
}

const isModFile = (entry: Dirent): boolean => entry.name === 'go.mod' && !entry.isDirectory();

/** In go.mod's `ignore`, `./x` is one folder, and `x` is any folder whose path ends so. */
function isIgnored({ directory: top, modFile }: Root, directory: string): boolean {
  return modFile.ignore.some((written) => {
    const path = `/${slashPath(top, directory)}/`;
    const ignored = `/${written.replace(/^\.?\//, '').replace(/\/$/, '')}/`;
    return written.startsWith('./') ? path.startsWith(ignored) : path.includes(ignored);
  });
}
