// Formats a constant's `value`, and its `exactValue` where the former is rounded or cannot be given.
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Constant } from '../../types/constants/constant.ts';
import { constantLiteral, constantValue } from '../../types/constants/format.ts';
import { literalValue } from '../../types/constants/literals.ts';
import type { Rational } from '../../types/constants/rational.ts';

/** The most decimal places that `value` spells out. The constants of package math have about 60. */
const MOST_PLACES = 100;

export function valuesOf(constant: Constant): Pick<ApiSymbol, 'value' | 'exactValue'> {
  const value = constantValue(constant);
  if (constant.kind === 'bool' || constant.kind === 'string') {
    return value === undefined ? { exactValue: constantLiteral(constant) } : { value };
  }
  const { real, imaginary } = constant;
  if (imaginary.numerator !== 0n)
    return { exactValue: `(${fraction(real)} + ${fraction(imaginary)}i)`.replace('+ -', '- ') };
  if (value === undefined) return { exactValue: fraction(real) };
  if (real.denominator === 1n || isExactly(value, real)) return { value };
  // A typed constant is a float64 at most, which its shortest decimal identifies.
  const decimal = constant.type ? undefined : allDigits(real);
  return decimal ? { value: decimal } : { value, exactValue: fraction(real) };
}

function fraction({ numerator, denominator }: Rational): string {
  return denominator === 1n ? String(numerator) : `${numerator}/${denominator}`;
}

function isExactly(decimal: string, { numerator, denominator }: Rational): boolean {
  const read = literalValue({ kind: 'float', text: decimal.replace(/^-/, '') });
  return read?.kind === 'float' && fraction(read.real) === `${numerator}/${denominator}`.replace(/^-/, '');
}

/** Returns a fraction's decimal, if that ends soon enough. */
function allDigits({ numerator, denominator }: Rational): string | undefined {
  const scaled = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(MOST_PLACES);
  if (scaled % denominator !== 0n) return undefined;
  const digits = String(scaled / denominator).padStart(MOST_PLACES + 1, '0');
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -MOST_PLACES)}.${digits.slice(-MOST_PLACES).replace(/0+$/, '')}`;
}
