// Gives the values of constants. A value is undefined if it needs something unknown, such as a missing package.
import { makeId } from '../../model/id.ts';
import type { Expr } from '../../syntax/tree.ts';
import { valueOf } from '../expression-type.ts';
import { memoizeWithCycleGuard } from '../limits.ts';
import type { ConstObject } from '../objects.ts';
import { type Environment, UNKNOWN, type Value, fromConstant, typed } from '../operand.ts';
import { resolveType } from '../resolve.ts';
import { type ArrayType, isUnknown } from '../type.ts';
import { underlying } from '../underlying.ts';
import { type Constant, wholeValue } from './constant.ts';
import { represent } from './convert.ts';

/** The largest whole number that every numeric type either holds exactly or cannot hold at all. */
const EXACT_IN_ANY_TYPE = 1n << 24n;

export function constantOf(object: ConstObject): Constant | undefined {
  return declaredValue(object).constant;
}

/** What is known of a declared constant. It may have a type, or an untyped kind, and yet no value. */
export function declaredValue(object: ConstObject): Value {
  const { valueExpr, typeExpr, file, iota } = object;
  return (
    object.value ??
    memoizeWithCycleGuard(object, 'value', UNKNOWN, () => specValue(valueExpr, typeExpr, { file, iota }))
  );
}

/** The value of `const _ typeExpr = valueExpr`. */
export function specValue(valueExpr: Expr | undefined, typeExpr: Expr | undefined, environment: Environment): Value {
  const value = valueExpr ? valueOf(valueExpr, environment) : UNKNOWN;
  if (!typeExpr) return value;
  const type = resolveType(typeExpr, environment);
  const { constant } = value;
  if (!constant) return typed(type);
  if (!isUnknown(underlying(type))) {
    return fromConstant(represent(constant, type, environment.file.package.universe.wordBits)) ?? typed(type);
  }
  // An unknown type may round the value, unless it is a string or a small whole number.
  const whole = wholeValue(constant);
  const unchanged = whole === undefined ? constant.kind === 'string' : whole * whole <= EXACT_IN_ANY_TYPE ** 2n;
  return unchanged ? { mode: 'typed', type, constant: { ...constant, type } } : typed(type);
}

export function evaluate(expr: Expr, environment: Environment): Constant | undefined {
  return valueOf(expr, environment).constant;
}

/** Returns an array's length, if that is known. It is memoised, since one length may use another many times. */
export function knownLength({ length }: ArrayType): bigint | undefined {
  return (length.value ??= wholeValue(evaluate(length.expr, length)));
}

/** Returns an array's length in decimal. A constant of unknown value is given by its id, so it equals itself. */
export function arrayLength(array: ArrayType): string | undefined {
  const { length } = array;
  const { expr, file } = length;
  const value = knownLength(array);
  if (value !== undefined) return String(value);
  if (expr.kind === 'name' && length.local?.(expr.name)) return undefined;
  const object = file.objectOf(expr);
  if (object) return makeId(object.file.package.path, object.name);
  if (expr.kind !== 'selector' || expr.operand.kind !== 'name') return undefined;
  const path = file.imported(expr.operand.name)?.path;
  return path && (path === 'C' ? makeId(file.package.path, `C.${expr.name}`) : makeId(path, expr.name));
}
