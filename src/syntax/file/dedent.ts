import { eachLexeme } from '../lexer/lexemes.ts';

/** Drops blank lines at both ends, and the first line's indent from every line but those inside raw strings. */
export function dedent(source: string): string {
  const code = source.replaceAll('\r', '').trimEnd();
  const first = code.length - code.trimStart().length;
  const indent = code.slice(code.lastIndexOf('\n', first) + 1, first);
  const outdent = (from: number, to?: number): string => code.slice(from, to).replaceAll(`\n${indent}`, '\n');
  const pieces: string[] = [];
  let done = first;
  eachLexeme(code, first, code.length, (lexeme, start, end) => {
    if (lexeme !== 'raw') return;
    pieces.push(outdent(done, start), code.slice(start, end));
    done = end;
  });
  return pieces.join('') + outdent(done);
}
