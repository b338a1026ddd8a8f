// Reads the Go files of one folder.
import type { Dirent } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Warn } from '../support/errors.ts';
import { isWithin, listFolder, whyOffLimits } from '../support/paths.ts';
import type { GoFileReader } from './go-file.ts';
import { readmeAmong } from './markdown.ts';
import type { ModuleRoot, PackageFolder } from './workspace.ts';

/** A folder that may hold a package. */
export interface Candidate {
  path: string;
  directory: string;
  root: ModuleRoot;
  /** The folder's listing, if it has been read already. */
  entries?: Dirent[];
}

/** Whether the go command ignores a file or folder of this name. */
export const isSkippedName = (name: string): boolean => name.startsWith('.') || name.startsWith('_');

export const isGoFile = (entry: Dirent): boolean =>
  entry.name.endsWith('.go') && !isSkippedName(entry.name) && !entry.isDirectory();

/** Reads a package's files. Pass `documented` if it gets a page, to read its tests and report problems too. */
export function readFolder(candidate: Candidate, reader: GoFileReader, documented?: { warn: Warn }): PackageFolder {
  const { path, directory, root, entries = listFolder(directory) } = candidate;
  const folder: PackageFolder = { path, directory, root, files: [], testFiles: [], omittedFiles: [] };
  if (documented) folder.readme = readmeAmong(entries);
  for (const entry of entries.filter(isGoFile)) {
    const { name } = entry;
    const isTest = name.endsWith('_test.go');
    if (isTest && !documented) continue;
    const filePath = directory + sep + name;
    const refusal = entry.isSymbolicLink() && whyOffLimits(filePath, root.tree ?? root.directory);
    if (refusal) {
      documented?.warn({ file: filePath, message: `symbolic link left out: ${refusal}`, lossy: true });
      continue;
    }
    const { file, neededTags, error } = reader.read(filePath, name);
    if (error) documented?.warn({ file: filePath, ...error });
    if (file) (isTest ? folder.testFiles : folder.files).push(file);
    else if (neededTags && !isTest) folder.omittedFiles.push({ name, tags: neededTags });
  }
  return folder;
}

/** Returns the innermost folder that holds all of some folders, of which there must be one at least. */
export function commonFolder(folders: string[]): string {
  let [common] = folders;
  while (folders.some((folder) => !isWithin(common, folder)) && dirname(common) !== common) common = dirname(common);
  return common;
}
