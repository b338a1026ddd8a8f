import { isUtf8 } from 'node:buffer';
import type { Constant } from './constant.ts';
import { decimalText } from './rational.ts';

/** Formats the model's `value`. Whole numbers are exact; complex numbers and invalid UTF-8 give undefined. */
export function constantValue(constant: Constant): string | undefined {
  if (constant.kind === 'bool') return String(constant.value);
  if (constant.kind === 'string') {
    const bytes = Buffer.from(constant.bytes, 'latin1');
    return isUtf8(bytes) ? bytes.toString('utf8') : undefined;
  }
  if (constant.kind === 'complex') return undefined;
  return constant.real.denominator === 1n ? String(constant.real.numerator) : decimalText(constant.real);
}

/** Formats a constant as Go source. */
export function constantLiteral(constant: Constant): string | undefined {
  const value = constantValue(constant);
  if (constant.kind === 'string') return value === undefined ? quoteBytes(constant.bytes) : JSON.stringify(value);
  if (constant.kind === 'float') return decimalText(constant.real);
  if (constant.kind !== 'complex') return value;
  const [real, imaginary] = [decimalText(constant.real), decimalText(constant.imaginary)];
  return real && imaginary && `(${real} + ${imaginary}i)`.replace('+ -', '- ');
}

function quoteBytes(bytes: string): string {
  const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${bytes.replaceAll(/["\\]/g, '\\$&').replaceAll(/[^ -~]/g, hex)}"`;
}
