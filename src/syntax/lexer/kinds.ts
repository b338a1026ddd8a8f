// A token's kind is one character, so that a run of tokens reads as a string, its shape: `(r *T) Len() int` is
// `(a*a)a()a`. Punctuation stands for itself, and an operator for all that the grammar treats like it.

export const NAME = 'a';
/** `make` or `new` before a type, which the grammar allows no other function. */
export const ALLOCATOR = 'm';
/** A number or a rune literal. */
export const NUMBER = '1';
export const STRING = '"';
/** A pair of braces with all that is between them. */
export const BLOCK = 'B';
export const ELLIPSIS = 'E';
export const ARROW = 'A';
export const AND = 'N';
export const OR = 'O';
export const FUNC = 'F';
export const STRUCT = 'S';
export const INTERFACE = 'I';
export const MAP = 'M';
export const CHAN = 'C';
export const SEND_CHAN = 'W';
export const RECEIVE_CHAN = 'R';
export const PACKAGE = 'P';
export const IMPORT = 'J';
export const CONST = 'K';
export const VAR = 'V';
export const TYPE = 'T';
/** A keyword or an operator that only statements have. */
export const STATEMENT = 'X';
/** A statement keyword or operator after which a newline inserts a semicolon. */
export const LAST_OF_STATEMENT = 'Y';
export const END = '$';

export const KEYWORDS = new Map([
  ['func', FUNC],
  ['struct', STRUCT],
  ['interface', INTERFACE],
  ['map', MAP],
  ['chan', CHAN],
  ['package', PACKAGE],
  ['import', IMPORT],
  ['const', CONST],
  ['var', VAR],
  ['type', TYPE],
  ...allAs(STATEMENT, 'case default defer else for go goto if range select switch'),
  ...allAs(LAST_OF_STATEMENT, 'break continue fallthrough return'),
]);

export const OPERATORS = new Map([
  ...[...'()[]{},;:.=~!*&|^'].flatMap((mark) => allAs(mark, mark)),
  ['...', ELLIPSIS],
  ['<-', ARROW],
  ['&&', AND],
  ['||', OR],
  ...allAs('/', '/ % << >> &^'),
  ...allAs('<', '< > == != <= >='),
  ...allAs('+', '+ -'),
  ...allAs(STATEMENT, ':= += -= *= /= %= &= |= ^= <<= >>= &^='),
  ...allAs(LAST_OF_STATEMENT, '++ --'),
]);

function allAs(kind: string, words: string): [word: string, kind: string][] {
  return words.split(' ').map((word) => [word, kind]);
}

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
