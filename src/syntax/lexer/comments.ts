import { detach } from './compact.ts';
import { RETURN, SLASH, SPACE, TAB } from './text.ts';

/** Comments with no token and no blank line between them. */
export interface CommentGroup {
  /** Each comment's start and end, in turn. */
  bounds: number[];
  /** The line of the declaration that it documents, if any. */
  ownerLine: number | undefined;
}

const DIRECTIVE = /(?:line |extern |export |[a-z\d]+:[a-z\d])/y;

/** Returns a group's text as go/ast does: no comment markers, directives, trailing space or repeated blank lines. */
export function commentText(text: string, bounds: number[], onDirective?: (directive: string) => void): string {
  const lines: string[] = [];
  for (let index = 0; index < bounds.length; index += 2) {
    const start = bounds[index] + 2;
    const end = bounds[index + 1];
    if (text.charCodeAt(start - 1) !== SLASH) {
      for (const line of text.slice(start, end - 2).split('\n')) addLine(lines, trimmed(line, 0, line.length));
    } else if (text.charCodeAt(start) === SPACE) {
      addLine(lines, trimmed(text, start + 1, end));
    } else if (isDirective(text, start)) {
      onDirective?.(detach(trimmed(text, start, end)));
    } else {
      addLine(lines, trimmed(text, start, end));
    }
  }
  addLine(lines, '');
  const joined = lines.join('\n');
  return joined.includes('\r') ? joined.replaceAll('\r', '') : joined;
}

function isDirective(text: string, start: number): boolean {
  DIRECTIVE.lastIndex = start;
  return DIRECTIVE.test(text);
}

function addLine(lines: string[], line: string): void {
  if (line !== '' || (lines.length > 0 && lines[lines.length - 1] !== '')) lines.push(line);
}

function trimmed(text: string, start: number, end: number): string {
  for (; end > start; end--) {
    const code = text.charCodeAt(end - 1);
    if (code !== SPACE && code !== TAB && code !== RETURN) break;
  }
  return text.slice(start, end);
}
