// Skims the Go files that a run does not parse, because they are for other platforms, tags or targets.
import { join } from 'node:path';
import { readText } from '../load/text.ts';
import type { PackageFolder } from '../load/workspace.ts';
import { getOrCreate } from '../support/collections.ts';
import { listFolder } from '../support/paths.ts';
import { wordsByQualifier } from '../syntax/lexer/lexemes.ts';

export function isSourceFile(name: string): boolean {
  return name.endsWith('.go') && !name.endsWith('_test.go');
}

export class UnreadFiles {
  readonly #files: Skimmed[];

  constructor(directory: string, read: { name: string }[] = []) {
    const readNames = new Set(read.map(({ name }) => name));
    const unread = listFolder(directory).filter(({ name }) => isSourceFile(name) && !readNames.has(name));
    this.#files = unread.map(({ name }) => new Skimmed(join(directory, name)));
  }

  get packageName(): string | undefined {
    return this.#files.find((file) => file.isOfPackage)?.words[1];
  }

  /** Whether the files may declare `Name` or `Type.Member`. */
  mention(name: string): boolean {
    return name.split('.').every((word) => this.#files.some((file) => file.mentions(word)));
  }
}

class Skimmed {
  readonly #path: string;
  #text: string | undefined;
  #words: string[] | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** The file's distinct identifiers and keywords, in order, but for those that are selected from something. */
  get words(): string[] {
    return (this.#words ??= [...(wordsByQualifier(this.#read()).get('.') ?? [])]);
  }

  /** Whether the file belongs to its folder's package, which a generator's `package main` does not. */
  get isOfPackage(): boolean {
    return this.words[1] !== 'main';
  }

  mentions(word: string): boolean {
    return this.#read().includes(word) && this.isOfPackage && this.words.includes(word);
  }

  #read(): string {
    if (this.#text === undefined) {
      const file = readText(this.#path);
      this.#text = 'text' in file ? file.text : '';
    }
    return this.#text;
  }
}

const byPackage = new WeakMap<PackageFolder, UnreadFiles>();

export function unreadFilesOf(folder: PackageFolder): UnreadFiles {
  return getOrCreate(byPackage, folder, () => new UnreadFiles(folder.directory, folder.files));
}
