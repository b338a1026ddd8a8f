// Prints const and var declarations. Hidden names are left out in a way that keeps the meaning of the rest.
import { type Code, type Span, codeText } from '../../../model/code.ts';
import { withoutParens } from '../../../program/declared-names.ts';
import type { Expr, Name, ValueDeclaration, ValueSpec } from '../../../syntax/tree.ts';
import { printExpr } from './expression.ts';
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

/** What is known of the names that a declaration declares. */
export interface ValueFacts {
  isDocumented(name: Name): boolean;
  /** A constant's value as Go source. */
  constant(name: string): string | undefined;
  variableType(name: string): Code | undefined;
}

const WIDEST_REMARK = 80;
const COMMENT_COLUMN = 3;

export function printValues(scope: Scope, declaration: ValueDeclaration, facts: ValueFacts): Code {
  const printer = new Printer(scope);
  const lines = shownLines(declaration, facts.isDocumented);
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

/** Decides which specs have a type column. In a run of specs with values, all do if one has a type. */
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
  const spanOf = (name: Name): Span => (facts.isDocumented(name) ? ['name', name.name, name.name] : '_');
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

/** Returns a remark such as `= 6`, if neither the source nor its comment shows the value. */
function valueRemark({ names, values, comment }: ValueSpec, assigned: Code | undefined, facts: ValueFacts): Code {
  const literals = names.map((name) => (facts.isDocumented(name) ? facts.constant(name.name) : '_'));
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

/** Returns a remark such as `type error`, if the source does not show the type. */
function typeRemark({ names, type, values }: ValueSpec, assigned: Code | undefined, facts: ValueFacts): Code {
  if (type || !assigned || values?.every(showsType)) return [];
  const remark: Code = [];
  for (const name of names) {
    const inferred = facts.isDocumented(name) ? facts.variableType(name.name) : ['_'];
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

/** A spec to print, with `_` for each hidden name left in it, or a count of specs that only advance iota. */
export type ValueLine = { spec: ValueSpec } | { skipped: number };

/** More blank specs than this in a row are counted instead. */
const MOST_BLANKS = 3;

function shownLines(declaration: ValueDeclaration, isDocumented: (name: Name) => boolean): ValueLine[] {
  const { specs } = declaration;
  const documented = specs.map(({ names }) => names.some(isDocumented));
  const { repeated, lastCounting } = dependencies(declaration, documented);

  const lines: ValueLine[] = [];
  let skipped: ValueSpec[] = [];
  specs.forEach((spec, index) => {
    if (!documented[index] && !repeated.has(spec)) {
      skipped.push(spec);
      return;
    }
    if (index <= lastCounting) lines.push(...placeholders(skipped));
    const shown = repeated.has(spec) ? spec : withoutHidden(declaration, spec, isDocumented);
    const spaced = spec.spaced ?? skipped.find((hidden) => hidden.spaced)?.spaced;
    const comments = documented[index] ? undefined : { doc: undefined, comment: undefined };
    lines.push({ spec: { ...shown, ...comments, spaced } });
    skipped = [];
  });
  return lines;
}

/** Finds the specs whose values a later documented spec repeats, and the last documented spec that uses iota. */
function dependencies(
  { kind, specs }: ValueDeclaration,
  documented: boolean[],
): { repeated: Set<ValueSpec>; lastCounting: number } {
  const repeated = new Set<ValueSpec>();
  let lastCounting = -1;
  if (kind === 'var') return { repeated, lastCounting };

  let source: ValueSpec | undefined;
  let counts = false;
  specs.forEach((spec, index) => {
    if (spec.values) {
      source = spec;
      counts = mentionsIota(spec.values);
    } else if (source && documented[index]) {
      repeated.add(source);
    }
    if (counts && documented[index]) lastCounting = index;
  });
  return { repeated, lastCounting };
}

function mentionsIota(syntax: object): boolean {
  const unvisited = [syntax];
  for (let node = unvisited.pop(); node; node = unvisited.pop()) {
    if ('name' in node && node.name === 'iota') return true;
    for (const child of Object.values(node)) if (typeof child === 'object' && child !== null) unvisited.push(child);
  }
  return false;
}

function placeholders(skipped: ValueSpec[]): ValueLine[] {
  const canBeBlanks = skipped.length <= MOST_BLANKS && skipped.every(({ values }) => !values);
  return canBeBlanks ? skipped.map(({ names }) => ({ spec: { names } })) : [{ skipped: skipped.length }];
}

/** Drops each hidden name with its own value. Names that share a call, or repeat an earlier list, stay. */
function withoutHidden({ kind }: ValueDeclaration, spec: ValueSpec, isDocumented: (name: Name) => boolean): ValueSpec {
  const { names, values } = spec;
  const isOneToOne = values ? values.length === names.length : kind === 'var';
  if (!isOneToOne || names.every(isDocumented)) return spec;
  return {
    ...spec,
    names: names.filter(isDocumented),
    values: values?.filter((_, index) => isDocumented(names[index])),
  };
}
