// The insides of struct and interface types.
import type { Code, Span } from '../../../model/code.ts';
import { isExported } from '../../../model/id.ts';
import type { Expr, Field, InterfaceType, StructType } from '../../../syntax/tree.ts';
import { addDocRows, asComment, onOneLine } from './comments.ts';
import { printExpr } from './expression.ts';
import { FILTERED_FIELDS } from './literals.ts';
import { KEYWORD, widthOf, type Printer, type Scope } from './printer.ts';
import { printSignature } from './signature.ts';
import { printRows, type Row } from './table.ts';

type Literal = StructType | InterfaceType;

const FILTERED_METHODS = 'contains filtered or unexported methods';
/** gofmt's limit for the type in `struct{ W, H int }`. */
const WIDEST_ONE_LINE_TYPE = 30;

/** The name in `T`, `*T`, `p.T` or `T[A]`. */
export function baseName(type: Expr): string | undefined {
  if (type.kind === 'name' || type.kind === 'selector') return type.name;
  const wraps = type.kind === 'paren' || type.kind === 'index' || (type.kind === 'unary' && type.operator === '*');
  return wraps ? baseName(type.operand) : undefined;
}

/** With `owner`, the members are that type's symbols, which show their own docs. */
export function printMembers(printer: Printer, literal: Literal, owner?: string): void {
  const { scope } = printer;
  const fields: Field[] = [];
  let isFiltered = false;
  for (const field of literal.fields) {
    const shown = shownPart(scope, literal, field);
    if (shown) fields.push(shown);
    isFiltered ||= shown !== field;
  }

  printer.write(KEYWORD[literal.kind]);
  if (literal.fields.length === 0) return printer.write('{}');
  if (!isFiltered && fitsOneLine(printer, literal)) {
    printer.write('{ ');
    printMember(printer, literal, fields[0], owner);
    return printer.write(' }');
  }
  printer.write(' {');
  printer.indented(() => {
    const rows = memberRows(printer, literal, fields, owner);
    if (isFiltered) rows.push([asComment([literal.kind === 'struct' ? FILTERED_FIELDS : FILTERED_METHODS])]);
    printRows(printer, rows);
  });
  printer.write('}');
}

/** One field or method, without alignment and comments. */
export function printMember(printer: Printer, literal: Literal, field: Field, owner: string | undefined): void {
  if (field.names) printNames(printer, field, owner);
  if (field.names && literal.kind === 'struct') printer.write(' ');
  printMemberType(printer, literal, field);
  if (field.tag) printer.append([' ', ['string', field.tag]]);
}

function shownPart(scope: Scope, literal: Literal, field: Field): Field | undefined {
  if (scope.unexported) return field;
  if (field.names) {
    if (field.names.every(({ name }) => isExported(name))) return field;
    const names = field.names.filter(({ name }) => isExported(name));
    return names.length > 0 ? { ...field, names } : undefined;
  }
  const name = baseName(field.type);
  if (name === undefined || isExported(name)) return field;
  return literal.kind === 'interface' && scope.isPredeclared(name) ? field : undefined;
}

function fitsOneLine(printer: Printer, literal: Literal): boolean {
  if (literal.multiline || literal.fields.length > 1) return false;
  const [{ names, type, tag, comment }] = literal.fields;
  // A nested literal is ruled out unmeasured, or each level would be printed twice by the one above.
  if (tag || comment || depthExceeds(type, WIDEST_ONE_LINE_TYPE / 'struct{}'.length)) return false;
  return widthOf(printer.capture(() => printExpr(printer, type))) + (names ? 1 : 0) <= WIDEST_ONE_LINE_TYPE;
}

/** Whether struct and interface literals are nested more than `limit` deep in a piece of syntax. */
function depthExceeds(node: unknown, limit: number): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const remaining = 'fields' in node ? limit - 1 : limit;
  return remaining < 0 || Object.values(node).some((child) => depthExceeds(child, remaining));
}

function memberRows(printer: Printer, literal: Literal, fields: Field[], owner: string | undefined): Row[] {
  const rows: Row[] = [];
  let previousLostDoc = false;
  for (const field of fields) {
    const isSymbol = owner !== undefined && (field.names ? field.names[0].name !== '_' : literal.kind === 'struct');
    // The blank lines that set a doc comment apart go with it.
    const losesDoc = isSymbol && field.doc !== undefined;
    if (field.spaced && rows.length > 0 && !losesDoc && !previousLostDoc) rows.push([]);
    previousLostDoc = losesDoc;

    if (!isSymbol) addDocRows(rows, printer.scope, field.doc);
    const commentIsItsDoc = isSymbol && !field.doc;
    const comment = field.comment && !commentIsItsDoc ? asComment(onOneLine(printer.scope, field.comment)) : undefined;
    rows.push(memberCells(printer, literal, field, owner, comment));
  }
  return rows;
}

function memberCells(printer: Printer, literal: Literal, field: Field, owner?: string, comment?: Code): Row {
  const row: Row = [];
  if (literal.kind === 'interface') {
    row.push(printer.capture(() => printMember(printer, literal, field, owner)));
  } else {
    if (field.names) row.push(printer.capture(() => printNames(printer, field, owner)));
    row.push(printer.capture(() => printExpr(printer, field.type)));
    // Empty cells put tags and comments into the columns that gofmt uses.
    if (field.names ? field.tag : comment && !field.tag) row.push([]);
    if (field.tag) row.push([['string', field.tag]]);
  }
  if (comment) row.push(comment);
  return row;
}

function printNames(printer: Printer, field: Field, owner: string | undefined): void {
  const spanOf = (name: string): Span => (owner && name !== '_' ? ['name', name, `${owner}.${name}`] : name);
  printer.commaSeparated(field.names ?? [], ({ name }) => printer.write(spanOf(name)));
}

function printMemberType(printer: Printer, literal: Literal, { names, type }: Field): void {
  if (literal.kind === 'interface' && names && type.kind === 'func') printSignature(printer, type);
  else printExpr(printer, type);
}
