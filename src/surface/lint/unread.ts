// A rough account of the Go files that a run does not parse, since they are for other platforms, tags or targets.
import { join } from 'node:path';
import { listFolder } from '../../load/paths.ts';
import { readText } from '../../load/text.ts';
import type { PackageFolder } from '../../load/workspace.ts';
import { ensure } from '../../model/collections.ts';

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** An identifier that is not selected from something else. */
const WORD = /(?<![.\p{L}\p{Nd}_])[\p{L}_][\p{L}\p{Nd}_]*/gu;

export function isSourceFile(name: string): boolean {
  return name.endsWith('.go') && !name.endsWith('_test.go');
}

export class UnreadFiles {
  readonly packageName: string | undefined;
  readonly #words: Set<string>;

  constructor(directory: string, read: { name: string }[] = []) {
    const readNames = new Set(read.map(({ name }) => name));
    const unread = listFolder(directory).filter(({ name }) => isSourceFile(name) && !readNames.has(name));
    // A generator's `package main` is no part of the package.
    const files = unread.map(({ name }) => wordsIn(join(directory, name))).filter(([, name]) => name !== 'main');
    this.packageName = files[0]?.[1];
    this.#words = new Set(files.flat());
  }

  /** Whether they may declare `Name` or `Type.Member`. */
  mention(name: string): boolean {
    return name.split('.').every((word) => this.#words.has(word));
  }
}

const byPackage = new WeakMap<PackageFolder, UnreadFiles>();

export function unreadFilesOf(folder: PackageFolder): UnreadFiles {
  return ensure(byPackage, folder, () => new UnreadFiles(folder.directory, folder.files));
}

function wordsIn(path: string): string[] {
  const file = readText(path);
  return ('text' in file && file.text.replace(COMMENT, ' ').match(WORD)) || [];
}
