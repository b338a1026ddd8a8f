import { Fault } from '../fault.ts';
import { MERGE_MESSAGE, isFunctionHead, isMergeMarker } from './landmarks.ts';
import { commentEnd, quotedEnd, rawStringEnd } from './literals.ts';
import { SLASH, SPACE, STAR, TAB } from './text.ts';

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
      if (isMergeMarker(text, at)) throw new Fault(at, MERGE_MESSAGE);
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
    throw new Fault(closer, `unexpected ${text[closer]} while a ${text[opener]} is open`);
  }
}

export function notClosed(text: string, opener: number): Fault {
  return new Fault(opener, `${text[opener]} is not closed`);
}
