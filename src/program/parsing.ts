// Parses the files of a package, each at most once.
import type { ParsedFile, ParsedPackage } from '../analysis/subject.ts';
import type { GoFile, PackageFolder } from '../load/workspace.ts';
import type { ParseOptions, Parser } from '../syntax/parser.ts';
import type { SourceFile } from '../syntax/tree.ts';
import { settlePackageName } from './package-clause.ts';

export class Parsing {
  /** Loading gives an unchanged file the same object, so its tree outlives one analysis. */
  static readonly #trees = new WeakMap<GoFile, SourceFile>();
  readonly #parser: Parser;
  readonly #platforms: string[];
  /** Whether the documented packages' identifiers are wanted. */
  readonly #identifiers: boolean;

  constructor(parser: Parser, platforms: string[], identifiers: boolean) {
    this.#identifiers = identifiers;
    this.#parser = parser;
    this.#platforms = platforms;
  }

  packageOf(folder: PackageFolder, documented: boolean): ParsedPackage {
    const identifiers = documented && this.#identifiers;
    const all = folder.files.map((file) => parsedFile(file, this.#tree(file, { identifiers })));
    const testFiles = folder.testFiles.map((file) => parsedFile(file, this.#tree(file, { test: true })));
    const { name, files } = settlePackageName(folder, all);
    const platforms = this.#platforms.filter((platform) => files.some((file) => file.platforms.includes(platform)));
    return { folder, name, platforms, files, testFiles };
  }

  parseText(text: string): SourceFile {
    return this.#parser.parse(text);
  }

  #tree(file: GoFile, options: ParseOptions): SourceFile {
    let tree = Parsing.#known(file, options);
    if (!tree) {
      tree = file.unreadable ? unreadable(file.unreadable) : this.#parser.parse(file.text, options);
      Parsing.#trees.set(file, tree);
    }
    return tree;
  }

  static #known(file: GoFile, { identifiers }: ParseOptions): SourceFile | undefined {
    const tree = Parsing.#trees.get(file);
    return identifiers && !tree?.identifiers ? undefined : tree;
  }
}

function parsedFile({ name, platforms }: GoFile, syntax: SourceFile): ParsedFile {
  return { name, platforms, syntax };
}

function unreadable(reason: string): SourceFile {
  const errors = [{ line: 1, column: 1, message: `the file is left out: ${reason}` }];
  return { packageName: '', imports: [], declarations: [], errors };
}
