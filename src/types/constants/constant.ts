import type { Type } from '../type.ts';
import { type Rational, ZERO, rational } from './rational.ts';

/** The kinds of number, in the order in which a mixed operation widens them. */
export const NUMBER_KINDS = ['int', 'rune', 'float', 'complex'] as const;
export type NumberKind = (typeof NUMBER_KINDS)[number];

interface MaybeTyped {
  /** The constant's type, absent if it is untyped. */
  type?: Type;
}

export interface NumberConstant extends MaybeTyped {
  kind: NumberKind;
  real: Rational;
  imaginary: Rational;
}

export interface StringConstant extends MaybeTyped {
  kind: 'string';
  /** The string's bytes, one character for each, since Go's strings need not be UTF-8. */
  bytes: string;
}

export interface BoolConstant extends MaybeTyped {
  kind: 'bool';
  value: boolean;
}

export type Constant = NumberConstant | StringConstant | BoolConstant;

export function integer(value: bigint, kind: 'int' | 'rune' = 'int'): NumberConstant {
  return { kind, real: rational(value), imaginary: ZERO };
}

export function isNumber(constant: Constant): constant is NumberConstant {
  return constant.kind !== 'string' && constant.kind !== 'bool';
}

export function isIntegerKind({ kind }: Constant): boolean {
  return kind === 'int' || kind === 'rune';
}

/** The whole number that a constant stands for, whatever its kind: `1e3` is 1000. */
export function wholeValue(constant: Constant | undefined): bigint | undefined {
  if (!constant || !isNumber(constant)) return undefined;
  const whole = constant.real.denominator === 1n && constant.imaginary.numerator === 0n;
  return whole ? constant.real.numerator : undefined;
}
