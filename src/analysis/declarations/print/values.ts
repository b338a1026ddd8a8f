// const and var declarations.
import { codeText, type Code, type Span } from '../../../model/code.ts';
import type { Expr, Name, ValueDeclaration, ValueSpec } from '../../../syntax/tree.ts';
import { addDocRows, asComment, onOneLine } from './comments.ts';
import { printExpr, withoutParens } from './expression.ts';
import { shownLines, type ValueLine } from './hidden-values.ts';
import { KEYWORD, Printer, widthOf, type Scope } from './printer.ts';
import { printRows, type Row } from './table.ts';

/** What is known of the names that a declaration declares. */
export interface ValueFacts {
  isListed(name: Name): boolean;
  /** A constant's value as Go source. */
  constant(name: string): string | undefined;
  variableType(name: string): Code | undefined;
}

const WIDEST_REMARK = 80;
const COMMENT_COLUMN = 3;

export function printValues(scope: Scope, declaration: ValueDeclaration, facts: ValueFacts): Code {
  const printer = new Printer(scope);
  const lines = shownLines(declaration, facts.isListed);
  printer.append([KEYWORD[declaration.kind], ' ']);
  if (declaration.parenthesized) {
    printer.write('(');
    printer.indented(() => printRows(printer, groupRows(printer, declaration, lines, facts)));
    printer.write(')');
  } else if (lines[0] && 'spec' in lines[0]) {
    const cells = specCells(printer, declaration, lines[0].spec, facts, false).filter((cell) => cell.length > 0);
    cells.forEach((cell, index) => printer.append(index > 0 ? [' ', ...cell] : cell));
  }
  return printer.finish();
}

function groupRows(printer: Printer, declaration: ValueDeclaration, lines: ValueLine[], facts: ValueFacts): Row[] {
  const rows: Row[] = [];
  const typeColumn = typeColumns(lines);
  lines.forEach((line, index) => {
    if ('skipped' in line) {
      rows.push([asComment([`${line.skipped} ${line.skipped === 1 ? 'constant' : 'constants'} not shown`])]);
      return;
    }
    if (line.spec.spaced && rows.length > 0) rows.push([]);
    addDocRows(rows, printer.scope, line.spec.doc);
    rows.push(specCells(printer, declaration, line.spec, facts, typeColumn[index]));
  });
  return rows;
}

/** In a run of specs with values, all leave room for a type if one has it. */
function typeColumns(lines: ValueLine[]): boolean[] {
  const specs = lines.map((line) => ('spec' in line ? line.spec : undefined));
  const hasColumn = specs.map((spec) => spec?.type !== undefined);
  const spread = (from: number, to: number): void => {
    if (specs[from]?.values && specs[to]?.values) hasColumn[to] ||= hasColumn[from];
  };
  for (let index = 1; index < specs.length; index++) spread(index - 1, index);
  for (let index = specs.length - 1; index > 0; index--) spread(index, index - 1);
  return hasColumn;
}

function specCells(
  printer: Printer,
  declaration: ValueDeclaration,
  spec: ValueSpec,
  facts: ValueFacts,
  typeColumn: boolean,
): Row {
  const { names, type, values } = spec;
  const spanOf = (name: Name): Span => (facts.isListed(name) ? ['name', name.name, name.name] : '_');
  const row = [printer.capture(() => printer.commaSeparated(names, (name) => printer.write(spanOf(name))))];
  if (type) row.push(printer.capture(() => printExpr(printer, type)));
  else if (typeColumn) row.push([]);
  const assigned =
    values && printer.capture(() => printer.commaSeparated(values, (value) => printExpr(printer, value)));
  if (assigned) row.push(['= ', ...assigned]);

  const remark = declaration.kind === 'const' ? valueRemark(spec, assigned, facts) : typeRemark(spec, assigned, facts);
  const words = onOneLine(printer.scope, spec.comment);
  if (remark.length === 0 && words.length === 0) return row;
  while (row.length < COMMENT_COLUMN) row.push([]);
  row.push(asComment(remark.length > 0 && words.length > 0 ? [...remark, '; ', ...words] : [...remark, ...words]));
  return row;
}

/** `= 6`, where neither the source nor its comment shows the value. */
function valueRemark({ names, values, comment }: ValueSpec, assigned: Code | undefined, facts: ValueFacts): Code {
  const literals = names.map((name) => (facts.isListed(name) ? facts.constant(name.name) : '_'));
  if (literals.includes(undefined) || literals.every((literal) => literal === '_')) return [];
  const text = literals.join(', ');
  if (text.length > WIDEST_REMARK || (assigned && codeText(assigned) === text)) return [];
  if (comment && spellsSame(comment.trim(), text)) return [];
  return values?.every((value, index) => showsValue(value, literals[index])) ? [] : [`= ${text}`];
}

function showsValue(value: Expr, literal: string | undefined): boolean {
  if ('text' in value) return true;
  if (value.kind === 'paren' || (value.kind === 'unary' && '+-'.includes(value.operator))) {
    return showsValue(value.operand, literal);
  }
  // `Errno(0x2)` shows its value, and `len("ab")` does not.
  const argument = value.kind === 'call' && value.arguments.length === 1 ? value.arguments[0] : undefined;
  if (!argument || !('text' in argument)) return false;
  return literal !== undefined && spellsSame(argument.text, literal);
}

function spellsSame(text: string, literal: string): boolean {
  return text === literal || Number(text) === Number(literal);
}

/** `type error`, where the source does not show the type. */
function typeRemark({ names, type, values }: ValueSpec, assigned: Code | undefined, facts: ValueFacts): Code {
  if (type || !assigned || values?.every(showsType)) return [];
  const remark: Code = [];
  for (const name of names) {
    const inferred = facts.isListed(name) ? facts.variableType(name.name) : ['_'];
    if (!inferred) return [];
    remark.push(remark.length === 0 ? 'type ' : ', ', ...inferred);
  }
  const isConversion = codeText(assigned).startsWith(`${codeText(remark.slice(1))}(`);
  return isConversion || widthOf(remark) > WIDEST_REMARK ? [] : remark;
}

function showsType(value: Expr): boolean {
  const bare = withoutParens(value);
  if (bare.kind === 'unary' && bare.operator === '&') return showsType(bare.operand);
  return bare.kind === 'composite' || bare.kind === 'closure';
}
