// The printer, which lays declarations out as gofmt does, with its comments and aligned columns.
import type { Code, Span } from '../../../model/code.ts';

/** What the printer has to know about the file that a declaration is in. */
export interface Scope {
  /** Whether unexported members are shown. */
  unexported: boolean;
  /** Returns an unqualified name as a link, or as plain text if it is not documented. */
  name(name: string): Span;
  /** The spans of `qualifier` and `name`, if `qualifier` is an imported package. */
  imported(qualifier: string, name: string): [Span, Span] | undefined;
  isPredeclared(name: string): boolean;
  /** A comment's lines without their slashes, with doc links as link spans. */
  comment(text: string): Code[];
}

export const KEYWORD = {
  chan: ['keyword', 'chan'],
  const: ['keyword', 'const'],
  func: ['keyword', 'func'],
  interface: ['keyword', 'interface'],
  map: ['keyword', 'map'],
  struct: ['keyword', 'struct'],
  type: ['keyword', 'type'],
  var: ['keyword', 'var'],
} satisfies Record<string, Span>;

/** Stands for source that is not shown. */
export const ELISION: Span = ['comment', '…'];

/** Collects the spans of one declaration. */
export class Printer {
  readonly scope: Scope;
  /** The type parameters in scope, which hide other names. */
  readonly typeParameters: ReadonlySet<string> | undefined;
  #spans: Code = [];
  #pendingText = '';
  #indent = '';

  constructor(scope: Scope, typeParameters?: ReadonlySet<string>) {
    this.scope = scope;
    this.typeParameters = typeParameters;
  }

  write(span: Span): void {
    if (typeof span === 'string') {
      this.#pendingText += span;
      return;
    }
    this.#flush();
    this.#spans.push(span);
  }

  append(code: Code): void {
    for (const span of code) this.write(span);
  }

  commaSeparated<Item>(items: readonly Item[], print: (item: Item) => void): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.write(', ');
      print(items[index]);
    }
  }

  newline(): void {
    this.#pendingText += `\n${this.#indent}`;
  }

  /** Runs `print` one tab further in, then starts the line of the closing bracket. */
  indented(print: () => void): void {
    const outer = this.#indent;
    this.#indent += '\t';
    print();
    this.#indent = outer;
    this.newline();
  }

  /** Returns what `print` writes, to be measured before it is placed. */
  capture(print: () => void): Code {
    const spans = this.#spans;
    const pendingText = this.#pendingText;
    this.#spans = [];
    this.#pendingText = '';
    print();
    this.#flush();
    const captured = this.#spans;
    this.#spans = spans;
    this.#pendingText = pendingText;
    return captured;
  }

  finish(): Code {
    this.#flush();
    // A copy has none of the spare room that an array gains as it grows.
    return this.#spans.slice();
  }

  #flush(): void {
    if (this.#pendingText === '') return;
    this.#spans.push(this.#pendingText);
    this.#pendingText = '';
  }
}

function spanText(span: Span): string {
  return typeof span === 'string' ? span : span[1];
}

const LINE_FEED = 0x0a;
const isTrailingSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;

/** Counts code points, as gofmt does. Code of several lines is infinitely wide. */
export function widthOf(code: Code): number {
  let width = 0;
  for (const span of code) {
    const text = spanText(span);
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit === LINE_FEED) return Infinity;
      if (!isTrailingSurrogate(unit)) width++;
    }
  }
  return width;
}

/** Turns code into a `//` comment in which links stay links. */
export function asComment(code: Code): Code {
  const comment: Code = [];
  let text = code.length === 0 || spanText(code[0]).startsWith('\t') ? '//' : '// ';
  for (const span of code) {
    if (typeof span === 'string' || (span[0] !== 'link' && span[0] !== 'package')) {
      text += spanText(span);
      continue;
    }
    if (text !== '') comment.push(['comment', text]);
    comment.push(span);
    text = '';
  }
  if (text !== '') comment.push(['comment', text]);
  return comment;
}

export function addDocRows(rows: Row[], scope: Scope, doc: string | undefined): void {
  if (!doc) return;
  for (const line of scope.comment(doc)) rows.push([asComment(line)]);
}

/** A comment's words on one line, to stand after code. */
export function onOneLine(scope: Scope, comment: string | undefined): Code {
  return comment ? (scope.comment(comment.trim().replace(/\s*\n\s*/g, ' '))[0] ?? []) : [];
}

/** A row without cells is a blank line. Like a row of one cell, it ends every column. */
export type Row = Code[];

/** Writes each row on a new line. */
export function printRows(printer: Printer, rows: Row[]): void {
  const widths = rows.map(alignedWidths);
  const padding = widths.map((row) => row.map(() => 0));
  const columns = widths.reduce((most, row) => Math.max(most, row.length), 0);
  for (let column = 0; column < columns; column++) padColumn(rows, widths, padding, column);

  rows.forEach((row, index) => {
    if (row.length === 0) printer.write('\n');
    else printRow(printer, row, padding[index]);
  });
}

function printRow(printer: Printer, row: Row, padding: number[]): void {
  printer.newline();
  row.forEach((cell, column) => {
    if (column > padding.length && cell.length > 0) printer.write(' ');
    printer.append(cell);
    if (column < padding.length) printer.write(' '.repeat(padding[column]));
  });
}

/** The widths of the cells that have another after them on the row's first line. */
function alignedWidths(row: Row): number[] {
  const widths: number[] = [];
  for (let column = 0; column < row.length - 1; column++) {
    const width = widthOf(row[column]);
    if (width === Infinity) break;
    widths.push(width);
  }
  return widths;
}

/** A column is aligned over each run of rows that have it. A row of several lines is the last of its run. */
function padColumn(rows: Row[], widths: number[][], padding: number[][], column: number): void {
  let start = 0;
  while (start < rows.length) {
    let end = start;
    let widest = 0;
    while (end < rows.length && column < widths[end].length) {
      widest = Math.max(widest, widths[end][column]);
      end++;
      if (rows[end - 1][widths[end - 1].length].some((span) => spanText(span).includes('\n'))) break;
    }
    if (widest > 0) {
      for (let index = start; index < end; index++) padding[index][column] = widest + 1 - widths[index][column];
    }
    start = Math.max(end, start + 1);
  }
}
