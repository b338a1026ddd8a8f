import { Fault, asFault } from '../fault.ts';
import { notClosed } from '../lexer/block.ts';
import type { CommentGroup } from '../lexer/comments.ts';
import { CONST, END, FUNC, IMPORT, PACKAGE, TYPE, VAR } from '../lexer/kinds.ts';
import { isDeclarationStart } from '../lexer/landmarks.ts';
import { Phrase, unexpected } from '../lexer/phrase.ts';
import { nextDeclaration } from '../lexer/recovery.ts';
import type { Scanner } from '../lexer/scanner.ts';
import { lineEnd } from '../lexer/text.ts';
import type { Source } from './source.ts';
import { takesBlock } from './specs.ts';

/** A top-level declaration or the package clause, cut into phrases that are not parsed yet. */
export interface Outline {
  keyword: string;
  start: number;
  above: CommentGroup | undefined;
  parenthesized: boolean;
  phrases: Phrase[];
}

const KEYWORDS = new Set([PACKAGE, IMPORT, CONST, VAR, TYPE, FUNC]);

/** Finding an error may take a search to the end of the file. So errors times length is bounded, by this. */
const SEARCH_BUDGET = 1 << 29;

/** Visits each declaration until `visit` returns false. It reports what cannot be cut, and goes on after that. */
export function eachOutline(source: Source, visit: (outline: Outline) => boolean): void {
  new Outliner(source, visit).run();
}

class Outliner {
  private readonly source: Source;
  private readonly scanner: Scanner;
  private readonly visit: (outline: Outline) => boolean;
  /** The declaration being cut. */
  private outline: Outline | undefined;
  private phrase: Phrase | undefined;
  private searches = 0;

  constructor(source: Source, visit: (outline: Outline) => boolean) {
    this.source = source;
    this.scanner = source.scanner();
    this.visit = visit;
  }

  run(): void {
    const { text } = this.source;
    for (let offset = text.startsWith('\uFEFF') ? 1 : 0; offset < text.length;) {
      try {
        return this.readFrom(offset);
      } catch (thrown) {
        offset = this.recover(asFault(thrown));
      }
    }
  }

  private readFrom(offset: number): void {
    const { scanner } = this;
    for (scanner.seek(offset); scanner.kind !== END;) {
      if (!KEYWORDS.has(scanner.kind)) throw this.unexpected(', expected a declaration');
      const outline = this.readDeclaration();
      this.outline = this.phrase = undefined;
      try {
        if (outline.parenthesized) scanner.next();
        else outline.phrases[0].finish();
      } catch (thrown) {
        // The fault lies in what follows, so this declaration is whole.
        this.visit(outline);
        throw thrown;
      }
      if (!this.visit(outline)) return;
    }
  }

  private readDeclaration(): Outline {
    const { scanner } = this;
    const { kind: keyword, start, above } = scanner;
    const outline: Outline = (this.outline = { keyword, start, above, parenthesized: false, phrases: [] });
    scanner.next();
    if (scanner.kind === '(' && keyword !== FUNC && keyword !== PACKAGE) {
      this.readGroup(outline);
    } else {
      this.phrase = new Phrase(scanner);
      outline.phrases.push(this.phrase.read(';'));
    }
    if (scanner.kind !== ';') throw this.unexpected();
    return outline;
  }

  private readGroup(outline: Outline): void {
    const { scanner } = this;
    const opener = scanner.start;
    outline.parenthesized = true;
    const closed = outline.keyword === IMPORT ? this.readImports(outline) : this.readSpecs(outline, opener + 1);
    if (!closed) throw notClosed(scanner.text, opener);
    scanner.next();
  }

  /** Other declarations need the imports, and merge conflicts are common there. So a bad one costs only its line. */
  private readImports(outline: Outline): boolean {
    const { scanner } = this;
    for (let from = scanner.end; ; from = lineEnd(scanner.text, scanner.start)) {
      try {
        return this.readSpecs(outline, from);
      } catch (thrown) {
        if (this.isExhausted()) throw thrown;
        this.source.report(asFault(thrown));
      }
    }
  }

  /** Says whether it came to the closing parenthesis. */
  private readSpecs(outline: Outline, from: number): boolean {
    const scanner = this.scanner.seek(from);
    while (scanner.kind !== ')') {
      if (scanner.kind === END || isDeclarationStart(scanner.text, scanner.start)) return false;
      if (scanner.kind === ']' || scanner.kind === '}') throw this.unexpected();
      const phrase = new Phrase(scanner).read(';');
      outline.phrases.push(phrase);
      phrase.finish();
    }
    return true;
  }

  private isExhausted(): boolean {
    return ++this.searches * this.scanner.text.length > SEARCH_BUDGET;
  }

  /** Reports the fault, saves what is whole of its declaration, and gives the offset to go on from. */
  private recover(fault: Fault): number {
    const { source, outline, phrase, scanner } = this;
    const { text } = source;
    this.outline = this.phrase = undefined;
    source.report(fault);
    if (outline?.parenthesized) this.visit(outline);
    if (outline?.keyword === FUNC && phrase && text[scanner.start] === '{' && !takesBlock(phrase.kinds.at(-1))) {
      // Only the body is broken.
      phrase.limit = scanner.start;
      this.visit({ ...outline, phrases: [phrase] });
    }
    const next = nextDeclaration(text, outline?.start ?? fault.offset);
    if (this.isExhausted() && next < text.length) {
      source.errors.push({ ...source.locate(next), message: 'too many errors, so the rest of the file is left out' });
      return text.length;
    }
    return next;
  }

  private unexpected(context?: string): Fault {
    const { text, start, end } = this.scanner;
    return unexpected(text, start, end, context);
  }
}
