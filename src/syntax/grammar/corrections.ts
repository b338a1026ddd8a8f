// Corrects tree-sitter's expression trees where they would be too deep, or differ from Go's.
import { MAX_DEPTH } from '../error.ts';
import type { Expr } from '../tree.ts';
import type { GrammarNode } from './tree-sitter.ts';

/** The length above which a chain of operators is balanced. Shorter chains lean left, as in go/ast. */
export const LONG_CHAIN = 64;

const ASSOCIATIVE = new Set(['+', '*', '|', '&', '^', '&&', '||']);

/** The operands down the left side of a binary expression, in source order. */
export function chainOperands(binary: GrammarNode): GrammarNode[] {
  const operands: GrammarNode[] = [];
  let node = binary;
  for (; node.type === 'binary_expression'; node = node.children[0]) operands.push(node.children[1]);
  operands.push(node);
  return operands.reverse();
}

/**
 * Joins operands with binary operators, or returns undefined if the tree would be too deep. Generated code joins
 * thousands of strings with `+`, so long runs of an associative operator are balanced to spare the stack. The value and
 * the printed text stay the same.
 */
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

/** Applies an index beneath any prefix, which the grammar may bind too tightly: `[]G[T]` is not `([]G)[T]`. */
export function applyIndex(operand: Expr, indices: Expr[]): Expr {
  switch (operand.kind) {
    case 'unary':
      return { ...operand, operand: applyIndex(operand.operand, indices) };
    case 'array':
    case 'slice':
    case 'map':
    case 'chan':
      return { ...operand, element: applyIndex(operand.element, indices) };
    case 'func':
      return { ...operand, results: operand.results.map(({ type }) => ({ type: applyIndex(type, indices) })) };
    default:
      return { kind: 'index', operand, indices };
  }
}

/** Applies a call beneath any prefix: `*[]T(x)` is not `(*[]T)(x)`, nor `<-chan T(x)` `(<-chan T)(x)`. */
export function applyCall(base: Expr, values: Expr[], spread: boolean): Expr {
  return underPrefixes(base, (callee) => {
    if (callee.kind === 'chan' && callee.direction === 'receive') {
      return { kind: 'unary', operator: '<-', operand: applyCall({ ...callee, direction: 'both' }, values, spread) };
    }
    return spread ? { kind: 'call', callee, arguments: values, spread } : { kind: 'call', callee, arguments: values };
  });
}

export function underPrefixes(base: Expr, apply: (operand: Expr) => Expr): Expr {
  return base.kind === 'unary' ? { ...base, operand: underPrefixes(base.operand, apply) } : apply(base);
}
