import type { Expr } from '../../../syntax/tree.ts';
import { printChain, wouldFuse } from './chain.ts';
import { printComposite, printString } from './literals.ts';
import { printMembers } from './members.ts';
import { ELLIPSIS, KEYWORD, type Printer } from './printer.ts';
import { printSignature } from './signature.ts';

type OfKind<Kind> = Extract<Expr, { kind: Kind }>;

/** Prints a type or a value. */
export function printExpr(printer: Printer, expr: Expr, nesting = 0): void {
  switch (expr.kind) {
    case 'name':
      return printer.write(printer.typeParameters?.has(expr.name) ? expr.name : printer.scope.name(expr.name));
    case 'selector':
      return printSelector(printer, expr, nesting);
    case 'paren':
      return enclose(printer, '(', withoutParens(expr), ')', Math.max(0, nesting - 1));
    case 'unary':
      printer.write(wouldFuse(expr.operator, expr.operand) ? `${expr.operator} ` : expr.operator);
      return printExpr(printer, expr.operand, expr.operator === '*' ? 0 : nesting);
    case 'binary':
      return printChain(printer, expr, nesting);
    case 'call':
      return printCall(printer, expr, expr.arguments.length > 1 ? nesting + 1 : nesting);
    case 'index':
      printExpr(printer, expr.operand);
      printer.write('[');
      printer.commaSeparated(expr.indices, (index) => printExpr(printer, index, nesting + 1));
      return printer.write(']');
    case 'slicing':
      return printSlicing(printer, expr, nesting);
    case 'assertion':
      printExpr(printer, expr.operand, nesting);
      return enclose(printer, '.(', expr.type, ')');
    case 'keyed':
      printExpr(printer, expr.key);
      printer.write(': ');
      return printExpr(printer, expr.value);
    case 'closure':
      printExpr(printer, expr.signature);
      return printer.append([' { ', ELLIPSIS, ' }']);
    case 'array':
      if (expr.length) enclose(printer, '[', expr.length, ']');
      else printer.write('[...]');
      return printExpr(printer, expr.element);
    case 'slice':
      printer.write('[]');
      return printExpr(printer, expr.element);
    case 'map':
      printer.write(KEYWORD.map);
      enclose(printer, '[', expr.key, ']');
      return printExpr(printer, expr.element);
    case 'chan':
      if (expr.direction === 'receive') printer.write('<-');
      printer.write(KEYWORD.chan);
      printer.write(expr.direction === 'send' ? '<- ' : ' ');
      return printExpr(printer, expr.element);
    case 'func':
      printer.write(KEYWORD.func);
      return printSignature(printer, expr);
    case 'struct':
    case 'interface':
      return printMembers(printer, expr);
    case 'composite':
      return printComposite(printer, expr);
    case 'string':
      return printString(printer, expr.text);
    case 'rune':
      return printer.write(['string', expr.text]);
    case 'int':
    case 'float':
    case 'imaginary':
      return printer.write(['number', normalNumber(expr.text)]);
    case 'omitted':
      return printer.write(ELLIPSIS);
  }
}

export function withoutParens(expr: Expr): Expr {
  while (expr.kind === 'paren') expr = expr.operand;
  return expr;
}

function enclose(printer: Printer, open: string, expr: Expr, close: string, nesting = 0): void {
  printer.write(open);
  printExpr(printer, expr, nesting);
  printer.write(close);
}

function printSelector(printer: Printer, { operand, name }: OfKind<'selector'>, nesting: number): void {
  const mayBePackage = operand.kind === 'name' && !printer.typeParameters?.has(operand.name);
  const imported = mayBePackage ? printer.scope.imported(operand.name, name) : undefined;
  if (imported) printer.write(imported[0]);
  else printExpr(printer, operand, nesting);
  printer.write('.');
  printer.write(imported ? imported[1] : name);
}

function printCall(printer: Printer, call: OfKind<'call'>, nesting: number): void {
  const { callee } = call;
  const isAmbiguous = callee.kind === 'func' || (callee.kind === 'chan' && callee.direction === 'receive');
  if (isAmbiguous) enclose(printer, '(', callee, ')');
  else printExpr(printer, callee, nesting);
  printer.write('(');
  printer.commaSeparated(call.arguments, (argument) => printExpr(printer, argument, nesting));
  printer.write(call.spread ? '...)' : ')');
}

function printSlicing(printer: Printer, { operand, bounds }: OfKind<'slicing'>, nesting: number): void {
  const given = bounds.filter((bound) => bound !== null);
  const space = nesting === 0 && given.length > 1 && given.some((bound) => bound.kind === 'binary') ? ' ' : '';
  printExpr(printer, operand);
  printer.write('[');
  bounds.forEach((bound, index) => {
    if (index > 0) printer.write(`${bounds[index - 1] ? space : ''}:${bound ? space : ''}`);
    if (bound) printExpr(printer, bound, nesting + 1);
  });
  printer.write(']');
}

/** Prefixes and exponents go to lower case; hexadecimal digits stay as they are. */
function normalNumber(text: string): string {
  return /^0x/i.test(text) ? text.replace('X', 'x').replace('P', 'p') : text.toLowerCase();
}
