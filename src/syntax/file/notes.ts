import { BUG_NOTE } from '../lexer/block.ts';
import { commentText, type CommentGroup } from '../lexer/comments.ts';
import { detach } from '../lexer/compact.ts';
import { commentsInBlock, type CommentListener } from '../lexer/scanner.ts';
import type { Locator } from '../lexer/text.ts';
import type { SourceNote } from '../tree.ts';

const NOTE_START = /\/[/*][ \t]*[A-Z]{2,}\([^)]{1,1000}\)/y;
const NOTE = /^[ \t]*([A-Z]{2,})\(([^)]+)\):?/;

/** Finds notes as go/doc does: one starts at a comment with a marker, and runs to the next or to the group's end. */
export class NoteCollector implements CommentListener {
  private readonly text: string;
  private readonly groups: CommentGroup[] = [];
  /** The comment groups of skipped blocks, where only `BUG` notes count. */
  private readonly inBlocks: CommentGroup[] = [];

  constructor(text: string) {
    this.text = text;
  }

  onGroup(group: CommentGroup): void {
    this.groups.push(group);
  }

  onBugInBlock(start: number, end: number): void {
    for (const group of commentsInBlock(this.text, start, end)) this.inBlocks.push(group);
  }

  collect(locator: Locator): SourceNote[] {
    // A comment may have been met twice: in a block that was opened later, or again after an error.
    const found = new Map<number, CommentGroup>();
    for (const group of this.inBlocks) this.split(group, found);
    for (const [offset, { bounds }] of found) if (!this.startsWith(BUG_NOTE, bounds, 0)) found.delete(offset);
    for (const group of this.groups) this.split(group, found);
    return [...found].sort(([a], [b]) => a - b).flatMap(([offset, group]) => this.note(group, locator, offset) ?? []);
  }

  private split({ bounds, ownerLine }: CommentGroup, found: Map<number, CommentGroup>): void {
    let end = bounds.length;
    for (let index = end - 2; index >= 0; index -= 2) {
      if (!this.startsWith(NOTE_START, bounds, index)) continue;
      found.set(bounds[index], { bounds: bounds.slice(index, end), ownerLine });
      end = index;
    }
  }

  private startsWith(pattern: RegExp, bounds: number[], index: number): boolean {
    pattern.lastIndex = bounds[index];
    return pattern.test(this.text) && pattern.lastIndex <= bounds[index + 1];
  }

  private note({ bounds, ownerLine }: CommentGroup, locator: Locator, offset: number): SourceNote | undefined {
    const text = commentText(this.text, bounds);
    const match = NOTE.exec(text.slice(0, bounds[1] - bounds[0]));
    if (!match) return undefined;
    const body = text
      .slice(match[0].length)
      .replace(/[ \t]+/g, ' ')
      .replace(/^ /, '');
    const note: SourceNote = { ...locator.locate(offset), marker: detach(match[1]), author: detach(match[2]), body };
    if (ownerLine !== undefined) note.ownerLine = ownerLine;
    return note;
  }
}
