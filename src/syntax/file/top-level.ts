// Splits a file into top-level declarations, and recovers from the syntax errors that it meets on the way.
import { GoSyntaxError, asSyntaxError } from '../error.ts';
import { notClosed } from '../lexer/block.ts';
import type { CommentGroup } from '../lexer/comments.ts';
import { CONST, END, FUNC, IMPORT, PACKAGE, TYPE, VAR } from '../lexer/kinds.ts';
import { isDeclarationStart, nextDeclaration } from '../lexer/recovery.ts';
import type { Scanner } from '../lexer/scanner.ts';
import { lineEnd } from '../lexer/text.ts';
import { TokenRun, unexpected } from '../lexer/token-run.ts';
import type { SourceState } from './source.ts';
import { takesBlock } from './specs.ts';

/** A top-level declaration or the package clause, split into token runs that are not parsed yet. */
export interface TopLevel {
  keyword: string;
  start: number;
  above: CommentGroup | undefined;
  parenthesized: boolean;
  runs: TokenRun[];
}

const KEYWORDS = new Set([PACKAGE, IMPORT, CONST, VAR, TYPE, FUNC]);

/** The limit on the number of errors times the file's length, since each error may cost a search to the end. */
const SEARCH_BUDGET = 1 << 29;

/** Visits each declaration until `visit` returns false. One that cannot be split is reported and skipped. */
export function eachTopLevel(source: SourceState, visit: (topLevel: TopLevel) => boolean): void {
  new Splitter(source, visit).split();
}

class Splitter {
  private readonly source: SourceState;
  private readonly scanner: Scanner;
  private readonly visit: (topLevel: TopLevel) => boolean;
  /** The declaration being split. */
  private topLevel: TopLevel | undefined;
  private run: TokenRun | undefined;
  private searches = 0;

  constructor(source: SourceState, visit: (topLevel: TopLevel) => boolean) {
    this.source = source;
    this.scanner = source.scanner();
    this.visit = visit;
  }

  split(): void {
    const { text } = this.source;
    for (let offset = text.startsWith('\uFEFF') ? 1 : 0; offset < text.length;) {
      try {
        return this.readFrom(offset);
      } catch (thrown) {
        offset = this.recover(asSyntaxError(thrown));
      }
    }
  }

  private readFrom(offset: number): void {
    const { scanner } = this;
    for (scanner.seek(offset); scanner.kind !== END;) {
      if (!KEYWORDS.has(scanner.kind)) throw this.unexpected(', expected a declaration');
      const topLevel = this.readDeclaration();
      this.topLevel = this.run = undefined;
      try {
        if (topLevel.parenthesized) scanner.next();
        else topLevel.runs[0].finish();
      } catch (thrown) {
        // The error is in what follows, so this declaration is complete.
        this.visit(topLevel);
        throw thrown;
      }
      if (!this.visit(topLevel)) return;
    }
  }

  private readDeclaration(): TopLevel {
    const { scanner } = this;
    const { kind: keyword, start, above } = scanner;
    const topLevel: TopLevel = (this.topLevel = { keyword, start, above, parenthesized: false, runs: [] });
    scanner.next();
    if (scanner.kind === '(' && keyword !== FUNC && keyword !== PACKAGE) {
      this.readGroup(topLevel);
    } else {
      this.run = new TokenRun(scanner);
      topLevel.runs.push(this.run.read(';'));
    }
    if (scanner.kind !== ';') throw this.unexpected();
    return topLevel;
  }

  private readGroup(topLevel: TopLevel): void {
    const { scanner } = this;
    const opener = scanner.start;
    topLevel.parenthesized = true;
    const closed = topLevel.keyword === IMPORT ? this.readImports(topLevel) : this.readSpecs(topLevel, opener + 1);
    if (!closed) throw notClosed(scanner.text, opener);
    scanner.next();
  }

  /** Reads an import group. A bad line is skipped alone: the rest are needed, and merge conflicts are common here. */
  private readImports(topLevel: TopLevel): boolean {
    const { scanner } = this;
    for (let from = scanner.end; ; from = lineEnd(scanner.text, scanner.start)) {
      try {
        return this.readSpecs(topLevel, from);
      } catch (thrown) {
        if (this.isExhausted()) throw thrown;
        this.source.report(asSyntaxError(thrown));
      }
    }
  }

  /** Reads a group's specs, and returns whether it reached the closing parenthesis. */
  private readSpecs(topLevel: TopLevel, from: number): boolean {
    const scanner = this.scanner.seek(from);
    while (scanner.kind !== ')') {
      if (scanner.kind === END || isDeclarationStart(scanner.text, scanner.start)) return false;
      if (scanner.kind === ']' || scanner.kind === '}') throw this.unexpected();
      const run = new TokenRun(scanner).read(';');
      topLevel.runs.push(run);
      run.finish();
    }
    return true;
  }

  private isExhausted(): boolean {
    return ++this.searches * this.scanner.text.length > SEARCH_BUDGET;
  }

  /** Reports an error, keeps the complete part of its declaration, and returns the offset at which to resume. */
  private recover(error: GoSyntaxError): number {
    const { source, topLevel, run, scanner } = this;
    const { text } = source;
    this.topLevel = this.run = undefined;
    source.report(error);
    if (topLevel?.parenthesized) this.visit(topLevel);
    if (topLevel?.keyword === FUNC && run && text[scanner.start] === '{' && !takesBlock(run.kinds.at(-1))) {
      // Only the body is broken.
      run.limit = scanner.start;
      this.visit({ ...topLevel, runs: [run] });
    }
    const next = nextDeclaration(text, topLevel?.start ?? error.offset);
    if (this.isExhausted() && next < text.length) {
      source.errors.push({ ...source.locate(next), message: 'too many errors, so the rest of the file is left out' });
      return text.length;
    }
    return next;
  }

  private unexpected(context?: string): GoSyntaxError {
    const { text, start, end } = this.scanner;
    return unexpected(text, start, end, context);
  }
}
