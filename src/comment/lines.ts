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

export function isIndented(line: string | undefined): boolean {
  return line?.[0] === ' ' || line?.[0] === '\t';
}

export function startsItem(line: string): boolean {
  return LIST_MARKER.test(line);
}

/** The parts of a line that opens a list item. A bullet has no number. */
export function splitItem(line: string): { number: string | undefined; text: string } | undefined {
  const marker = LIST_MARKER.exec(line);
  return marker ? { number: marker[1], text: line.slice(marker[0].length) } : undefined;
}
