import type { Code } from '../../../model/code.ts';
import { spanText, type Scope } from './printer.ts';
import type { Row } from './table.ts';

/** Turns code into a `//` comment in which links stay links. */
export function asComment(code: Code): Code {
  const comment: Code = [];
  let text = code.length === 0 || spanText(code[0]).startsWith('\t') ? '//' : '// ';
  for (const span of code) {
    if (typeof span === 'string' || (span[0] !== 'link' && span[0] !== 'package')) {
      text += spanText(span);
      continue;
    }
    if (text !== '') comment.push(['comment', text]);
    comment.push(span);
    text = '';
  }
  if (text !== '') comment.push(['comment', text]);
  return comment;
}

export function addDocRows(rows: Row[], scope: Scope, doc: string | undefined): void {
  if (!doc) return;
  for (const line of scope.comment(doc)) rows.push([asComment(line)]);
}

/** A comment's words on one line, to stand after code. */
export function onOneLine(scope: Scope, comment: string | undefined): Code {
  return comment ? (scope.comment(comment.trim().replace(/\s*\n\s*/g, ' '))[0] ?? []) : [];
}
