// Splits a comment into spans of lines: prose at the margin, and indented code or lists. It also recognises headings.
import type { Block } from '../model/prose.ts';

/** A range of lines, from `start` up to but not including `end`. */
export interface LineSpan {
  kind: 'prose' | 'code' | 'list';
  start: number;
  end: number;
}

export function spansOf(lines: string[]): LineSpan[] {
  const spans: LineSpan[] = [];
  let at = 0;
  while (at < lines.length) {
    if (!lines[at]) {
      at++;
      continue;
    }
    const marginEnd = skip(lines, at, (line) => line !== '' && !isIndented(line));
    const proseEnd = marginEnd - countStrays(lines, at, marginEnd);
    if (proseEnd > at) spans.push({ kind: 'prose', start: at, end: proseEnd });
    at = marginEnd;
    if (!isIndented(lines[marginEnd])) continue;
    const indented = indentedSpan(lines, proseEnd, marginEnd);
    spans.push(indented);
    at = indented.end;
  }
  return spans;
}

/**
 * How many of the last lines at the margin belong with the indented line right below them. Comments that gofmt has
 * not seen often leave list items, or the opening line of some code, unindented.
 */
function countStrays(lines: string[], start: number, end: number): number {
  if (start === end || !isIndented(lines[end]) || startsItem(lines[end])) return 0;
  let items = 0;
  while (end - items > start && startsItem(lines[end - items - 1])) items++;
  if (items > 0) return items;
  const last = lines[end - 1];
  return last.endsWith('{') || last.endsWith('\\') ? 1 : 0;
}

/** Reads an indented span. Its lines before `firstIndented` are the strays that `countStrays` found. */
function indentedSpan(lines: string[], start: number, firstIndented: number): LineSpan {
  const kind = startsItem(lines[start]) ? 'list' : 'code';
  let end = firstIndented;
  // A list that began at the margin may go on there, until the first blank line.
  if (kind === 'list' && start < firstIndented) end = skip(lines, end, (line) => isIndented(line) || startsItem(line));
  end = skip(lines, end, (line) => line === '' || isIndented(line));
  while (!lines[end - 1]) end--;
  const strayClosingBrace = lines[end]?.startsWith('}');
  return { kind, start, end: strayClosingBrace ? end + 1 : end };
}

function skip(lines: string[], from: number, accepts: (line: string) => boolean): number {
  let at = from;
  while (at < lines.length && accepts(lines[at])) at++;
  return at;
}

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

// Before Go 1.19 a heading had no `#`, and was recognised by its position and its wording.
function standsBetweenParagraphs(lines: string[], index: number): boolean {
  return lines[index - 1] === '' && lines[index + 1] === '' && !isIndented(lines[index + 2]);
}

function readsAsTitle(text: string): boolean {
  return TITLE_START.test(text) && TITLE_END.test(text) && !NOT_IN_TITLE.test(text);
}

function heading(text: string): Block {
  return { kind: 'heading', text, id: `hdr-${text.replace(/\W/gu, '_')}` };
}

const INDENT = /^[ \t]*/;
const LIST_MARKER = /^\s*(?:[-*+•]|(\d+)[.)])[ \t]\s*(?=\S)/;

/** A comment's lines without their common indent. Blank lines are empty, and none is first or last. */
export function linesOf(text: string): string[] {
  const lines = text.trimEnd().split('\n');
  const cleaned = lines.map((line) => (line.trim() ? line : ''));
  const first = cleaned.findIndex(Boolean);
  return first < 0 ? [] : dedent(cleaned.slice(first));
}

export function dedent(lines: string[]): string[] {
  let shared = INDENT.exec(lines[0])![0];
  for (const line of lines) {
    if (!shared) return lines;
    if (line && !line.startsWith(shared)) shared = sharedStart(shared, line);
  }
  return lines.map((line) => line.slice(shared.length));
}

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

function isIndented(line: string | undefined): boolean {
  return line?.[0] === ' ' || line?.[0] === '\t';
}

function startsItem(line: string): boolean {
  return LIST_MARKER.test(line);
}

/** The parts of a line that opens a list item. A bullet has no number. */
export function splitItem(line: string): { number: string | undefined; text: string } | undefined {
  const marker = LIST_MARKER.exec(line);
  return marker ? { number: marker[1], text: line.slice(marker[0].length) } : undefined;
}
