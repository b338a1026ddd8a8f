import type { Expr, FuncType, Parameter } from '../../../syntax/tree.ts';
import { printExpr, withoutParens } from './expression.ts';
import type { Printer } from './printer.ts';

/** Prints parameters and results. With `wrap`, each parameter has its own line. */
export function printSignature(printer: Printer, { parameters, results }: FuncType, wrap = false): void {
  if (wrap) printWrappedParameters(printer, parameters);
  else printParameters(printer, parameters);
  if (results.length === 0) return;
  printer.write(' ');
  if (results.length === 1 && !results[0].names) printExpr(printer, withoutParens(results[0].type));
  else printParameters(printer, results);
}

export function printParameters(printer: Printer, parameters: Parameter[]): void {
  printer.write('(');
  printer.commaSeparated(parameters, (parameter) => printParameter(printer, parameter));
  printer.write(')');
}

export function printTypeParameters(printer: Printer, parameters: Parameter[] | undefined, of: 'type' | 'func'): void {
  if (!parameters?.length) return;
  printer.write('[');
  printer.commaSeparated(parameters, (parameter) => printParameter(printer, parameter));
  // Without the comma, `type T[P *int] …` would declare an array.
  const isSole = parameters.length === 1 && parameters[0].names?.length === 1;
  printer.write(of === 'type' && isSole && readsAsProduct(parameters[0].type) ? ',]' : ']');
}

function readsAsProduct(constraint: Expr): boolean {
  while (constraint.kind === 'binary') constraint = constraint.left;
  if (constraint.kind !== 'unary' || constraint.operator !== '*') return false;
  return ['name', 'selector', 'index'].includes(constraint.operand.kind);
}

function printWrappedParameters(printer: Printer, parameters: Parameter[]): void {
  printer.write('(');
  printer.indented(() => {
    for (const parameter of parameters) {
      printer.newline();
      printParameter(printer, parameter);
      printer.write(',');
    }
  });
  printer.write(')');
}

function printParameter(printer: Printer, { names, type, variadic }: Parameter): void {
  if (names) printer.write(`${names.join(', ')} `);
  if (variadic) printer.write('...');
  printExpr(printer, withoutParens(type));
}
