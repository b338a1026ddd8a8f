import type { Literal } from '../../syntax/tree.ts';
import { type Constant, integer } from './constant.ts';
import { MAX_BITS, type Rational, ZERO, rational, scaled, tooLarge } from './rational.ts';

const ESCAPE = /\\(?:x(\w\w)|([0-7]{3})|u(\w{4})|U(\w{8})|(.))/g;
const SIMPLE_ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const INTEGER = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/;
const DECIMAL_FLOAT = /^(\d*)\.?(\d*)(?:e([-+]?\d+))?$/;
const HEX_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)$/;

/** Returns the value of a literal, or undefined if it is malformed. */
export function literalValue({ kind, text }: Literal): Constant | undefined {
  if (kind === 'string') return { kind, bytes: decodeString(text) };
  if (kind === 'rune') return runeValue(text);
  if (text.length > MAX_BITS) throw tooLarge();
  const digits = text.replaceAll('_', '').toLowerCase();
  if (kind === 'int') return intValue(digits);
  const value = numberValue(kind === 'imaginary' ? digits.slice(0, -1) : digits);
  if (!value) return undefined;
  return kind === 'float' ? { kind, real: value, imaginary: ZERO } : { kind: 'complex', real: ZERO, imaginary: value };
}

/** The bytes of a string literal, one character for each. */
export function decodeString(literal: string): string {
  const bytes = utf8Bytes(literal.slice(1, -1));
  if (literal.startsWith('`')) return bytes;
  return bytes.replaceAll(ESCAPE, (_, hex?: string, octal?: string, short?: string, long?: string, other = '') => {
    if (hex || octal) return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
    if (short || long) return encodeRune(BigInt(parseInt(short ?? long!, 16) || 0));
    return SIMPLE_ESCAPES[other] ?? other;
  });
}

/** Encodes a code point as UTF-8. An invalid one becomes the replacement character. */
export function encodeRune(codePoint: bigint): string {
  return utf8Bytes(codePoint >= 0n && codePoint <= 0x10ffffn ? String.fromCodePoint(Number(codePoint)) : '\uFFFD');
}

function utf8Bytes(text: string): string {
  return /^[ -~]*$/.test(text) ? text : Buffer.from(text, 'utf8').toString('latin1');
}

function runeValue(text: string): Constant | undefined {
  const bytes = decodeString(text);
  const character = bytes.length === 1 ? bytes : Buffer.from(bytes, 'latin1').toString('utf8');
  return [...character].length === 1 ? integer(BigInt(character.codePointAt(0)!), 'rune') : undefined;
}

function intValue(digits: string): Constant | undefined {
  const prefixed = /^0\d/.test(digits) ? `0o${digits.slice(1)}` : digits;
  return INTEGER.test(prefixed) ? integer(BigInt(prefixed)) : undefined;
}

function numberValue(digits: string): Rational | undefined {
  if (INTEGER.test(digits)) return rational(BigInt(digits));
  const hex = HEX_FLOAT.exec(digits);
  if (hex) return scaled(BigInt(`0x0${hex[1]}${hex[2]}`), 2n, Number(hex[3]) - 4 * hex[2].length);
  const decimal = DECIMAL_FLOAT.exec(digits);
  return decimal
    ? scaled(BigInt(decimal[1] + decimal[2]), 10n, Number(decimal[3] ?? 0) - decimal[2].length)
    : undefined;
}
