// Parses the files of a package, each at most once, and decides which of them belong to it.
import type { GoFile, PackageFolder } from '../load/workspace.ts';
import { likelyPackageNames } from '../model/package-name.ts';
import type { ParseOptions, Parser } from '../syntax/parser.ts';
import type { SourceFile } from '../syntax/tree.ts';

export interface ParsedFile {
  name: string;
  /** The platforms that build it, in the workspace's order. */
  platforms: string[];
  syntax: SourceFile;
}

/** A package with its files for all platforms. */
export interface ParsedPackage {
  folder: PackageFolder;
  name: string;
  /** The platforms that build some file of it, in the workspace's order. */
  platforms: string[];
  files: ParsedFile[];
  testFiles: ParsedFile[];
}

export class Parsing {
  /** The syntax tree of each file. An unchanged file keeps its object between loads, so it is not parsed again. */
  static readonly #trees = new WeakMap<GoFile, SourceFile>();
  readonly parser: Parser;
  readonly #platforms: string[];
  /** Whether to collect the documented packages' identifiers, for the `file-local` badge. */
  readonly #identifiers: boolean;

  constructor(parser: Parser, platforms: string[], identifiers: boolean) {
    this.#identifiers = identifiers;
    this.parser = parser;
    this.#platforms = platforms;
  }

  parsePackage(folder: PackageFolder, documented: boolean): ParsedPackage {
    const identifiers = documented && this.#identifiers;
    const all = folder.files.map((file) => parsedFile(file, this.#tree(file, { identifiers })));
    const testFiles = folder.testFiles.map((file) => parsedFile(file, this.#tree(file, { test: true })));
    const { name, files } = withPackageName(folder, all);
    const platforms = this.#platforms.filter((platform) => files.some((file) => file.platforms.includes(platform)));
    return { folder, name, platforms, files, testFiles };
  }

  parseText(text: string): SourceFile {
    return this.parser.parse(text);
  }

  #tree(file: GoFile, options: ParseOptions): SourceFile {
    let tree = Parsing.#known(file, options);
    if (!tree) {
      tree = file.unreadable ? unreadable(file.unreadable) : this.parser.parse(file.text, options);
      Parsing.#trees.set(file, tree);
    }
    return tree;
  }

  static #known(file: GoFile, { identifiers }: ParseOptions): SourceFile | undefined {
    const tree = Parsing.#trees.get(file);
    return identifiers && !tree?.unexportedIdentifiers ? undefined : tree;
  }
}

function parsedFile({ name, platforms }: GoFile, syntax: SourceFile): ParsedFile {
  return { name, platforms, syntax };
}

function unreadable(reason: string): SourceFile {
  const errors = [{ line: 1, column: 1, message: `the file is left out: ${reason}` }];
  return { packageName: '', imports: [], declarations: [], errors };
}

/** The go command ignores files of a package with this name. */
const IGNORED_NAME = 'documentation';

/** Names a folder's package. Files that claim another name are emptied, with an error that says so. */
function withPackageName(folder: PackageFolder, all: ParsedFile[]): { name: string; files: ParsedFile[] } {
  const regular = all.filter(({ syntax }) => syntax.packageName !== IGNORED_NAME);
  const files = regular.length > 0 ? regular : all;
  const name = chooseName(folder, files);
  return { name, files: files.map((file) => (belongs(file, name) ? file : leftOut(file, name))) };
}

/** Picks the name that the folder suggests, else the commonest. `main` loses a tie, as it is often a generator's. */
function chooseName(folder: PackageFolder, files: ParsedFile[]): string {
  const counts = new Map<string, number>();
  for (const { syntax } of files) {
    if (syntax.packageName) counts.set(syntax.packageName, (counts.get(syntax.packageName) ?? 0) + 1);
  }
  const likely = likelyPackageNames(folder.path);
  const weight = (name: string): number => counts.get(name)! - (name === 'main' ? 0.5 : 0);
  const [commonest] = [...counts.keys()].sort((a, b) => weight(b) - weight(a));
  return likely.find((name) => counts.has(name)) ?? commonest ?? likely[0];
}

function belongs({ syntax }: ParsedFile, name: string): boolean {
  return syntax.packageName === name || syntax.packageName === '';
}

function leftOut(file: ParsedFile, name: string): ParsedFile {
  const message = `the file is left out: it is in package ${file.syntax.packageName}, and its folder is package ${name}`;
  const errors = [{ line: 1, column: 1, message }];
  return { ...file, syntax: { packageName: name, imports: [], declarations: [], errors } };
}
