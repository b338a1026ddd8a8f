// The packages that lie on disk, whether or not this run documents them.
import { join } from 'node:path';
import { listFolder } from '../../load/paths.ts';
import { readText } from '../../load/text.ts';
import type { ModuleRoot } from '../../load/workspace.ts';

export interface GoFolder {
  /** The import path. */
  path: string;
  directory: string;
  /** Its Go files, tests aside, whatever their build constraints. */
  fileNames: string[];
}

const SKIPPED_FOLDER = /^(?:[._].*|testdata|vendor|node_modules)$/;

export function goFoldersOf(root: ModuleRoot): GoFolder[] {
  const folders: GoFolder[] = [];
  const visit = (directory: string, path: string): void => {
    const entries = listFolder(directory);
    const fileNames = entries.map(({ name }) => name).filter((name) => /(?<!_test)\.go$/.test(name));
    if (fileNames.length > 0) folders.push({ path, directory, fileNames });
    for (const entry of entries) {
      if (!entry.isDirectory() || SKIPPED_FOLDER.test(entry.name)) continue;
      visit(join(directory, entry.name), path === '' ? entry.name : `${path}/${entry.name}`);
    }
  };
  visit(root.directory, root.module.path === 'std' ? '' : root.module.path);
  return folders;
}

/** The identifiers in a file, comments aside: a rough account of a file that this run does not parse. */
export function wordsIn(folder: GoFolder, fileName: string): string[] {
  const file = readText(join(folder.directory, fileName));
  const code = 'text' in file ? file.text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, ' ') : '';
  return code.match(/[\p{L}_][\p{L}\p{Nd}_]*/gu) ?? [];
}
