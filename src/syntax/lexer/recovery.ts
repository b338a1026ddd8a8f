import { isDeclarationStart } from './landmarks.ts';
import { lineEnd } from './text.ts';

const LINE_PARTS = /\/\/|\/\*|`|"(?:[^"\\\n]|\\.){0,4096}"?|'(?:[^'\\\n]|\\.){1,10}'|\n/g;
const BEFORE_OPENING_QUOTE = /(?:[=(,+:]|return|\w ) ?$/;
const AFTER_CLOSING_QUOTE = /[ \t]*(?:[,;:+)\]}\r\n]|\/[/*]|$)/y;

/**
 * Where to go on after the broken declaration at `start`: at the next line that looks like the start of another, or at
 * the comments just above it.
 */
export function nextDeclaration(text: string, start: number): number {
  let commentsStart: number | undefined;
  let at = start;
  while (at < text.length) {
    LINE_PARTS.lastIndex = at;
    const found = LINE_PARTS.exec(text);
    if (!found) break;
    at = LINE_PARTS.lastIndex;
    if (found[0] === '//') at = lineEnd(text, at);
    else if (found[0] === '/*') at = afterComment(text, at);
    else if (found[0] === '`') at = afterRawString(text, at);
    else if (found[0] === '\n') {
      if (isDeclarationStart(text, at)) return commentsStart ?? at;
      commentsStart = text[at] === '/' ? (commentsStart ?? at) : undefined;
    }
  }
  return text.length;
}

function afterComment(text: string, inside: number): number {
  const close = text.indexOf('*/', inside);
  return close < 0 ? lineEnd(text, inside) : close + 2;
}

/** A quote that lacks its partner pairs up with the next string's first quote, and would hide all the code between. */
function afterRawString(text: string, inside: number): number {
  const close = text.indexOf('`', inside);
  if (close < 0) return inside;
  if (close < lineEnd(text, inside)) return close + 1;
  AFTER_CLOSING_QUOTE.lastIndex = close + 1;
  const closes =
    AFTER_CLOSING_QUOTE.test(text) && !BEFORE_OPENING_QUOTE.test(text.slice(Math.max(0, close - 8), close));
  return closes ? close + 1 : inside;
}
