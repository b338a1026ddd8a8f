import { GoSyntaxError, MAX_DEPTH, tooDeep } from '../error.ts';
import { checkPair, notClosed } from './block.ts';
import type { CommentGroup } from './comments.ts';
import { sharedSlice } from './compact.ts';
import { isFunctionHead } from './recovery.ts';
import type { Scanner } from './scanner.ts';
import * as Kind from './kinds.ts';

const MAX_TOKENS = 500_000;

/** The tokens of one function, spec, field or element. */
export class TokenRun {
  readonly kinds: string[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly above: CommentGroup | undefined;
  readonly spaced: boolean;
  trailing: CommentGroup | undefined;
  /** Where the token after the last one starts. */
  limit = 0;

  private readonly scanner: Scanner;

  /** Starts an empty run at the scanner's current token. */
  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.above = scanner.above;
    this.spaced = scanner.spaced;
  }

  get length(): number {
    return this.kinds.length;
  }

  /** Reads up to a separator, or to a bracket that closes what holds the run. The scanner stays on that token. */
  read(separator: ';' | ',' | ':'): this {
    const { scanner } = this;
    const open: number[] = [];
    for (; ; scanner.next()) {
      const { kind, start } = scanner;
      if (kind === '(' || kind === '[') {
        if (open.push(start) > MAX_DEPTH) throw tooDeep(start);
      } else if (kind === ')' || kind === ']' || kind === '}') {
        if (open.length === 0) break;
        checkPair(scanner.text, open.pop()!, start);
      } else if (kind === ';' || kind === Kind.END) {
        if (open.length > 0)
          throw unexpected(scanner.text, start, scanner.end, ` while a ${scanner.text[open.at(-1)!]} is open`);
        break;
      } else if (kind === separator && open.length === 0) {
        break;
      } else if (kind !== Kind.NAME && this.isOutOfPlace(kind)) {
        throw open.length > 0 ? notClosed(scanner.text, open.at(-1)!) : unexpected(scanner.text, start, scanner.end);
      }
      this.add(kind, start, scanner.end);
    }
    this.limit = scanner.start;
    if (scanner.kind === ';' && scanner.text[scanner.start] !== ';') this.trailing = scanner.trailing;
    return this;
  }

  /** Moves the scanner past a semicolon that ends the run. */
  finish(): this {
    const { scanner } = this;
    if (scanner.kind !== ';') return this;
    const written = scanner.text[scanner.start] === ';';
    scanner.next();
    if (written) this.trailing = scanner.trailing;
    return this;
  }

  /** The index after the bracket that closes the one at `opener`. */
  afterBrackets(opener: number): number {
    let depth = 0;
    for (let index = opener; index < this.length; index++) {
      const kind = this.kinds[index];
      if (kind === '(' || kind === '[') depth++;
      else if ((kind === ')' || kind === ']') && --depth === 0) return index + 1;
    }
    return this.length;
  }

  /** Returns the index of the first `kind` token from `from` outside brackets, or else of the end of the list. */
  find(kind: string, from: number): number {
    let index = from;
    while (index < this.length) {
      const here = this.kinds[index];
      if (here === kind || here === ')' || here === ']') break;
      index = here === '(' || here === '[' ? this.afterBrackets(index) : index + 1;
    }
    return index;
  }

  shape(from: number, to: number): string {
    let shape = '';
    for (let index = from; index < to; index++) shape += this.kinds[index];
    return shape;
  }

  textOf(index: number): string {
    return sharedSlice(this.scanner.text, this.starts[index], this.ends[index]);
  }

  unexpected(index: number): GoSyntaxError {
    const { text } = this.scanner;
    if (index < this.length) return unexpected(text, this.starts[index], this.ends[index]);
    return unexpected(text, this.limit, this.limit + 1);
  }

  private isOutOfPlace(kind: string): boolean {
    if (kind === Kind.FUNC) return this.length > 0 && isFunctionHead(this.scanner.text, this.scanner.start);
    return OUT_OF_PLACE.has(kind);
  }

  /** Appends a token. It joins `chan` and `<-` from the left, as Go does: the grammar misreads `chan <-chan T`. */
  add(kind: string, start: number, end: number): void {
    const last = this.length - 1;
    if (kind === Kind.ARROW && this.kinds[last] === Kind.CHAN) this.kinds[last] = Kind.SEND_CHAN;
    else if (kind === Kind.CHAN && this.kinds[last] === Kind.ARROW) this.kinds[last] = Kind.RECEIVE_CHAN;
    else if (last >= MAX_TOKENS) throw new GoSyntaxError(this.starts[0], `longer than ${MAX_TOKENS} tokens`);
    else {
      this.kinds.push(kind);
      this.starts.push(start);
      this.ends.push(end);
    }
  }
}

const OUT_OF_PLACE = new Set([
  Kind.PACKAGE,
  Kind.IMPORT,
  Kind.CONST,
  Kind.VAR,
  Kind.TYPE,
  Kind.STATEMENT,
  Kind.LAST_OF_STATEMENT,
]);
const QUOTATION = /^.{0,24}/u;

export function unexpected(text: string, start: number, end: number, context = ''): GoSyntaxError {
  return new GoSyntaxError(start, `unexpected ${describeToken(text, start, end)}${context}`);
}

function describeToken(text: string, start: number, end: number): string {
  if (start >= text.length) return 'end of file';
  if (text[start] === '\n' || text.startsWith('/*', start)) return 'end of line';
  if (text[start] === '{') return '{';
  if ('"`\''.includes(text[start])) return 'literal';
  return text.slice(start, end).match(QUOTATION)![0];
}
