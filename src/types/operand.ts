// Operands are what expressions denote, as in go/types. An environment says what the names in an expression mean.
import type { Constant } from './constants/constant.ts';
import type { FileScope } from './file-scope.ts';
import { basicType } from './predeclared.ts';
import type { Signature, Type, TypeParameter } from './type.ts';

/** Where an expression is written. An array type keeps it for its length, so its answers must not change later. */
export interface Environment {
  file: FileScope;
  typeParameters?: Map<string, TypeParameter>;
  /** Finds a name that is declared inside a function, and so hides any other. Undefined means that there is none. */
  local?: (name: string) => Operand | undefined;
  /** The value of `iota`, in a constant declaration. */
  iota?: number;
}

export type Operand =
  | Value
  | GenericFunction
  | { mode: 'type'; type: Type }
  | { mode: 'builtin'; name: string }
  | { mode: 'nil' }
  /** The results of a call that does not have exactly one. */
  | { mode: 'tuple'; values: Value[] };

/** A single value. It has a `constant` if it is a constant whose value is known. */
export type Value =
  | { mode: 'typed'; type: Type; constant?: Constant }
  | { mode: 'untyped'; kind: Constant['kind']; constant?: Constant }
  /** Anything that rests on a missing package, on cgo, or on code that does not compile. */
  | { mode: 'unknown'; constant?: undefined };

/** A generic function with the type arguments that are written after it, which may be fewer than it takes. */
export interface GenericFunction {
  mode: 'generic';
  signature: Signature;
  typeArguments: Type[];
}

export const UNKNOWN: Value = { mode: 'unknown' };

const DEFAULT_TYPES = {
  bool: 'bool',
  string: 'string',
  int: 'int',
  rune: 'rune',
  float: 'float64',
  complex: 'complex128',
};

export function typed(type: Type | undefined): Value {
  return type && type.kind !== 'invalid' ? { mode: 'typed', type } : UNKNOWN;
}

export function untyped(kind: Constant['kind']): Value {
  return { mode: 'untyped', kind };
}

export function fromConstant(constant: Constant | undefined): Value | undefined {
  if (!constant) return undefined;
  const { type, kind } = constant;
  return type ? { mode: 'typed', type, constant } : { mode: 'untyped', kind, constant };
}

/** The type that a variable gets from a value. */
export function defaultType(value: Value): Type | undefined {
  if (value.mode === 'untyped') return basicType(DEFAULT_TYPES[value.kind]);
  return value.mode === 'typed' ? value.type : undefined;
}
