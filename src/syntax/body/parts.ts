// Splits a file into its functions and specs, so that a caller can read the bodies of a few and quote their text.
import { readFile } from '../file/file.ts';
import type { SourceState } from '../file/source.ts';
import type { TopLevel } from '../file/top-level.ts';
import { FUNC, TYPE } from '../lexer/kinds.ts';
import type { TokenRun } from '../lexer/token-run.ts';
import type { FuncDeclaration, SourceFile } from '../tree.ts';
import { type WholeDeclaration, readWhole } from './bodies.ts';

/** A function or a spec. `start` and `end` are offsets in the file's text, and take in its comments. */
export interface FilePart {
  kind: 'func' | 'type' | 'const' | 'var';
  /** The package-level names that it declares. A method has none. */
  names: string[];
  func?: FuncDeclaration;
  start: number;
  end: number;
  /** The parenthesised declaration that holds it, with the offsets of its doc comment and its keyword. */
  group?: { start: number; keyword: number; parts: FilePart[] };
  /** Parses it in full. Returns undefined after a syntax error outside its body. */
  read(): WholeDeclaration | undefined;
}

export interface SplitFile {
  syntax: SourceFile;
  parts: FilePart[];
}

export function splitFile(source: SourceState): SplitFile {
  const parts: FilePart[] = [];
  const syntax = readFile(source, (topLevel, declaration) => {
    const { keyword, start, above, parenthesized, runs } = topLevel;
    const docStart = above?.bounds[0] ?? start;
    const group: FilePart['group'] = parenthesized ? { start: docStart, keyword: start, parts: [] } : undefined;
    for (const run of runs.filter(({ length }) => length > 0)) {
      const func = declaration.kind === 'func' ? declaration : undefined;
      const part: FilePart = {
        kind: declaration.kind,
        names: func?.receiver ? [] : namesIn(topLevel, run),
        func,
        start: group ? (run.above?.bounds[0] ?? run.starts[0]) : docStart,
        end: (!func && run.trailing?.bounds.at(-1)) || run.ends.at(-1)!,
        group,
        read: () => source.tryRead(() => readWhole(source, keyword, run)),
      };
      parts.push(part);
      group?.parts.push(part);
    }
  });
  return { syntax, parts };
}

function namesIn({ keyword }: TopLevel, run: TokenRun): string[] {
  const names = [run.textOf(0)];
  if (keyword === FUNC || keyword === TYPE) return names;
  for (let index = 2; index < run.length && run.kinds[index - 1] === ','; index += 2) names.push(run.textOf(index));
  return names;
}
