import type { Basic, Type } from '../type.ts';
import { underlying } from '../underlying.ts';
import { type Constant, type NumberConstant, integer, isIntegerKind, isNumber, wholeValue } from './constant.ts';
import { encodeRune } from './literals.ts';
import { ZERO, roundToFloat } from './rational.ts';

export function basicOf(type: Type | undefined): Basic | undefined {
  const shape = type && underlying(type);
  return shape?.kind === 'basic' ? shape : undefined;
}

/** Converts a constant to `type` as an assignment does, rounding floats. Returns undefined if it does not fit. */
export function represent(constant: Constant, type: Type, wordBits: number): Constant | undefined {
  const basic = basicOf(type);
  if (!basic) return undefined;
  if (!isNumber(constant)) return constant.kind === basic.class ? { ...constant, type } : undefined;
  const number = representNumber(constant, basic, basic.bits ?? wordBits);
  return number && { ...number, type };
}

/** Evaluates the conversion `T(x)`, which unlike `represent` also turns an integer into a string. */
export function convert(constant: Constant, type: Type, wordBits: number): Constant | undefined {
  if (basicOf(type)?.class !== 'string' || !isIntegerKind(constant)) return represent(constant, type, wordBits);
  return { kind: 'string', bytes: encodeRune(wholeValue(constant)!), type };
}

function representNumber(constant: NumberConstant, basic: Basic, bits: number): NumberConstant | undefined {
  switch (basic.class) {
    case 'signed':
    case 'unsigned': {
      const value = wholeValue(constant);
      const wrap = basic.class === 'signed' ? BigInt.asIntN : BigInt.asUintN;
      return value !== undefined && wrap(bits, value) === value ? integer(value) : undefined;
    }
    case 'float': {
      const real = roundToFloat(constant.real, bits === 32 ? 32 : 64);
      return real && constant.imaginary.numerator === 0n ? { kind: 'float', real, imaginary: ZERO } : undefined;
    }
    case 'complex': {
      const real = roundToFloat(constant.real, bits === 64 ? 32 : 64);
      const imaginary = roundToFloat(constant.imaginary, bits === 64 ? 32 : 64);
      return real && imaginary && { kind: 'complex', real, imaginary };
    }
    default:
      return undefined;
  }
}
