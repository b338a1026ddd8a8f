// Go's operators and predeclared functions on constants. Each returns undefined where the compiler reports an error.
import { compareText } from '../../support/collections.ts';
import { LimitError } from '../limits.ts';
import { basicType } from '../predeclared.ts';
import {
  type Constant,
  NUMBER_KINDS,
  type NumberConstant,
  integer,
  isIntegerKind,
  isNumber,
  wholeValue,
} from './constant.ts';
import { basicOf, represent } from './convert.ts';
import { MAX_BITS, add, compare, divide, multiply, negate, subtract, tooLarge, ZERO } from './rational.ts';

const MAX_STRING_BYTES = 16 << 20;

const COMPARISONS: Record<string, ((order: number) => boolean) | undefined> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

const INTEGER_OPERATORS: Record<string, ((a: bigint, b: bigint) => bigint | undefined) | undefined> = {
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&^': (a, b) => a & ~b,
};

export function isComparison(operator: string): boolean {
  return COMPARISONS[operator] !== undefined;
}

export function unary(operator: string, operand: Constant, wordBits: number): Constant | undefined {
  if (operand.kind === 'bool') return operator === '!' ? { ...operand, value: !operand.value } : undefined;
  if (!isNumber(operand)) return undefined;
  if (operator === '+') return withTypeOf(operand, operand, wordBits);
  if (operator === '-') {
    return withTypeOf(
      operand,
      { ...operand, real: negate(operand.real), imaginary: negate(operand.imaginary) },
      wordBits,
    );
  }
  if (operator !== '^' || !isIntegerKind(operand)) return undefined;
  const basic = basicOf(operand.type);
  const flipped = ~operand.real.numerator;
  const value = basic?.class === 'unsigned' ? BigInt.asUintN(basic.bits ?? wordBits, flipped) : flipped;
  return withTypeOf(operand, { ...integer(value), kind: operand.kind }, wordBits);
}

export function binary(operator: string, left: Constant, right: Constant, wordBits: number): Constant | undefined {
  if (operator === '<<' || operator === '>>') return withTypeOf(left, shift(operator, left, right), wordBits);
  const operands = matchOperands(left, right, wordBits);
  if (!operands) return undefined;
  const [a, b] = operands;
  const comparison = COMPARISONS[operator];
  if (comparison) return { kind: 'bool', value: comparison(order(a, b)) };
  return withTypeOf(a, combine(operator, a, b), wordBits);
}

/** Converts two operands to a common type and kind. */
function matchOperands(left: Constant, right: Constant, wordBits: number): [Constant, Constant] | undefined {
  const type = left.type ?? right.type;
  if (type) {
    const a = represent(left, type, wordBits);
    const b = represent(right, type, wordBits);
    return a && b && [a, b];
  }
  if (!isNumber(left) || !isNumber(right)) return left.kind === right.kind ? [left, right] : undefined;
  const kind = NUMBER_KINDS[Math.max(NUMBER_KINDS.indexOf(left.kind), NUMBER_KINDS.indexOf(right.kind))];
  return [
    { ...left, kind },
    { ...right, kind },
  ];
}

/** Compares operands of one kind. */
function order(a: Constant, b: Constant): number {
  if (isNumber(a) && isNumber(b)) return compare(a.real, b.real) || compare(a.imaginary, b.imaginary);
  if (a.kind === 'string' && b.kind === 'string') return compareText(a.bytes, b.bytes);
  return Number(a.kind === 'bool' && a.value) - Number(b.kind === 'bool' && b.value);
}

function withTypeOf(operand: Constant, result: Constant | undefined, wordBits: number): Constant | undefined {
  return result && operand.type ? represent(result, operand.type, wordBits) : result;
}

function shift(operator: string, left: Constant, right: Constant): Constant | undefined {
  const value = wholeValue(left);
  const count = wholeValue(right);
  if (value === undefined || count === undefined || count < 0n) return undefined;
  if (count > MAX_BITS) throw tooLarge();
  return integer(operator === '<<' ? value << count : value >> count, left.kind === 'rune' ? 'rune' : 'int');
}

function combine(operator: string, a: Constant, b: Constant): Constant | undefined {
  if (isNumber(a) && isNumber(b)) return arithmetic(operator, a, b);
  if (a.kind === 'string' && b.kind === 'string' && operator === '+') {
    if (a.bytes.length + b.bytes.length > MAX_STRING_BYTES) throw new LimitError('its value is longer than 16 MiB');
    return { kind: 'string', bytes: a.bytes + b.bytes };
  }
  if (a.kind !== 'bool' || b.kind !== 'bool') return undefined;
  if (operator === '&&') return { kind: 'bool', value: a.value && b.value };
  return operator === '||' ? { kind: 'bool', value: a.value || b.value } : undefined;
}

function arithmetic(operator: string, a: NumberConstant, b: NumberConstant): Constant | undefined {
  const { kind } = a;
  const onIntegers = INTEGER_OPERATORS[operator];
  if (onIntegers && isIntegerKind(a)) {
    const value = onIntegers(a.real.numerator, b.real.numerator);
    return value === undefined ? undefined : { ...integer(value), kind };
  }
  switch (operator) {
    case '+':
      return { kind, real: add(a.real, b.real), imaginary: add(a.imaginary, b.imaginary) };
    case '-':
      return { kind, real: subtract(a.real, b.real), imaginary: subtract(a.imaginary, b.imaginary) };
    case '*':
      return product(a, b);
    case '/':
      return quotient(a, b);
    default:
      return undefined;
  }
}

function product(a: NumberConstant, b: NumberConstant): NumberConstant {
  return {
    kind: a.kind,
    real: subtract(multiply(a.real, b.real), multiply(a.imaginary, b.imaginary)),
    imaginary: add(multiply(a.real, b.imaginary), multiply(a.imaginary, b.real)),
  };
}

function quotient(a: NumberConstant, b: NumberConstant): NumberConstant | undefined {
  if (b.imaginary.numerator === 0n) {
    if (b.real.numerator === 0n) return undefined;
    return { kind: a.kind, real: divide(a.real, b.real), imaginary: divide(a.imaginary, b.real) };
  }
  const conjugate = { ...b, imaginary: negate(b.imaginary) };
  return quotient(product(a, conjugate), product(b, conjugate));
}

export function lengthConstant(length: bigint): Constant {
  return { ...integer(length), type: basicType('int') };
}

/** Evaluates a call of a predeclared function, such as `len` or `min`, on constant operands. */
export function callBuiltin(name: string, operands: Constant[], wordBits: number): Constant | undefined {
  const [first, second] = operands;
  if (!first) return undefined;
  switch (name) {
    case 'len':
      return first.kind === 'string' ? lengthConstant(BigInt(first.bytes.length)) : undefined;
    case 'min':
    case 'max':
      return extreme(operands, name === 'min' ? -1 : 1, wordBits);
    case 'real':
    case 'imag':
      return complexPart(first, name === 'real' ? 'real' : 'imaginary');
    case 'complex':
      return second && makeComplex(first, second, wordBits);
    default:
      return undefined;
  }
}

function extreme(operands: Constant[], direction: number, wordBits: number): Constant | undefined {
  let best = operands[0];
  for (const operand of operands.slice(1)) {
    const pair = matchOperands(best, operand, wordBits);
    if (!pair) return undefined;
    best = order(pair[1], pair[0]) === direction ? pair[1] : pair[0];
  }
  return best;
}

function complexPart(operand: Constant, part: 'real' | 'imaginary'): Constant | undefined {
  const basic = basicOf(operand.type);
  if (!isNumber(operand) || (operand.type && basic?.class !== 'complex')) return undefined;
  return { kind: 'float', real: operand[part], imaginary: ZERO, type: basic && basicType(`float${basic.bits! / 2}`) };
}

function makeComplex(real: Constant, imaginary: Constant, wordBits: number): Constant | undefined {
  const [a, b] = matchOperands(real, imaginary, wordBits) ?? [];
  if (!a || !b || !isNumber(a) || !isNumber(b)) return undefined;
  const value: Constant = { kind: 'complex', real: a.real, imaginary: b.real };
  const basic = basicOf(a.type);
  if (!basic) return value;
  return basic.class === 'float' ? represent(value, basicType(`complex${basic.bits! * 2}`), wordBits) : undefined;
}
