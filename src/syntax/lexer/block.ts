// Skips over `{...}` blocks without making tokens of their contents.
import { GoSyntaxError } from '../error.ts';
import { commentEnd, quotedEnd, rawStringEnd } from './literals.ts';
import { MERGE_MESSAGE, isFunctionHead, isMergeMarker } from './recovery.ts';
import { SLASH, SPACE, STAR, TAB, APOSTROPHE, BACKTICK, OPEN_BRACE, QUOTE } from './text.ts';

const PLAIN = 0;
const OPENER = 1;
const CLOSER = 2;
const QUOTED = 3;
const RAW = 4;
const MAYBE_COMMENT = 5;
const LINE_BREAK = 6;

const ROLES = new Uint8Array(0x10000);
for (const [role, marks] of ['', '([{', ')]}', `"'`, '`', '/', '\n'].entries()) {
  for (const mark of marks) ROLES[mark.charCodeAt(0)] = role;
}

export const BUG_NOTE = /\/[/*][ \t]*BUG\(/y;
const UPPER_B = 66;

/**
 * Finds the end of the block that opens at `start`, looking only at brackets, literals and comments. Most of a Go
 * file passes through this loop and nowhere else. It calls `onBug` at each comment that starts with `BUG(`.
 */
export function blockEnd(text: string, start: number, onBug?: () => void): number {
  const open = [start];
  const { length } = text;
  let at = start + 1;
  while (at < length) {
    const role = ROLES[text.charCodeAt(at)];
    if (role === PLAIN) {
      at++;
    } else if (role === OPENER) {
      open.push(at++);
    } else if (role === CLOSER) {
      checkPair(text, open.pop()!, at++);
      if (open.length === 0) return at;
    } else if (role === LINE_BREAK) {
      if (text.charCodeAt(++at) <= SPACE) continue;
      if (isFunctionHead(text, at)) break;
      if (isMergeMarker(text, at)) throw new GoSyntaxError(at, MERGE_MESSAGE);
    } else if (role === QUOTED) {
      at = quotedEnd(text, at);
    } else if (role === RAW) {
      at = rawStringEnd(text, at);
    } else if (role === MAYBE_COMMENT) {
      at = afterSlash(text, at, onBug);
    }
  }
  throw notClosed(text, start);
}

function afterSlash(text: string, slash: number, onBug?: () => void): number {
  const next = text.charCodeAt(slash + 1);
  if (next !== SLASH && next !== STAR) return slash + 1;
  let first = slash + 2;
  while (text.charCodeAt(first) === SPACE || text.charCodeAt(first) === TAB) first++;
  BUG_NOTE.lastIndex = slash;
  if (text.charCodeAt(first) === UPPER_B && BUG_NOTE.test(text)) onBug?.();
  return commentEnd(text, slash);
}

export function checkPair(text: string, opener: number, closer: number): void {
  // In ASCII, each closing bracket is one or two places after its partner.
  const distance = text.charCodeAt(closer) - text.charCodeAt(opener);
  if (distance !== 1 && distance !== 2) {
    throw new GoSyntaxError(closer, `unexpected ${text[closer]} while a ${text[opener]} is open`);
  }
}

export function notClosed(text: string, opener: number): GoSyntaxError {
  return new GoSyntaxError(opener, `${text[opener]} is not closed`);
}

const OPEN_PAREN = 40;
const COMMA = 44;
const COLON = 58;
const OPEN_BRACKET = 91;

/** A sequence of elements, of which only the first may have a key. */
export interface ElementCount {
  keyStart: number | undefined;
  count: number;
}

/** Counts the elements between a composite literal's braces without making tokens of them. */
export function elementRuns(text: string, from: number, to: number): ElementCount[] {
  const runs: ElementCount[] = [{ keyStart: undefined, count: 0 }];
  let run = runs[0];
  let elementStart = -1;
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) {
      at++;
    } else if (code === SLASH && (text.charCodeAt(at + 1) === SLASH || text.charCodeAt(at + 1) === STAR)) {
      at = commentEnd(text, at);
    } else {
      if (elementStart < 0) {
        elementStart = at;
        run.count++;
      }
      if (code === COLON) {
        run.count--;
        runs.push((run = { keyStart: elementStart, count: 1 }));
      }
      if (code === COMMA) elementStart = -1;
      at = partEnd(text, at, code);
    }
  }
  return runs.filter(({ count }) => count > 0);
}

function partEnd(text: string, at: number, code: number): number {
  if (code === OPEN_BRACE || code === OPEN_PAREN || code === OPEN_BRACKET) return blockEnd(text, at);
  if (code === QUOTE || code === APOSTROPHE) return quotedEnd(text, at);
  return code === BACKTICK ? rawStringEnd(text, at) : at + 1;
}
