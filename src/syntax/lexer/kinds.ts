// A token's kind is one character, so that a run of tokens reads as a string, its shape: `(r *T) Len() int` is
// `(a*a)a()a`. Punctuation stands for itself, and an operator for all that the grammar treats like it.

export const NAME = 'a';
/** `make` or `new` before a type, which the grammar allows no other function. */
export const ALLOCATOR = 'm';
/** A rune too. */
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
/** Those of them that can end a statement. */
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
