import type { Code } from '../../../model/code.ts';
import { isExported } from '../../../model/id.ts';
import type { CompositeLiteral, Expr } from '../../../syntax/tree.ts';
import { asComment } from './comments.ts';
import { printExpr } from './expression.ts';
import { ELLIPSIS, widthOf, type Printer } from './printer.ts';
import { printRows, type Row } from './table.ts';

export const FILTERED_FIELDS = 'contains filtered or unexported fields';

const LONGEST_STRING = 1000;
const START_OF_LONG_STRING = 60;
const MOST_ELEMENTS = 100;
const FILLED_LINE_WIDTH = 80;
/** A key wider than this is not aligned with its neighbours. */
const WIDEST_ALIGNED_KEY = 40;

export function printString(printer: Printer, text: string): void {
  if (text.length <= LONGEST_STRING) return printer.write(['string', text]);
  const start = Array.from(text.slice(0, 2 * START_OF_LONG_STRING)).slice(0, START_OF_LONG_STRING);
  printer.append([['string', start.join('').split('\n')[0]], ELLIPSIS, ['string', text[0]]]);
}

/** `impliedType` is what the enclosing literal says of this one's type. */
export function printComposite(printer: Printer, literal: CompositeLiteral, impliedType?: Expr): void {
  const { type, elements } = literal;
  if (type) printExpr(printer, type);
  printer.write('{');
  if (!elements) printer.write(ELLIPSIS);
  else if (elements.length > MOST_ELEMENTS) printer.write(['comment', ` /* ${elements.length} elements */ `]);
  else printElements(printer, elements, elementTypeOf(type ?? impliedType), literal.multiline === true);
  printer.write('}');
}

function elementTypeOf(type: Expr | undefined): Expr | undefined {
  return type?.kind === 'map' || type?.kind === 'slice' || type?.kind === 'array' ? type.element : undefined;
}

/** Without `elementType` the literal may be a struct's, whose keys are field names. */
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
