import { blockEnd } from './block.ts';
import { commentEnd, quotedEnd, rawStringEnd } from './literals.ts';
import { APOSTROPHE, BACKTICK, OPEN_BRACE, QUOTE, SLASH, SPACE, STAR } from './text.ts';

const OPEN_PAREN = 40;
const COMMA = 44;
const COLON = 58;
const OPEN_BRACKET = 91;

/** Elements of which only the first may have a key. */
export interface RunOutline {
  keyStart: number | undefined;
  count: number;
}

/** Counts the elements between a composite literal's braces without making tokens of them. */
export function elementRuns(text: string, from: number, to: number): RunOutline[] {
  const runs: RunOutline[] = [{ keyStart: undefined, count: 0 }];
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
