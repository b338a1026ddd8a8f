// Skims any text, bodies included, without parsing it.
import { getOrCreate } from '../../support/collections.ts';
import { asSyntaxError } from '../error.ts';
import { mayStartWord, wordEnd } from './kinds.ts';
import { commentEnd, quotedEnd, rawStringEnd } from './literals.ts';
import { APOSTROPHE, BACKTICK, DOT, QUOTE, SLASH, SPACE, STAR } from './text.ts';

export type Lexeme = 'word' | 'comment' | 'raw' | 'other';

/** Visits every lexeme, inside blocks too. It accepts any text: the quote of an unclosed literal is punctuation. */
export function eachLexeme(
  text: string,
  from: number,
  to: number,
  visit: (lexeme: Lexeme, start: number, end: number) => void,
): void {
  let at = from;
  let tolerance = 100;
  while (at < to && tolerance > 0) {
    const start = at++;
    const code = text.charCodeAt(start);
    if (code <= SPACE) continue;
    let lexeme: Lexeme = 'other';
    try {
      if (code >= 48 && code <= 57) {
        while (mayStartWord(text.charCodeAt(at)) || text.charCodeAt(at) === DOT) at++;
      } else if (mayStartWord(code)) {
        const end = wordEnd(text, start);
        if (end > start) [lexeme, at] = ['word', end];
      } else if (code === QUOTE || code === APOSTROPHE) {
        at = quotedEnd(text, start);
      } else if (code === BACKTICK) {
        at = rawStringEnd(text, start);
        lexeme = 'raw';
      } else if (code === SLASH && (text.charCodeAt(at) === SLASH || text.charCodeAt(at) === STAR)) {
        at = commentEnd(text, start);
        lexeme = 'comment';
      }
    } catch (thrown) {
      asSyntaxError(thrown);
      // Each search for a missing end may cross the whole file.
      tolerance--;
    }
    visit(lexeme, start, at);
  }
}

/** Groups a file's words by the token that they are selected from. The others are under `.`, as a dot import's names are. */
export function wordsByQualifier(text: string): Map<string, Set<string>> {
  const selected = new Map<string, Set<string>>();
  let [beforeLast, last] = ['', ''];
  eachLexeme(text, 0, text.length, (lexeme, start, end) => {
    if (lexeme === 'comment') return;
    const token = text.slice(start, end);
    // After `...` comes a type, not a selected name.
    const qualifier = last === '.' && beforeLast !== '.' ? beforeLast : '.';
    if (lexeme === 'word') getOrCreate(selected, qualifier, () => new Set()).add(token);
    [beforeLast, last] = [last, token];
  });
  return selected;
}
