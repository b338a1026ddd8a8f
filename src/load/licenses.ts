// Finds and reads a module's licence files.
import { dirname, join } from 'node:path';
import type { License } from '../model/model.ts';
import type { Warn } from '../support/errors.ts';
import { isWithin, listFolder } from '../support/paths.ts';
import { identifyLicense } from './license-names.ts';
import { readShownText } from './markdown.ts';

/** The names that `Module.license` is chosen from first. */
const PLAIN_NAME = /^((un)?licen[cs]e|copying)([-_]\w+)?(\.(md|markdown|txt|rst|mit|bsd|apache))?$/i;
/** What may follow a dot. It is a closed list, since `license.key` or `license.go` must not be published as a licence. */
const ENDING = String.raw`\.(md|markdown|txt|rst|code|docs|lesser|\d[\w-]*|(mit|bsd|apache|[al]?gpl|mpl|cc)[\w-]*)`;
const OTHER_NAME = new RegExp(
  String.raw`^((mit[-_]|un)?licen[cs]e([-_][\w-]+)?(${ENDING})*|copying[-_.](?!(.*\.)?(go|[chs])$).+)$`,
  'i',
);
/** The folder that the REUSE specification keeps licences in. */
const LICENSE_FOLDER = 'LICENSES';

/**
 * Reads a module's licences, the main one first. A module without any inherits those of the folders above it in the
 * documented tree, and else the `LICENSE` at its repository's top, which the go command copies into its zip file.
 */
export function readLicenses(directory: string, tree: string, repository: string | undefined, warn: Warn): License[] {
  for (let folder = directory; ; folder = dirname(folder)) {
    const files = licenseFilesIn(folder);
    if (files.length > 0) return files.flatMap((file) => readLicense(folder, file, tree, warn));
    if (dirname(folder) === folder || !isWithin(tree, dirname(folder))) break;
  }
  const hasLicense = repository !== undefined && fileNamesIn(repository).includes('LICENSE');
  return hasLicense ? readLicense(repository, 'LICENSE', repository, warn) : [];
}

function licenseFilesIn(folder: string): string[] {
  const entries = listFolder(folder);
  const names = entries.flatMap((entry) => (entry.isDirectory() ? [] : entry.name));
  const hasFolder = entries.some((entry) => entry.name === LICENSE_FOLDER && entry.isDirectory());
  const inFolder = hasFolder ? fileNamesIn(join(folder, LICENSE_FOLDER)) : [];
  return [
    ...names.filter((name) => PLAIN_NAME.test(name)).sort((a, b) => a.length - b.length),
    ...names.filter((name) => !PLAIN_NAME.test(name) && OTHER_NAME.test(name)),
    ...inFolder.filter((name) => !/^\.|\.go$/.test(name)).map((name) => `${LICENSE_FOLDER}/${name}`),
  ];
}

function fileNamesIn(folder: string): string[] {
  return listFolder(folder).flatMap((entry) => (entry.isDirectory() ? [] : entry.name));
}

function readLicense(folder: string, file: string, tree: string, warn: Warn): License[] {
  const text = readShownText(join(folder, file), tree, warn);
  if (!text) return [];
  const spdx = identifyLicense(text);
  return [{ file, text, ...(spdx && { spdx }) }];
}
