// Binary expressions, spaced as gofmt spaces them.
import type { Expr } from '../../../syntax/tree.ts';
import { printExpr } from './expression.ts';
import { widthOf, type Printer } from './printer.ts';

type Binary = Extract<Expr, { kind: 'binary' }>;

const PRECEDENCE = new Map(
  ['||', '&&', '== != < <= > >=', '+ - | ^', '* / % << >> & &^'].flatMap((operators, index) =>
    operators.split(' ').map((operator) => [operator, index + 1] as const),
  ),
);
const ADDITIVE = 4;

/** Pairs of operators that would read as one token if they touched. */
const FUSING = new Set(['/*', '&&', '&^', '++', '--']);

/** A chain that is wider than this gets a line for each operand. */
const WIDEST_CHAIN = 100;
const MOST_OPERANDS = 100;

export function wouldFuse(operator: string, operand: Expr): boolean {
  while (operand.kind === 'binary') operand = operand.left;
  return operand.kind === 'unary' && FUSING.has(operator + operand.operator);
}

/**
 * Prints operators of one precedence, as in `a + b - c`. `nesting` counts the enclosing operators, index brackets
 * and argument lists: inside any, arithmetic is closed up, as in `a*b + c`.
 */
export function printChain(printer: Printer, chain: Binary, nesting: number): void {
  const precedence = PRECEDENCE.get(chain.operator) ?? 0;
  const { operands, operators } = flatten(chain, precedence);
  if (operands.length > MOST_OPERANDS) operands.splice(MOST_OPERANDS, Infinity, { kind: 'omitted' });

  const printed = operands.map((operand) => printer.capture(() => printExpr(printer, operand, nesting + 1)));
  const width = printed.reduce((sum, operand) => sum + widthOf(operand) + ' + '.length, 0);
  const wraps = width > WIDEST_CHAIN && width !== Infinity && operands.length > 2;
  printer.append(printed[0]);
  for (let index = 1; index < operands.length; index++) {
    const operator = operators[index - 1];
    const isSpaced = nesting === 0 || precedence < ADDITIVE || wouldFuse(operator, operands[index]);
    printer.write(isSpaced ? ` ${operator}` : operator);
    if (wraps) printer.newline();
    if (wraps || isSpaced) printer.write(wraps ? '\t' : ' ');
    printer.append(printed[index]);
  }
}

/** The parser balances long chains, so they go on to the right as well. */
function flatten(chain: Binary, precedence: number): { operands: Expr[]; operators: string[] } {
  const operands: Expr[] = [];
  const operators: string[] = [];
  const visit = (expr: Expr): void => {
    if (expr.kind !== 'binary' || PRECEDENCE.get(expr.operator) !== precedence) {
      operands.push(expr);
      return;
    }
    visit(expr.left);
    operators.push(expr.operator);
    visit(expr.right);
  };
  visit(chain);
  return { operands, operators };
}
