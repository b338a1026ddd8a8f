// Cuts a comment's lines into runs of prose at the margin and indented runs, which are code or lists.
import { isIndented, startsItem } from './lines.ts';

/** The lines from `start` up to, but without, `end`. */
export interface Section {
  kind: 'prose' | 'code' | 'list';
  start: number;
  end: number;
}

export function sectionsOf(lines: string[]): Section[] {
  const sections: Section[] = [];
  let at = 0;
  while (at < lines.length) {
    if (!lines[at]) {
      at++;
      continue;
    }
    const marginEnd = skip(lines, at, (line) => line !== '' && !isIndented(line));
    const proseEnd = marginEnd - countStrays(lines, at, marginEnd);
    if (proseEnd > at) sections.push({ kind: 'prose', start: at, end: proseEnd });
    at = marginEnd;
    if (!isIndented(lines[marginEnd])) continue;
    const inset = insetSection(lines, proseEnd, marginEnd);
    sections.push(inset);
    at = inset.end;
  }
  return sections;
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

/** The lines before `firstIndented` are strays. */
function insetSection(lines: string[], start: number, firstIndented: number): Section {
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
