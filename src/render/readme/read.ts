import { markdownToHtml, type LinkName } from './gfm.ts';
import { sanitize } from './sanitize.ts';
import { element, type Node } from './tree.ts';

/** In characters. */
const LARGEST = 1_000_000;

/** A harmless tree. A text that is too large or nests too deeply is shown as it was typed. */
export function readMarkdown(text: string, linkName?: LinkName): Node[] {
  try {
    if (text.length <= LARGEST) return sanitize(markdownToHtml(text, linkName));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return [element('pre', {}, [text])];
}
