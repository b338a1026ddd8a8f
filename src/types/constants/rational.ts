// Exact fractions, as Go's constant arithmetic needs.
import { LimitError } from '../limits.ts';

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  numerator: bigint;
  denominator: bigint;
}

/** The size limit of a number. The compiler stops integers at 512 bits, but tiny floats need large denominators. */
export const MAX_BITS = 16_384;
const TOO_LARGE = 1n << BigInt(MAX_BITS);

export function tooLarge(): LimitError {
  return new LimitError(`its value needs more than ${MAX_BITS} bits`);
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  const divisor = denominator === 1n ? 1n : gcd(abs(numerator), abs(denominator)) * (denominator < 0n ? -1n : 1n);
  const result = { numerator: numerator / divisor, denominator: denominator / divisor };
  if (abs(result.numerator) >= TOO_LARGE || result.denominator >= TOO_LARGE) throw tooLarge();
  return result;
}

export const ZERO: Rational = rational(0n);

export function add(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function negate({ numerator, denominator }: Rational): Rational {
  return { numerator: -numerator, denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function compare(a: Rational, b: Rational): number {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return Number(difference > 0n) - Number(difference < 0n);
}

/** Returns `mantissa × base ^ exponent`. */
export function scaled(mantissa: bigint, base: bigint, exponent: number): Rational {
  if (mantissa === 0n) return ZERO;
  if (Math.abs(exponent) > 2 * MAX_BITS) throw tooLarge();
  const power = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? rational(mantissa, power) : rational(mantissa * power);
}

const FLOAT_FORMATS = {
  32: { precision: 24, minExponent: -149, maxExponent: 104 },
  64: { precision: 53, minExponent: -1074, maxExponent: 971 },
} as const;

/** The nearest float, ties to even, as `mantissa × 2 ^ exponent`. Undefined on overflow. */
function nearestFloat(value: Rational, bits: 32 | 64): { mantissa: bigint; exponent: number } | undefined {
  const { precision, minExponent, maxExponent } = FLOAT_FORMATS[bits];
  const magnitude = abs(value.numerator);
  const estimate = bitLength(magnitude) - bitLength(value.denominator) - precision;
  for (let exponent = Math.max(estimate, minExponent); exponent <= maxExponent; exponent++) {
    const dividend = exponent < 0 ? magnitude << BigInt(-exponent) : magnitude;
    const divisor = exponent < 0 ? value.denominator : value.denominator << BigInt(exponent);
    const mantissa = divideToEven(dividend, divisor);
    if (bitLength(mantissa) <= precision) return { mantissa: value.numerator < 0n ? -mantissa : mantissa, exponent };
  }
  return undefined;
}

export function roundToFloat(value: Rational, bits: 32 | 64): Rational | undefined {
  const float = nearestFloat(value, bits);
  return float && scaled(float.mantissa, 2n, float.exponent);
}

/** The shortest decimal that reads back as the nearest float64. Undefined on overflow. */
export function decimalText(value: Rational): string | undefined {
  const float = nearestFloat(value, 64);
  if (!float) return undefined;
  // Scale in two steps, since a power routine may be inexact near 2 ** -1074.
  const half = Math.trunc(float.exponent / 2);
  return String(Number(float.mantissa) * 2 ** half * 2 ** (float.exponent - half));
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRemainder = (dividend % divisor) * 2n;
  const roundsUp = twiceRemainder > divisor || (twiceRemainder === divisor && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
