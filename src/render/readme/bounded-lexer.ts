import { Lexer, type Token, type TokensList } from 'marked';

// marked takes quadratic time in the number of these within one paragraph, or within one container.
const INLINE_OPENER = /[*~(]|(?<![\p{L}\d])_/gu;
const UNMARKED_QUOTE_LINE = /^ {0,3}>.*\n(?! {0,3}>)./gm;

/** About 3,000 in one place, or 100 in each of 1,000. Counting, unlike a clock, gives the same answer on every run. */
const MOST_PAIRS = 10_000_000;
const DEEPEST = 50;

/** Throws a RangeError for Markdown that would take minutes to read. */
export class BoundedLexer extends Lexer {
  #pairs = 0;
  #depth = 0;

  override blockTokens(source: string, tokens?: Token[], lastParagraphClipped?: boolean): TokensList {
    this.#count(source, UNMARKED_QUOTE_LINE);
    if (++this.#depth > DEEPEST) throw new RangeError('the Markdown nests too deeply');
    const result = super.blockTokens(source, tokens as TokensList, lastParagraphClipped);
    this.#depth--;
    return result as TokensList;
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    this.#count(source, INLINE_OPENER);
    return super.inlineTokens(source, tokens);
  }

  #count(source: string, costly: RegExp): void {
    this.#pairs += (source.match(costly)?.length ?? 0) ** 2;
    if (this.#pairs > MOST_PAIRS) throw new RangeError('the Markdown is too intricate');
  }
}
