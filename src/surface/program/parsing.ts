// Parses packages: many at once where they are known ahead, and one by one where a name leads to them.
import type { GoFile, PackageFolder } from '../../load/workspace.ts';
import { type BatchOptions, parseAll } from '../../syntax/batch.ts';
import type { Parser } from '../../syntax/parser.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import type { ParsedFile, ParsedPackage } from '../subject.ts';
import { settlePackageName } from './package-clause.ts';

export class Parsing {
  /** Loading gives an unchanged file the same object, so its tree outlives one analysis. */
  static readonly #trees = new WeakMap<GoFile, SourceFile>();
  readonly #parser: Parser;
  readonly #platforms: string[];

  constructor(parser: Parser, platforms: string[]) {
    this.#parser = parser;
    this.#platforms = platforms;
  }

  async parseAhead(folders: PackageFolder[], identifiers: boolean, options: BatchOptions): Promise<void> {
    const isKnown = (file: GoFile, test: boolean): boolean => {
      const tree = Parsing.#trees.get(file);
      return tree !== undefined && (test || !identifiers || tree.identifiers !== undefined);
    };
    const wanted = folders
      .flatMap(({ files, testFiles }) => [
        ...files.map((file) => ({ file, test: false })),
        ...testFiles.map((file) => ({ file, test: true })),
      ])
      .filter(({ file, test }) => !file.unreadable && !isKnown(file, test));
    if (wanted.length === 0) return;
    const jobs = wanted.map(({ file, test }) => ({ text: file.text, test, identifiers: identifiers && !test }));
    const trees = await parseAll(jobs, options);
    wanted.forEach(({ file }, index) => Parsing.#trees.set(file, trees[index]));
  }

  packageOf(folder: PackageFolder): ParsedPackage {
    const { name, files } = settlePackageName(
      folder,
      folder.files.map((file) => this.#parsedFile(file, false)),
    );
    const platforms = this.#platforms.filter((platform) => files.some((file) => file.platforms.includes(platform)));
    return { folder, name, platforms, files, testFiles: folder.testFiles.map((file) => this.#parsedFile(file, true)) };
  }

  parseText(text: string): SourceFile {
    return this.#parser.parse(text);
  }

  #parsedFile(file: GoFile, test: boolean): ParsedFile {
    let syntax = Parsing.#trees.get(file);
    if (!syntax) {
      syntax = file.unreadable ? unreadable(file.unreadable) : this.#parser.parse(file.text, { test });
      Parsing.#trees.set(file, syntax);
    }
    return { name: file.name, platforms: file.platforms, syntax };
  }
}

function unreadable(reason: string): SourceFile {
  const errors = [{ line: 1, column: 1, message: `the file is left out: ${reason}` }];
  return { packageName: '', imports: [], declarations: [], errors };
}
