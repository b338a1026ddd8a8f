// The predeclared functions that give constants.
import { basicType } from '../predeclared.ts';
import { type Constant, integer, isNumber } from './constant.ts';
import { basicOf, represent } from './convert.ts';
import { matchOperands, order } from './operators.ts';
import { ZERO } from './rational.ts';

export function lengthConstant(length: bigint): Constant {
  return { ...integer(length), type: basicType('int') };
}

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
