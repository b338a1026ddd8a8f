import { KEYWORDS, NAME } from './kinds.ts';

const WORD = /[\p{L}_][\p{L}\p{Nd}_]*/uy;
const IS_WORD_PART = Uint8Array.from({ length: 0x80 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

/** Keywords by their first letter and length, which rules out most names without making a string of them. */
const CANDIDATES: [word: string, kind: string][][] = Array.from({ length: 0x80 * 16 }, () => []);
for (const [word, kind] of KEYWORDS) CANDIDATES[word.charCodeAt(0) * 16 + word.length].push([word, kind]);

export function mayStartWord(code: number): boolean {
  return code >= 0x80 || IS_WORD_PART[code] === 1;
}

/** The end of the identifier or keyword at `start`; `start` itself if there is none. */
export function wordEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) {
      WORD.lastIndex = start;
      return WORD.test(text) ? WORD.lastIndex : start;
    }
    if (IS_WORD_PART[code] === 0) return at;
  }
  return text.length;
}

export function wordKind(text: string, start: number, end: number): string {
  const first = text.charCodeAt(start);
  if (first >= 0x80 || end - start >= 16) return NAME;
  for (const candidate of CANDIDATES[first * 16 + end - start]) {
    if (text.startsWith(candidate[0], start)) return candidate[1];
  }
  return NAME;
}
