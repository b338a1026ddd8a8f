// Skims the source that syntax errors cost, with no lexer, which an unclosed quote would mislead. There are three
// answers to "what may be in it?", from the narrowest to the widest:
//
//   `SourceFile.lostNames`   the names that the broken declarations may declare. Types rest on these.
//   `LostSource`             every word in those declarations. A rule that rests on an absence asks here first, since a
//                            lost alias or constructor of a type only mentions the type.
//   `identifiersOfBroken`    the identifiers of the whole file. The model keeps them for `diff`, which has no source.
import { getOrCreate } from '../support/collections.ts';
import type { SourceFile } from '../syntax/tree.ts';
import type { SourcePackage } from './package.ts';
import type { ParsedFile } from './parsing.ts';

/** A line at which the parser resumes after an error. */
const DECLARATION_START = /^(?:func|type|var|const)\b/;
const COMMENT_LINE = /^\s*\/\/.*/gm;
const LINE_COMMENT = /\/\/.*/g;
const WORD = /[\p{L}_][\p{L}\p{Nd}_]*/gu;
/** An identifier that is not selected from something else. */
const UNSELECTED_WORD = /(?<![.\p{L}\p{Nd}_])[\p{L}_][\p{L}\p{Nd}_]*/gu;

type Source = Pick<SourcePackage, 'path' | 'parsed' | 'files' | 'textOf'>;

/** The declarations of one package that could not be read. */
export class LostSource {
  static readonly #byPackage = new WeakMap<Source, LostSource>();
  readonly path: string;
  /** The files whose package clause or imports have an error, so that any name in them may be misread. */
  readonly brokenHeaders = new Set<ParsedFile>();
  readonly #words = new Set<string>();
  /** Whether a file has no text at all, and so may hold anything. */
  readonly #isUnreadable: boolean;

  private constructor(pkg: Source) {
    this.path = pkg.path;
    this.#isUnreadable = pkg.parsed.folder.files.some(({ unreadable }) => unreadable);
    for (const file of pkg.files) if (file.syntax.errors) this.#add(file, pkg.textOf(file.name) ?? '');
  }

  static of(pkg: Source): LostSource {
    return getOrCreate(LostSource.#byPackage, pkg, () => new LostSource(pkg));
  }

  mentions(identifier: string): boolean {
    return this.#isUnreadable || this.#words.has(identifier);
  }

  #add(file: ParsedFile, text: string): void {
    const lines = text.split('\n');
    const starts = lines.flatMap((line, index) => (DECLARATION_START.test(line) ? index + 1 : []));
    const firstRead = file.syntax.declarations[0]?.line ?? Infinity;
    const isHeaderBroken = file.syntax.errors![0].line < Math.min(starts[0] ?? Infinity, firstRead);
    if (isHeaderBroken) this.brokenHeaders.add(file);
    const lost = isHeaderBroken ? [text] : lostPieces(file.syntax, lines, starts);
    for (const piece of lost)
      for (const word of piece.replace(COMMENT_LINE, '').match(WORD) ?? []) this.#words.add(word);
  }
}

/** Cuts a file at the lines `starts`, and returns the pieces that hold an error or gave no declaration. */
function lostPieces({ declarations, errors = [] }: SourceFile, lines: string[], starts: number[]): string[] {
  const read = new Set(declarations.map(({ line }) => line));
  // What was left open is noticed at the first word of the next declaration, and belongs to the one before.
  const broken = new Set(errors.map(({ line, column }) => (column === 1 && read.has(line) ? line - 1 : line)));
  return [1, ...starts].flatMap((start, index) => {
    const piece = lines.slice(start - 1, (starts[index] ?? lines.length + 1) - 1);
    const isLost = (index > 0 && !read.has(start)) || piece.some((_, offset) => broken.has(start + offset));
    return isLost ? piece.join('\n') : [];
  });
}

/** Returns the sorted identifiers of a file that has a syntax error. */
export function identifiersOfBroken(text: string): string[] {
  return [...new Set(text.replace(LINE_COMMENT, '').match(UNSELECTED_WORD))].sort();
}
