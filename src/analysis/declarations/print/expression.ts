// Prints types and values.
import type { Code } from '../../../model/code.ts';
import { isExported } from '../../../model/id.ts';
import { withoutParens } from '../../../program/declared-names.ts';
import type { CompositeLiteral, Expr } from '../../../syntax/tree.ts';
import { printMembers, printSignature } from './declarations.ts';
import { ELISION, KEYWORD, type Printer, type Row, asComment, printRows, widthOf } from './printer.ts';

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
      return printer.append([' { ', ELISION, ' }']);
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
      return printer.write(ELISION);
  }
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

function wouldFuse(operator: string, operand: Expr): boolean {
  while (operand.kind === 'binary') operand = operand.left;
  return operand.kind === 'unary' && FUSING.has(operator + operand.operator);
}

/**
 * Prints operators of one precedence, as in `a + b - c`. `nesting` counts the enclosing operators, index brackets
 * and argument lists: inside any, arithmetic is closed up, as in `a*b + c`.
 */
function printChain(printer: Printer, chain: Binary, nesting: number): void {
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

/** Lists a chain's operands and operators. The parser balances long chains, so both sides may nest. */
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

export const FILTERED_FIELDS = 'contains filtered or unexported fields';

const LONGEST_STRING = 1000;
const START_OF_LONG_STRING = 60;
const MOST_ELEMENTS = 100;
const FILLED_LINE_WIDTH = 80;
/** A key wider than this is not aligned with its neighbours. */
const WIDEST_ALIGNED_KEY = 40;

function printString(printer: Printer, text: string): void {
  if (text.length <= LONGEST_STRING) return printer.write(['string', text]);
  const start = Array.from(text.slice(0, 2 * START_OF_LONG_STRING)).slice(0, START_OF_LONG_STRING);
  printer.append([['string', start.join('').split('\n')[0]], ELISION, ['string', text[0]]]);
}

/** Prints a composite literal. `impliedType` is its type according to the enclosing literal. */
function printComposite(printer: Printer, literal: CompositeLiteral, impliedType?: Expr): void {
  const { type, elements } = literal;
  if (type) printExpr(printer, type);
  printer.write('{');
  if (!elements) printer.write(ELISION);
  else if (elements.length > MOST_ELEMENTS) printer.write(['comment', ` /* ${elements.length} elements */ `]);
  else printElements(printer, elements, elementTypeOf(type ?? impliedType), literal.multiline === true);
  printer.write('}');
}

function elementTypeOf(type: Expr | undefined): Expr | undefined {
  return type?.kind === 'map' || type?.kind === 'slice' || type?.kind === 'array' ? type.element : undefined;
}

/** Prints a literal's elements. Without `elementType` it may be a struct's, whose keys are field names. */
function printElements(printer: Printer, all: Expr[], elementType: Expr | undefined, multiline: boolean): void {
  const shown = all.filter((element) => isShown(printer, element));
  const isFiltered = shown.length < all.length;
  const cellsOf = (element: Expr): Row => elementCells(printer, element, elementType);

  if (!multiline || all.length === 0) {
    printer.commaSeparated(shown, (element) => printer.append(joinCells(cellsOf(element))));
    if (isFiltered) printer.write(['comment', ` /* ${FILTERED_FIELDS} */ `]);
    return;
  }
  printer.indented(() => {
    const cells = shown.map(cellsOf);
    const rows = shown.every(isShortLiteral) ? filledRows(cells) : cells.map(elementRow);
    if (isFiltered) rows.push([asComment([FILTERED_FIELDS])]);
    printRows(printer, rows);
  });
}

function isShown({ scope }: Printer, element: Expr): boolean {
  if (scope.unexported || element.kind !== 'keyed' || element.key.kind !== 'name') return true;
  const key = element.key.name;
  return isExported(key) || key === 'true' || key === 'false';
}

/** The value, after the key and its colon if there is one. */
function elementCells(printer: Printer, element: Expr, elementType: Expr | undefined): Row {
  const print = (expr: Expr, impliedType?: Expr): Code =>
    printer.capture(() =>
      expr.kind === 'composite' ? printComposite(printer, expr, impliedType) : printExpr(printer, expr),
    );
  if (element.kind !== 'keyed') return [print(element, elementType)];
  const { key, value } = element;
  const keyCode = key.kind === 'name' && !elementType ? [key.name] : print(key);
  return [[...keyCode, ':'], print(value, elementType)];
}

function joinCells([first, second]: Row): Code {
  return second ? [...first, ' ', ...second] : first;
}

function elementRow(cells: Row): Row {
  const [key, value] = cells;
  const isAligned = value && widthOf(key) <= WIDEST_ALIGNED_KEY + ':'.length && widthOf(value) !== Infinity;
  return isAligned ? [key, [...value, ',']] : [[...joinCells(cells), ',']];
}

function isShortLiteral(element: Expr): boolean {
  if (element.kind === 'unary') return isShortLiteral(element.operand);
  return element.kind === 'int' || element.kind === 'float' || element.kind === 'rune';
}

function filledRows(elements: Row[]): Row[] {
  const lines: Code[] = [];
  for (const [element] of elements) {
    const line = lines.at(-1);
    if (line && widthOf(line) + widthOf(element) < FILLED_LINE_WIDTH) line.push(' ', ...element, ',');
    else lines.push([...element, ',']);
  }
  return lines.map((line) => [line]);
}
