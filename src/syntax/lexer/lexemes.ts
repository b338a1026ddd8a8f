import { asFault } from '../fault.ts';
import { commentEnd, quotedEnd, rawStringEnd } from './literals.ts';
import { APOSTROPHE, BACKTICK, DOT, QUOTE, SLASH, SPACE, STAR } from './text.ts';
import { mayStartWord, wordEnd } from './words.ts';

export type Lexeme = 'word' | 'comment' | 'raw' | 'other';

/** Visits all but white space, inside blocks too. It takes any text: an unclosed literal's quote is just a mark. */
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
      asFault(thrown);
      // Each search for a missing end may cross the whole file.
      tolerance--;
    }
    visit(lexeme, start, at);
  }
}
