import { asFault } from '../fault.ts';
import type { CommentGroup } from './comments.ts';
import { Scanner } from './scanner.ts';

/** The comments of the block from `start` to `end`, and of all blocks in it, up to the first token that is invalid. */
export function commentsInBlock(text: string, start: number, end: number): CommentGroup[] {
  const groups: CommentGroup[] = [];
  const scanner = new Scanner(text, { onGroup: (group) => void groups.push(group) });
  scanner.entersBlocks = true;
  try {
    scanner.seek(start + 1);
    while (scanner.end < end) scanner.next();
  } catch (thrown) {
    asFault(thrown);
  }
  return groups;
}
