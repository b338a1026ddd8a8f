// Prints function and type declarations, with their signatures and members.
import type { Code, Span } from '../../../model/code.ts';
import { isExported } from '../../../model/id.ts';
import { baseName, literalOf, withoutParens } from '../../../program/declared-names.ts';
import type {
  Expr,
  Field,
  FuncDeclaration,
  FuncType,
  InterfaceType,
  Parameter,
  StructType,
  TypeSpec,
} from '../../../syntax/tree.ts';
import { FILTERED_FIELDS, printExpr } from './expression.ts';
import {
  KEYWORD,
  Printer,
  type Row,
  type Scope,
  addDocRows,
  asComment,
  onOneLine,
  printRows,
  widthOf,
} from './printer.ts';

/** A function that is wider than this gets a line for each parameter. */
const WIDEST_FUNC = 140;

export function printFunc(scope: Scope, func: FuncDeclaration, symbol: string): Code {
  const code = printFuncAs(scope, func, symbol, false);
  if (func.signature.parameters.length < 2) return code;
  const width = widthOf(code);
  return width > WIDEST_FUNC && width !== Infinity ? printFuncAs(scope, func, symbol, true) : code;
}

export function printType(scope: Scope, spec: TypeSpec): Code {
  const printer = new Printer(scope, typeParameterNames(spec.typeParameters));
  printer.append([KEYWORD.type, ' ', ['name', spec.name, spec.name]]);
  printTypeParameters(printer, spec.typeParameters, 'type');
  printer.write(spec.alias ? ' = ' : ' ');
  const literal = literalOf(spec);
  if (literal) printMembers(printer, literal, spec.name);
  else printExpr(printer, spec.type);
  return printer.finish();
}

/** A field or an interface's method on its own. */
export function printTypeMember(scope: Scope, owner: TypeSpec, field: Field): Code {
  const printer = new Printer(scope, typeParameterNames(owner.typeParameters));
  printMember(printer, literalOf(owner)!, field, owner.name);
  return printer.finish();
}

/** The type parameters that a function declares, in its receiver too. */
export function typeParametersInScope({ typeParameters, receiver }: FuncDeclaration): Set<string> | undefined {
  const own = typeParameterNames(typeParameters);
  const ofReceiver = receiver && receiverTypeParameters(receiver.type);
  return ofReceiver ? new Set([...ofReceiver, ...(own ?? [])]) : own;
}

function printFuncAs(scope: Scope, func: FuncDeclaration, symbol: string, wrap: boolean): Code {
  const printer = new Printer(scope, typeParametersInScope(func));
  printer.write(KEYWORD.func);
  printer.write(' ');
  if (func.receiver) {
    printParameters(printer, [func.receiver]);
    printer.write(' ');
  }
  printer.write(['name', func.name, symbol]);
  printTypeParameters(printer, func.typeParameters, 'func');
  printSignature(printer, func.signature, wrap);
  return printer.finish();
}

function typeParameterNames(parameters: Parameter[] | undefined): Set<string> | undefined {
  return parameters && new Set(parameters.flatMap(({ names }) => names ?? []));
}

function receiverTypeParameters(type: Expr): string[] | undefined {
  if (type.kind === 'paren' || type.kind === 'unary') return receiverTypeParameters(type.operand);
  if (type.kind !== 'index') return undefined;
  return type.indices.flatMap((index) => (index.kind === 'name' ? [index.name] : []));
}

/** Prints parameters and results. With `wrap`, each parameter has its own line. */
export function printSignature(printer: Printer, { parameters, results }: FuncType, wrap = false): void {
  if (wrap) printWrappedParameters(printer, parameters);
  else printParameters(printer, parameters);
  if (results.length === 0) return;
  printer.write(' ');
  if (results.length === 1 && !results[0].names) printExpr(printer, withoutParens(results[0].type));
  else printParameters(printer, results);
}

function printParameters(printer: Printer, parameters: Parameter[]): void {
  printer.write('(');
  printer.commaSeparated(parameters, (parameter) => printParameter(printer, parameter));
  printer.write(')');
}

function printTypeParameters(printer: Printer, parameters: Parameter[] | undefined, of: 'type' | 'func'): void {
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

type Literal = StructType | InterfaceType;

const FILTERED_METHODS = 'contains filtered or unexported methods';
/** gofmt's limit for the type in `struct{ W, H int }`. */
const WIDEST_ONE_LINE_TYPE = 30;

/** Prints a struct or interface literal. With `owner`, its members are symbols, which show their own docs. */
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
function printMember(printer: Printer, literal: Literal, field: Field, owner: string | undefined): void {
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
