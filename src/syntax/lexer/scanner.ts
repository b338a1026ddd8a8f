import { GoSyntaxError, asSyntaxError } from '../error.ts';
import { blockEnd } from './block.ts';
import type { CommentGroup } from './comments.ts';
import {
  BLOCK,
  END,
  LAST_OF_STATEMENT,
  NAME,
  NUMBER,
  OPERATORS,
  STRING,
  mayStartWord,
  wordEnd,
  wordKind,
} from './kinds.ts';
import { checkedQuotedEnd, commentEnd, numberEnd, rawStringEnd } from './literals.ts';
import { MERGE_MESSAGE, isMergeMarker } from './recovery.ts';
import { APOSTROPHE, BACKTICK, DOT, NEWLINE, OPEN_BRACE, QUOTE, RETURN, SLASH, SPACE, STAR, TAB } from './text.ts';

export interface CommentListener {
  onGroup(group: CommentGroup): void;
  /** Called for a skipped block that contains a `BUG(` comment. */
  onBugInBlock?(start: number, end: number): void;
}

/** Marks that never start a longer operator. */
const SINGLE_MARKS = Array.from({ length: 0x80 }, (_, code) => [...'()[]},;~'].find((m) => m.charCodeAt(0) === code));
const LONGEST_OPERATOR = 3;

/**
 * Scans Go's tokens, inserting semicolons and attaching comments as go/parser does. A whole `{...}` is one token; to
 * read inside it, start another scanner there. The public fields describe the current token.
 */
export class Scanner {
  kind = END;
  start = 0;
  end = 0;
  /** The comment that ends on the line above this token. */
  above: CommentGroup | undefined;
  /** The comment that follows the token before this one, and is the last thing on that line. */
  trailing: CommentGroup | undefined;
  /** Whether a blank line separates this token from the one before. */
  spaced = false;
  /** Makes each brace a token of its own. */
  entersBlocks = false;

  readonly text: string;
  private readonly listener: CommentListener;
  private needsSemicolon = false;
  private newlinesBehind = 0;

  constructor(text: string, listener: CommentListener) {
    this.text = text;
    this.listener = listener;
  }

  /** Moves to the first token from `offset`, which is in no token or comment. */
  seek(offset: number): this {
    this.end = offset;
    this.needsSemicolon = false;
    // At the start of a line, a comment trails nothing.
    this.newlinesBehind = offset === 0 || '\n\uFEFF'.includes(this.text[offset - 1]) ? 1 : 0;
    this.kind = END;
    this.next();
    return this;
  }

  next(): void {
    const { text } = this;
    this.above = this.trailing = undefined;
    this.spaced = false;
    let at = this.end;
    if (text.charCodeAt(at) === SPACE) at++;
    const code = text.charCodeAt(at);
    if (code > SPACE && code !== SLASH) this.readToken(at);
    else this.readGap(at);
  }

  private readGap(from: number): void {
    const { text } = this;
    let newlines = this.newlinesBehind;
    let group: CommentGroup | undefined;
    let trails = false;
    let at = from;
    for (;;) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB || code === RETURN) {
        at++;
      } else if (code === NEWLINE && !this.needsSemicolon) {
        if (++newlines > 1) this.spaced = true;
        at++;
      } else if (code === SLASH && (text.charCodeAt(at + 1) === SLASH || text.charCodeAt(at + 1) === STAR)) {
        if (!group || newlines > (trails ? 0 : 1)) {
          trails = !group && newlines === 0 && !this.isMultilineString();
          group = { bounds: [], ownerLine: undefined };
          this.listener.onGroup(group);
          if (trails) this.trailing = group;
        }
        const start = (this.start = at);
        at = commentEnd(text, start);
        group.bounds.push(start, at);
        newlines = 0;
        if (this.needsSemicolon && text.charCodeAt(start + 1) === STAR && text.slice(start, at).includes('\n')) {
          return this.insertSemicolon(start, at);
        }
      } else {
        break;
      }
    }
    if (this.needsSemicolon && (at >= text.length || text.charCodeAt(at) === NEWLINE)) {
      return this.insertSemicolon(at, at);
    }
    if (!trails && newlines === 1) this.above = group;
    if (trails && newlines === 0 && text[at] !== ';' && at < text.length) this.trailing = undefined;
    this.readToken(at);
  }

  /** Whether the last token is a raw string of several lines, after which go/parser attaches no line comment. */
  private isMultilineString(): boolean {
    return this.kind === STRING && this.text.slice(this.start, this.end).includes('\n');
  }

  private insertSemicolon(start: number, end: number): void {
    this.start = start;
    this.set(';', end, false);
    // A comment that holds the line break leaves us on a later line than the semicolon.
    if (end > start) this.newlinesBehind = 1;
  }

  private readToken(start: number): void {
    const { text } = this;
    this.start = start;
    if (start >= text.length) return this.set(END, start, false);
    const code = text.charCodeAt(start);
    if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1)))) {
      this.set(NUMBER, numberEnd(text, start), true);
    } else if (mayStartWord(code)) {
      const end = wordEnd(text, start);
      if (end === start) throw illegalCharacter(text, start);
      const kind = wordKind(text, start, end);
      this.set(kind, end, kind === NAME || kind === LAST_OF_STATEMENT);
    } else if (code === QUOTE || code === APOSTROPHE) {
      this.set(code === QUOTE ? STRING : NUMBER, checkedQuotedEnd(text, start), true);
    } else if (code === BACKTICK) {
      this.set(STRING, rawStringEnd(text, start), true);
    } else if (code === OPEN_BRACE) {
      this.readBlock(start);
    } else {
      this.readOperator(start, SINGLE_MARKS[code]);
    }
  }

  private readBlock(start: number): void {
    if (this.entersBlocks) return this.set('{', start + 1, false);
    let hasBug = false;
    const end = blockEnd(this.text, start, () => (hasBug = true));
    if (hasBug) this.listener.onBugInBlock?.(start, end);
    this.set(BLOCK, end, true);
  }

  private readOperator(start: number, single: string | undefined): void {
    if (single) return this.set(single, start + 1, single === ')' || single === ']' || single === '}');
    const { text } = this;
    const longest = mayStartWord(text.charCodeAt(start + 1)) ? 1 : Math.min(LONGEST_OPERATOR, text.length - start);
    if (longest > 1 && isMergeMarker(text, start)) throw new GoSyntaxError(start, MERGE_MESSAGE);
    for (let length = longest; length > 0; length--) {
      const kind = OPERATORS.get(text.slice(start, start + length));
      if (kind) return this.set(kind, start + length, kind === LAST_OF_STATEMENT);
    }
    throw illegalCharacter(text, start);
  }

  private set(kind: string, end: number, needsSemicolon: boolean): void {
    this.kind = kind;
    this.end = end;
    this.needsSemicolon = needsSemicolon;
    this.newlinesBehind = 0;
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function illegalCharacter(text: string, offset: number): GoSyntaxError {
  const hex = text.codePointAt(offset)!.toString(16).toUpperCase();
  return new GoSyntaxError(offset, `illegal character U+${hex.padStart(4, '0')}`);
}

/** The comments of the block from `start` to `end`, and of all blocks in it, up to the first token that is invalid. */
export function commentsInBlock(text: string, start: number, end: number): CommentGroup[] {
  const groups: CommentGroup[] = [];
  const scanner = new Scanner(text, { onGroup: (group) => void groups.push(group) });
  scanner.entersBlocks = true;
  try {
    scanner.seek(start + 1);
    while (scanner.end < end) scanner.next();
  } catch (thrown) {
    asSyntaxError(thrown);
  }
  return groups;
}
