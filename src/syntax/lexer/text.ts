import type { Located } from '../tree.ts';

export const TAB = 9;
export const NEWLINE = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const APOSTROPHE = 39;
export const STAR = 42;
export const DOT = 46;
export const SLASH = 47;
export const BACKSLASH = 92;
export const BACKTICK = 96;
export const OPEN_BRACE = 123;

export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  return newline < 0 ? text.length : newline;
}

/** Turns offsets into lines and byte columns. It is quickest when asked in rising order. */
export class Locator {
  private readonly text: string;
  private line = 1;
  private lineStart = 0;
  private lineEnd: number;
  private offset = 0;
  private column = 1;

  constructor(text: string) {
    this.text = text;
    this.lineEnd = lineEnd(text, 0);
  }

  locate(offset: number): Located {
    const line = this.lineOf(offset);
    while (this.offset < offset) this.column += byteWidth(this.text.charCodeAt(this.offset++));
    while (this.offset > offset) this.column -= byteWidth(this.text.charCodeAt(--this.offset));
    return { line, column: this.column };
  }

  lineOf(offset: number): number {
    const { text, line } = this;
    for (; offset > this.lineEnd; this.line++) {
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = lineEnd(text, this.lineStart);
    }
    for (; offset < this.lineStart; this.line--) {
      this.lineEnd = this.lineStart - 1;
      this.lineStart = this.lineEnd === 0 ? 0 : text.lastIndexOf('\n', this.lineEnd - 1) + 1;
    }
    if (this.line !== line) {
      this.offset = this.lineStart;
      this.column = 1;
    }
    return this.line;
  }
}

/** Returns a UTF-16 unit's length in UTF-8. Each half of a surrogate pair counts for two of its four bytes. */
function byteWidth(code: number): number {
  if (code < 0x80) return 1;
  return code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 2 : 3;
}
