// The packages that lie on disk, whether or not this run documents them.
import { join } from 'node:path';
import type { ModuleRoot, Workspace } from '../../load/workspace.ts';
import { listFolder, SKIPPED_FOLDER } from '../../support/paths.ts';
import { isSourceFile } from '../findings/unread.ts';

export interface GoFolder {
  /** The import path. */
  path: string;
  directory: string;
}

/** Every folder of the documented modules that holds Go source. */
export function goFolders({ modules, packages }: Workspace): GoFolder[] {
  // A nested module's folders are met twice, and its own path for them wins.
  const outerFirst = modules.toSorted((a, b) => a.directory.length - b.directory.length);
  const folders = [...outerFirst.flatMap(foldersOf), ...packages];
  return [...new Map(folders.map((folder) => [folder.directory, folder])).values()];
}

function foldersOf(root: ModuleRoot): GoFolder[] {
  const folders: GoFolder[] = [];
  const visit = (directory: string, path: string): void => {
    const entries = listFolder(directory);
    if (entries.some(({ name }) => isSourceFile(name))) folders.push({ path, directory });
    for (const entry of entries) {
      if (!entry.isDirectory() || SKIPPED_FOLDER.test(entry.name)) continue;
      visit(join(directory, entry.name), path === '' ? entry.name : `${path}/${entry.name}`);
    }
  };
  visit(root.directory, root.module.path === 'std' ? '' : root.module.path);
  return folders;
}
