import type { Id } from './id.ts';

/** Go source as a list of pieces. Tuples keep large models small. */
export type Code = Span[];

export type Span =
  | string
  | [kind: 'keyword' | 'string' | 'number' | 'comment' | 'differs', text: string]
  /** A use of a symbol. Predeclared names are `builtin#int`. */
  | [kind: 'link', text: string, id: Id]
  /** A package qualifier. */
  | [kind: 'package', text: string, path: string]
  /** The name of a symbol that this code declares. */
  | [kind: 'name', text: string, symbol: string];

export function codeText(code: Code): string {
  let text = '';
  for (const span of code) text += typeof span === 'string' ? span : span[1];
  return text;
}
