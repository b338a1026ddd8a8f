import type { Block } from '../model/prose.ts';
import { isIndented } from './lines.ts';

const MARKED = /^#[ \t]\s*\S/;
const TITLE_START = /^\p{Lu}/u;
const TITLE_END = /[\p{L}\p{Nd}]$/u;
/** Signs of a sentence or of code: such punctuation, an apostrophe that is not a possessive, a full stop. */
const NOT_IN_TITLE = /[!"#%&*+/:;<=>?@[\\\]^_{}~§°]|'(?!s(?: |$))|\. /;

/** The heading that a one-line paragraph makes, if any. */
export function headingAt(lines: string[], index: number): Block | undefined {
  const line = lines[index];
  if (MARKED.test(line)) return heading(line.slice(1).trim());
  return standsBetweenParagraphs(lines, index) && readsAsTitle(line.trim()) ? heading(line.trim()) : undefined;
}

// Before Go 1.19 a heading had no mark, and was told by its place and its look.
function standsBetweenParagraphs(lines: string[], index: number): boolean {
  return lines[index - 1] === '' && lines[index + 1] === '' && !isIndented(lines[index + 2]);
}

function readsAsTitle(text: string): boolean {
  return TITLE_START.test(text) && TITLE_END.test(text) && !NOT_IN_TITLE.test(text);
}

function heading(text: string): Block {
  return { kind: 'heading', text, id: `hdr-${text.replace(/\W/gu, '_')}` };
}
