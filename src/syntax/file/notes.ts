import { commentText, type CommentGroup } from '../lexer/comments.ts';
import { commentEnd } from '../lexer/literals.ts';
import type { CommentListener } from '../lexer/scanner.ts';
import { detach } from '../lexer/strings.ts';
import type { Locator } from '../lexer/text.ts';
import type { SourceNote } from '../tree.ts';

const NOTE_START = /\/[/*][ \t]*[A-Z]{2,}\([^)]{1,1000}\)/y;
const NOTE = /^[ \t]*([A-Z]{2,})\(([^)]+)\):?/;
const NEXT_COMMENT = /[ \t\r]*\n?[ \t\r]*(?=\/[/*])/y;

/** Finds notes as go/doc does: one starts at a comment with a marker, and runs to the next or to the group's end. */
export class NoteCollector implements CommentListener {
  private readonly text: string;
  private readonly groups: CommentGroup[] = [];
  private readonly bugs = new Set<number>();

  constructor(text: string) {
    this.text = text;
  }

  onGroup(group: CommentGroup): void {
    this.groups.push(group);
  }

  readonly onBug = (offset: number): void => void this.bugs.add(offset);

  collect(locator: Locator): SourceNote[] {
    // A comment may have been met twice: in a block that was opened later, or again after an error.
    const found = new Map<number, CommentGroup>();
    for (const offset of this.bugs) found.set(offset, { bounds: this.restOfNote(offset), ownerLine: undefined });
    for (const group of this.groups) this.split(group, found);
    return [...found].sort(([a], [b]) => a - b).flatMap(([offset, group]) => this.note(group, locator, offset) ?? []);
  }

  private split({ bounds, ownerLine }: CommentGroup, found: Map<number, CommentGroup>): void {
    let end = bounds.length;
    for (let index = end - 2; index >= 0; index -= 2) {
      if (!this.startsNote(bounds[index])) continue;
      found.set(bounds[index], { bounds: bounds.slice(index, end), ownerLine });
      end = index;
    }
  }

  private restOfNote(offset: number): number[] {
    const { text } = this;
    const bounds = [offset, commentEnd(text, offset)];
    let before = offset - 1;
    while (text[before] === ' ' || text[before] === '\t') before--;
    // A comment after code makes a group by itself.
    if (text[before] !== '\n') return bounds;
    for (;;) {
      NEXT_COMMENT.lastIndex = bounds.at(-1)!;
      const next = NEXT_COMMENT.test(text) ? NEXT_COMMENT.lastIndex : -1;
      if (next < 0 || this.startsNote(next) || (text[next + 1] === '*' && !text.includes('*/', next + 2)))
        return bounds;
      bounds.push(next, commentEnd(text, next));
    }
  }

  private startsNote(offset: number): boolean {
    NOTE_START.lastIndex = offset;
    return NOTE_START.test(this.text);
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
