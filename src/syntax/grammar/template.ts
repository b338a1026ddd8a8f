import type { Expr, Field, InterfaceType, Name, StructType } from '../tree.ts';

/** What a template is filled with: the real tokens, by their index in the shape. */
export interface Tokens {
  text(index: number): string;
  name(index: number): Name;
  /** The expression that is just this name. It may be shared, so it must not be changed. */
  reference(index: number): Expr;
  /** Reads the block at `index`. */
  members(index: number, kind: 'struct' | 'interface'): StructType | InterfaceType;
  /** Reads the block at `index`, or cuts it. */
  composite(index: number, type: Expr | undefined): Expr;
  /** Gives up on the declaration, which nests too deep at `index`. */
  refuseDepth(index: number): never;
}

/** What the grammar made of one shape. It builds the tree of any tokens of that shape. */
export type Template<T> = (tokens: Tokens) => T;

export type Member = Pick<Field, 'names' | 'type' | 'tag'>;

export function fillAll<T>(templates: Template<T>[], tokens: Tokens): T[] {
  return templates.map((template) => template(tokens));
}
