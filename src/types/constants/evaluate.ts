// Evaluates constant expressions. The result is undefined if it needs something unknown, such as a missing package.
import { makeId } from '../../model/id.ts';
import type { Expr } from '../../syntax/tree.ts';
import { expressionType } from '../expression-type.ts';
import type { FileScope } from '../file-scope.ts';
import { withDepthLimit, memoizeWithCycleGuard } from '../limits.ts';
import type { ConstObject } from '../objects.ts';
import { resolveType } from '../resolve.ts';
import { type Type, isUnknown, type ArrayType } from '../type.ts';
import { underlying, withoutPointer } from '../underlying.ts';
import { type Constant, integer, wholeValue } from './constant.ts';
import { convert, represent } from './convert.ts';
import { literalValue } from './literals.ts';
import { callBuiltin, lengthConstant, binary, unary } from './operators.ts';

/** The largest whole number that every numeric type either holds exactly or cannot hold at all. */
const EXACT_IN_ANY_TYPE = 1n << 24n;

export function constantOf(object: ConstObject): Constant | undefined {
  if (object.constant === undefined)
    memoizeWithCycleGuard(object, 'constant', null, () => evaluateDeclaration(object) ?? null);
  return object.constant ?? undefined;
}

function evaluateDeclaration({ valueExpr, typeExpr, file, iota }: ConstObject): Constant | undefined {
  const value = valueExpr && evaluate(valueExpr, file, iota);
  if (!value || !typeExpr) return value;
  const type = resolveType(typeExpr, { file });
  if (!isUnknown(underlying(type))) return represent(value, type, file.package.universe.wordBits);
  const whole = wholeValue(value);
  const unchanged = whole === undefined ? value.kind === 'string' : whole * whole <= EXACT_IN_ANY_TYPE ** 2n;
  return unchanged ? { ...value, type } : undefined;
}

export function evaluate(expr: Expr, file: FileScope, iota?: number): Constant | undefined {
  switch (expr.kind) {
    case 'int':
    case 'float':
    case 'imaginary':
    case 'rune':
    case 'string':
      return literalValue(expr);
    case 'name':
    case 'selector':
      return evaluateName(expr, file, iota);
    case 'paren':
      return evaluate(expr.operand, file, iota);
    case 'unary': {
      const operand = evaluate(expr.operand, file, iota);
      return operand && unary(expr.operator, operand, file.package.universe.wordBits);
    }
    case 'binary':
      return withDepthLimit(() => evaluateChain(expr, file, iota));
    case 'call':
      return withDepthLimit(() => evaluateCall(expr.callee, expr.arguments, file, iota));
    default:
      return undefined;
  }
}

function evaluateName(expr: Expr, file: FileScope, iota: number | undefined): Constant | undefined {
  const object = file.objectOf(expr);
  if (object) return object.kind === 'const' ? constantOf(object) : undefined;
  if (expr.kind !== 'name') return undefined;
  if (expr.name === 'true' || expr.name === 'false') return { kind: 'bool', value: expr.name === 'true' };
  return expr.name === 'iota' && iota !== undefined ? integer(BigInt(iota)) : undefined;
}

/** Evaluates a chain of binary operators with a loop, since generated code joins thousands of operands. */
function evaluateChain(expr: Expr, file: FileScope, iota: number | undefined): Constant | undefined {
  const steps: { operator: string; right: Expr }[] = [];
  let first = expr;
  for (; first.kind === 'binary'; first = first.left) steps.push(first);
  let value = evaluate(first, file, iota);
  for (const { operator, right } of steps.reverse()) {
    const operand = value && evaluate(right, file, iota);
    value = value && operand && binary(operator, value, operand, file.package.universe.wordBits);
  }
  return value;
}

function evaluateCall(callee: Expr, list: Expr[], file: FileScope, iota: number | undefined): Constant | undefined {
  if (callee.kind === 'paren') return evaluateCall(callee.operand, list, file, iota);
  const { wordBits } = file.package.universe;
  const builtin = callee.kind === 'name' && !file.lookup(callee.name) ? callee.name : undefined;
  const operands = list.map((operand) => evaluate(operand, file, iota));
  if (!operands.every((operand) => operand !== undefined)) {
    return builtin === 'len' || builtin === 'cap' ? lengthOfArray(expressionType(list[0], file)) : undefined;
  }
  const type = resolveType(callee, { file });
  if (type.kind !== 'invalid') return operands.length === 1 ? convert(operands[0], type, wordBits) : undefined;
  return builtin ? callBuiltin(builtin, operands, wordBits) : undefined;
}

function lengthOfArray(type: Type | undefined): Constant | undefined {
  const shape = type && underlying(withoutPointer(type));
  const length = shape?.kind === 'array' ? wholeValue(evaluate(shape.length.expr, shape.length.file)) : undefined;
  return length === undefined ? undefined : lengthConstant(length);
}

/** Returns an array's length in decimal. A constant of unknown value is given by its id, so it equals itself. */
export function arrayLength({ length: { expr, file } }: ArrayType): string | undefined {
  const value = wholeValue(evaluate(expr, file));
  if (value !== undefined) return String(value);
  const object = file.objectOf(expr);
  if (object) return makeId(object.file.package.path, object.name);
  if (expr.kind !== 'selector' || expr.operand.kind !== 'name') return undefined;
  const path = file.imported(expr.operand.name)?.path;
  return path && (path === 'C' ? makeId(file.package.path, `C.${expr.name}`) : makeId(path, expr.name));
}
