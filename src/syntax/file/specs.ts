// Reads one import, value spec, type spec or function from its token run.
import { isExported } from '../../model/id.ts';
import { GoSyntaxError, asSyntaxError } from '../error.ts';
import { SIGNATURE, TYPE, TYPE_PARAMETERS, VALUES } from '../grammar/productions.ts';
import { RecentPieces } from '../lexer/compact.ts';
import { BLOCK, INTERFACE, NAME, STRING, STRUCT } from '../lexer/kinds.ts';
import { commentEnd } from '../lexer/literals.ts';
import type { TokenRun } from '../lexer/token-run.ts';
import type { FuncDeclaration, FuncType, Import, Parameter, TypeSpec, ValueSpec } from '../tree.ts';
import type { Keep, TokenRunReader } from './reader.ts';
import type { SourceState } from './source.ts';

export function readImport(source: SourceState, run: TokenRun): Import {
  const path = run.kinds[0] === NAME || run.kinds[0] === '.' ? 1 : 0;
  if (run.kinds[path] !== STRING) throw run.unexpected(path);
  if (run.length > path + 1) throw run.unexpected(path + 1);
  const { line, column } = source.locate(run.starts[0]);
  const result: Import = { line, column, path: unquote(run.textOf(path)) };
  if (path > 0) result.name = run.textOf(0);
  return result;
}

/** Unquotes an import path. It may contain only graphic characters, so only numeric escapes are decoded. */
function unquote(literal: string): string {
  const inner = literal.slice(1, -1);
  if (literal[0] === '`' || !inner.includes('\\')) return inner;
  return inner.replace(/\\(?:x(..)|u(.{4})|U(.{8})|([0-7]{3})|.)/g, (escape, byte, short, long, octal) => {
    const code = octal ? parseInt(octal, 8) : parseInt(byte ?? short ?? long, 16);
    return Number.isNaN(code) ? escape : String.fromCodePoint(code);
  });
}

export function readValueSpec(reader: TokenRunReader, kind: 'const' | 'var'): ValueSpec {
  const { run } = reader;
  const spec: ValueSpec = { names: [reader.readName(0)] };
  let index = 1;
  for (; run.kinds[index] === ','; index += 2) spec.names.push(reader.readName(index + 1));
  const equals = run.find('=', index);
  if (equals > index || (kind === 'var' && index === run.length)) spec.type = reader.read(TYPE, index, equals);
  if (equals < run.length) spec.values = reader.read(VALUES, equals + 1, run.length, elementsToKeep(spec, kind));
  return spec;
}

function elementsToKeep({ names }: ValueSpec, kind: 'const' | 'var'): Keep {
  if (kind === 'const') return 'all';
  return names.some(({ name }) => isExported(name)) ? 'small' : 'none';
}

export function readTypeSpec(reader: TokenRunReader): TypeSpec {
  const { source, run } = reader;
  const { name, line, column } = reader.readName(0);
  const afterName = hasTypeParameters(source, run) ? run.afterBrackets(1) : 1;
  const typeParameters = afterName > 1 ? reader.read(TYPE_PARAMETERS, 1, afterName) : undefined;
  const alias = run.kinds[afterName] === '=';
  const spec: TypeSpec = { name, line, column, type: reader.read(TYPE, alias ? afterName + 1 : afterName, run.length) };
  if (typeParameters) spec.typeParameters = typeParameters;
  if (alias) spec.alias = true;
  return spec;
}

/** Whether brackets hold type parameters. As the spec says, `type T [P * C]int` is an array unless a comma follows. */
function hasTypeParameters(source: SourceState, run: TokenRun): boolean {
  if (run.kinds[1] !== '[' || run.kinds[2] !== NAME || run.kinds[3] === ']') return false;
  const end = run.find(',', 2);
  if (run.kinds[end] === ',' || run.kinds[3] === NAME || run.kinds[3] === '[') return true;
  const { shapes } = source;
  return shapes.accepts(TYPE_PARAMETERS, run.shape(1, end + 1)) && !shapes.accepts(VALUES, run.shape(2, end));
}

/** Reads a function or method from the token run that follows `func`. */
export function readFunc(reader: TokenRunReader): FuncDeclaration {
  const { source, run } = reader;
  const nameIndex = run.kinds[0] === '(' ? run.afterBrackets(0) : 0;
  const receiver = nameIndex > 0 ? readReceiver(reader, nameIndex) : undefined;
  const { name, line, column } = reader.readName(nameIndex);
  const afterName = run.kinds[nameIndex + 1] === '[' ? run.afterBrackets(nameIndex + 1) : nameIndex + 1;
  const typeParameters = afterName > nameIndex + 1 ? reader.read(TYPE_PARAMETERS, nameIndex + 1, afterName) : undefined;
  if (run.kinds[afterName] !== '(') throw run.unexpected(afterName);
  const end = hasBody(run) ? run.length - 1 : run.length;
  const func: FuncDeclaration = {
    kind: 'func',
    name,
    line,
    column,
    signature: readSignature(reader, afterName, end),
  };
  if (receiver) func.receiver = receiver;
  if (typeParameters) func.typeParameters = typeParameters;
  if (end < run.length && isEmpty(source.text, run.starts[end])) func.empty = true;
  return func;
}

/** Caches of recent signatures and parameter lists, which repeat often, above all in generated code. */
const signatures = new RecentPieces<FuncType>();
const lists = new RecentPieces<Parameter[]>();

function readSignature(reader: TokenRunReader, from: number, to: number): FuncType {
  return reader.shared(signatures, from, to, () => readInHalves(reader, from, to) ?? reader.read(SIGNATURE, from, to));
}

/** Reads parameters and results separately, as they have far fewer shapes apart. Returns undefined on an error. */
function readInHalves(reader: TokenRunReader, from: number, to: number): FuncType | undefined {
  const { run } = reader;
  const middle = run.afterBrackets(from);
  if (middle >= to || (run.kinds[middle] === '(' && run.afterBrackets(middle) < to)) return undefined;
  try {
    return { kind: 'func', parameters: readList(reader, from, middle), results: readList(reader, middle, to) };
  } catch (thrown) {
    // This throws anything that is no syntax error again.
    asSyntaxError(thrown);
    return undefined;
  }
}

/** Reads a parameter list in parentheses, or a single result without them. */
function readList(reader: TokenRunReader, from: number, to: number): Parameter[] {
  return reader.shared(lists, from, to, () =>
    reader.run.kinds[from] === '('
      ? reader.read(SIGNATURE, from, to).parameters
      : [{ type: reader.read(TYPE, from, to) }],
  );
}

function readReceiver(reader: TokenRunReader, end: number): Parameter {
  const parameters = readList(reader, 0, end);
  if (parameters.length !== 1 || (parameters[0].names?.length ?? 1) !== 1) {
    throw new GoSyntaxError(reader.run.starts[0], 'a method needs exactly one receiver');
  }
  return parameters[0];
}

export function hasBody({ kinds }: TokenRun): boolean {
  return kinds.at(-1) === BLOCK && !takesBlock(kinds.at(-2));
}

export function takesBlock(kind: string | undefined): boolean {
  return kind === STRUCT || kind === INTERFACE;
}

function isEmpty(text: string, brace: number): boolean {
  for (let at = brace + 1; ;) {
    if (text.charCodeAt(at) <= 32 || text[at] === ';') at++;
    else if (text.startsWith('//', at) || text.startsWith('/*', at)) at = commentEnd(text, at);
    else return text[at] === '}';
  }
}
