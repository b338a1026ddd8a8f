// The top of a Go file: the comments before the package clause, and the imports after it.
import { parseConstraint, parsePlusBuild, type Constraint } from './constraint.ts';

export interface Header {
  constraint?: Constraint;
  /** The error in a `//go:build` line that the go command would reject. */
  error?: { line: number; message: string };
  /** Where the code starts: the text's length when it is all comments. */
  end: number;
}

interface LineComment {
  text: string;
  start: number;
}

export function readHeader(text: string): Header {
  const { comments, end } = leadingComments(text);
  const [first, second] = comments.filter((comment) => /^\/\/go:build(\s|$)/.test(comment.text));
  if (!first) return { constraint: plusBuildConstraint(text, comments), end };

  const constraint = parseConstraint(first.text.slice('//go:build'.length).trim());
  const errorAt = ({ start }: LineComment, message: string): Header['error'] => ({
    line: text.slice(0, start).split('\n').length,
    message,
  });
  if (!constraint) return { error: errorAt(first, 'this //go:build line is malformed, and was ignored'), end };
  return { constraint, error: second && errorAt(second, 'this second //go:build line was ignored'), end };
}

/** The `//` comments that have a line to themselves, up to the first code. */
function leadingComments(text: string): { comments: LineComment[]; end: number } {
  const comments: LineComment[] = [];
  let startsLine = true;
  let at = 0;
  while (at < text.length) {
    const commentEnd = endOfComment(text, at);
    if (commentEnd > at) {
      if (startsLine && text[at + 1] === '/') comments.push({ text: text.slice(at, commentEnd), start: at });
      startsLine = false;
      at = commentEnd;
    } else if (/\s/.test(text[at])) {
      startsLine ||= text[at] === '\n';
      at++;
    } else break;
  }
  return { comments, end: at };
}

/** Returns the end of the comment that starts at `at`, or `at` itself if none does. */
function endOfComment(text: string, at: number): number {
  if (text.startsWith('//', at)) {
    const lineEnd = text.indexOf('\n', at);
    return lineEnd < 0 ? text.length : lineEnd;
  }
  if (!text.startsWith('/*', at)) return at;
  const close = text.indexOf('*/', at + 2);
  return close < 0 ? text.length : close + 2;
}

/** Parses the `+build` lines. They count only in the opening run of `//` comments, above a blank line. */
function plusBuildConstraint(text: string, comments: LineComment[]): Constraint | undefined {
  if (!comments.some((comment) => comment.text.includes('+build'))) return undefined;
  const lines: string[] = [];
  let confirmed = 0;
  for (const [whole] of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    const line = whole.trim();
    if (line === '') confirmed = lines.length;
    else if (!line.startsWith('//')) break;
    const directive = /^\/\/\s*\+build(?=\s|$)/.exec(line);
    if (directive) lines.push(line.slice(directive[0].length));
  }
  return parsePlusBuild(lines.slice(0, confirmed));
}

/** Whether the file uses cgo. `start` is where its package clause begins. */
export function importsC(text: string, start: number): boolean {
  let inGroup = false;
  let inImport = false;
  let seen = 0;
  for (const token of tokensFrom(text, start)) {
    if (++seen <= 2) continue;
    if (token === 'import') inImport = true;
    else if (!inImport) return false;
    else if (token === '"C"' || token === '`C`') return true;
    else if (token === '(') inGroup = true;
    else if (token === ')') inGroup = inImport = false;
    else if (/^["`]/.test(token)) inImport = inGroup;
  }
  return false;
}

/** Yields words, simple strings and punctuation other than semicolons, which is enough to read imports. */
function* tokensFrom(text: string, start: number): Generator<string> {
  const token = /[\s;]+|("[^"\n]*"|`[^`\n]*`|[\w\u0080-\uffff]+|[^])/y;
  for (let at = start; at < text.length;) {
    const commentEnd = endOfComment(text, at);
    if (commentEnd > at) {
      at = commentEnd;
      continue;
    }
    token.lastIndex = at;
    const found = token.exec(text)?.[1];
    at = token.lastIndex;
    if (found) yield found;
  }
}
