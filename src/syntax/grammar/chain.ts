// Generated code joins thousands of strings with `+`. Leaning left, that tree would overflow the stack of whatever
// walks it, so long runs of an associative operator are balanced. The value and the printed text stay the same.
import { MAX_DEPTH } from '../fault.ts';
import type { Expr } from '../tree.ts';
import type { Node } from './node.ts';

/** Shorter chains lean left, as in go/ast. */
export const LONG_CHAIN = 64;

const ASSOCIATIVE = new Set(['+', '*', '|', '&', '^', '&&', '||']);

/** The operands down the left side of a binary expression, in source order. */
export function chainOperands(binary: Node): Node[] {
  const operands: Node[] = [];
  let node = binary;
  for (; node.type === 'binary_expression'; node = node.children[0]) operands.push(node.children[1]);
  operands.push(node);
  return operands.reverse();
}

/** Gives nothing if the tree would be too deep. */
export function joinChain(operands: Expr[], operators: string[]): Expr | undefined {
  let left = operands[0];
  let depth = 0;
  for (let index = 0; index < operators.length; depth++) {
    const operator = operators[index];
    let end = index + 1;
    if (operators.length > LONG_CHAIN && ASSOCIATIVE.has(operator)) while (operators[end] === operator) end++;
    left = { kind: 'binary', operator, left, right: balance(operands, index + 1, end + 1, operator) };
    index = end;
  }
  return depth > MAX_DEPTH ? undefined : left;
}

function balance(operands: Expr[], from: number, to: number, operator: string): Expr {
  if (to - from === 1) return operands[from];
  const middle = (from + to + 1) >> 1;
  const left = balance(operands, from, middle, operator);
  return { kind: 'binary', operator, left, right: balance(operands, middle, to, operator) };
}
