// Recovers from syntax errors, using lines that can be recognised even when the code around them is broken.
import { lineEnd } from './text.ts';

const LINE_PARTS = /\/\/|\/\*|`|"(?:[^"\\\n]|\\.){0,4096}"?|'(?:[^'\\\n]|\\.){1,10}'|\n/g;
const BEFORE_OPENING_QUOTE = /(?:[=(,+:]|return|\w ) ?$/;
const AFTER_CLOSING_QUOTE = /[ \t]*(?:[,;:+)\]}\r\n]|\/[/*]|$)/y;

/** Returns where to resume after the broken declaration at `start`: the next declaration, or the comments above it. */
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

/** Skips a raw string, unless it looks unclosed. It would then pair with the next string, and hide the code between. */
function afterRawString(text: string, inside: number): number {
  const close = text.indexOf('`', inside);
  if (close < 0) return inside;
  if (close < lineEnd(text, inside)) return close + 1;
  AFTER_CLOSING_QUOTE.lastIndex = close + 1;
  const closes =
    AFTER_CLOSING_QUOTE.test(text) && !BEFORE_OPENING_QUOTE.test(text.slice(Math.max(0, close - 8), close));
  return closes ? close + 1 : inside;
}

const MERGE_MARKER = /(?:<{7}|={7}|>{7}|\|{7})(?=[ \r\n]|$)/y;
const FUNCTION_HEAD = /func +[\p{L}_]|func +\([^()\n]*\) +(?!func\(|chan\()[\p{L}_][\p{L}\p{Nd}_]*\(/uy;
const DECLARATION_KEYWORD = /(?:func|type|var|const|import)[ \t(]/y;

function startsLine(pattern: RegExp, text: string, offset: number): boolean {
  if (offset > 0 && text[offset - 1] !== '\n') return false;
  pattern.lastIndex = offset;
  return pattern.test(text);
}

export const MERGE_MESSAGE = 'merge conflict marker';

export function isMergeMarker(text: string, offset: number): boolean {
  return startsLine(MERGE_MARKER, text, offset);
}

/** Whether a line starts a named function or a method, which unlike other declarations cannot be inside a body. */
export function isFunctionHead(text: string, offset: number): boolean {
  return startsLine(FUNCTION_HEAD, text, offset);
}

/** Whether a line starts with a declaration's keyword, which in formatted code means a top-level declaration. */
export function isDeclarationStart(text: string, offset: number): boolean {
  return startsLine(DECLARATION_KEYWORD, text, offset);
}
