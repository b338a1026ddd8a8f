// Where literals and comments end. Each function takes the offset at which one starts.
import { GoSyntaxError } from '../error.ts';
import { BACKSLASH, NEWLINE, QUOTE, SLASH, lineEnd } from './text.ts';

const DIGITS = String.raw`\d+(?:_\d+)*`;
const HEX_DIGITS = String.raw`[\da-f]+(?:_[\da-f]+)*`;
const HEX = String.raw`0x(?:_?${HEX_DIGITS}|(?:_?${HEX_DIGITS}(?:\.(?:${HEX_DIGITS})?)?|\.${HEX_DIGITS})p[+-]?${DIGITS})`;
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?`;
const VALID_NUMBER = new RegExp(`^(?!0[\\d_]*[89][\\d_]*$)(?:${HEX}|0b(?:_?[01])+|0o(?:_?[0-7])+|${DECIMAL})i?$`, 'i');
const NUMBER_LIKE = /0x\w*(?:\.\w*)?(?:(?<=p)[+-]\w*)?|\w*(?:\.\w*)?(?:(?<=e)[+-]\w*)?/iy;
const LONGEST_NUMBER = 10_000;

const ESCAPE = String.raw`\\(?:[abfnrtv\\'"]|[0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})`;
const ESCAPE_HERE = new RegExp(ESCAPE, 'y');
const VALID_RUNE = new RegExp(String.raw`^'(?:[^\\]|${ESCAPE})'$`, 'u');

/** Returns the end of an interpreted string or a rune literal. */
export function quotedEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === NEWLINE) break;
    if (code === BACKSLASH && text.charCodeAt(at + 1) !== NEWLINE) at++;
  }
  throw new GoSyntaxError(start, quote === QUOTE ? 'string is not closed' : 'rune is not closed');
}

/** Like `quotedEnd`, but also checks the escapes, for a literal whose value may be needed. */
export function checkedQuotedEnd(text: string, start: number): number {
  const end = quotedEnd(text, start);
  const literal = text.slice(start, end);
  if (literal[0] === "'" && !VALID_RUNE.test(literal)) throw new GoSyntaxError(start, 'invalid rune');
  for (let at = literal.indexOf('\\'); at >= 0; at = literal.indexOf('\\', at + 2)) {
    ESCAPE_HERE.lastIndex = start + at;
    if (!ESCAPE_HERE.test(text)) throw new GoSyntaxError(start + at, 'invalid escape sequence');
  }
  return end;
}

export function rawStringEnd(text: string, start: number): number {
  const close = text.indexOf('`', start + 1);
  if (close < 0) throw new GoSyntaxError(start, 'raw string is not closed');
  return close + 1;
}

/** Returns the end of a comment. The newline after a `//` comment is not part of it. */
export function commentEnd(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === SLASH) return lineEnd(text, start);
  const close = text.indexOf('*/', start + 2);
  if (close < 0) throw new GoSyntaxError(start, 'comment is not closed');
  return close + 2;
}

export function numberEnd(text: string, start: number): number {
  NUMBER_LIKE.lastIndex = start;
  NUMBER_LIKE.test(text);
  const end = NUMBER_LIKE.lastIndex;
  if (end - start > LONGEST_NUMBER)
    throw new GoSyntaxError(start, `number is longer than ${LONGEST_NUMBER} characters`);
  if (!VALID_NUMBER.test(text.slice(start, end))) throw new GoSyntaxError(start, 'invalid number');
  return end;
}
