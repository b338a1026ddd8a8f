// Which binary operators gofmt surrounds with spaces: it closes up those that bind tightest, as in `a*b + c`.
import type { Expr } from '../../syntax/tree.ts';

export type Binary = Extract<Expr, { kind: 'binary' }>;

const ADDITIVE = 4;
const MULTIPLICATIVE = 5;

const PRECEDENCE = new Map(
  ['||', '&&', '== != < <= > >=', '+ - | ^', '* / % << >> & &^'].flatMap((operators, index) =>
    operators.split(' ').map((operator) => [operator, index + 1] as const),
  ),
);

/** Pairs of operators that would read as one token if they touched. */
const FUSING = new Set(['/*', '&&', '&^', '++', '--']);

export function wouldFuse(operator: string, operand: Expr): boolean {
  return operand.kind === 'unary' && FUSING.has(operator + operand.operator);
}

export function precedenceOf(expr: Binary): number {
  return PRECEDENCE.get(expr.operator) ?? 0;
}

/** `nesting` counts the enclosing operators, index brackets and argument lists. */
export function isSpaced(expr: Binary, nesting: number): boolean {
  const precedence = precedenceOf(expr);
  if (precedence < ADDITIVE) return true;

  let mixed = false;
  let tightestFusing = 0;
  const unvisited = [expr];
  for (let next = unvisited.pop(); next; next = unvisited.pop()) {
    mixed ||= precedenceOf(next) !== precedence;
    if (wouldFuse(next.operator, next.right)) tightestFusing = Math.max(tightestFusing, precedenceOf(next));
    if (next.left.kind === 'binary') unvisited.push(next.left);
    if (next.right.kind === 'binary') unvisited.push(next.right);
  }
  if (tightestFusing > 0) return precedence <= tightestFusing;
  return nesting === 0 && !(mixed && precedence === MULTIPLICATIVE);
}
