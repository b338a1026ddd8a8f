import { isExported } from '../../model/id.ts';
import { Fault, asFault } from '../fault.ts';
import { SIGNATURE, TYPE, TYPE_PARAMETERS, VALUES } from '../grammar/forms.ts';
import { BLOCK, INTERFACE, NAME, STRING, STRUCT } from '../lexer/kinds.ts';
import { commentEnd } from '../lexer/literals.ts';
import type { Phrase } from '../lexer/phrase.ts';
import { RecentPieces } from '../lexer/strings.ts';
import type { FuncDeclaration, FuncType, Import, Parameter, TypeSpec, ValueSpec } from '../tree.ts';
import { PhraseReader, type Keep } from './reader.ts';
import type { Source } from './source.ts';

export function readImport(source: Source, phrase: Phrase): Import {
  const path = phrase.kinds[0] === NAME || phrase.kinds[0] === '.' ? 1 : 0;
  if (phrase.kinds[path] !== STRING) throw phrase.unexpected(path);
  if (phrase.length > path + 1) throw phrase.unexpected(path + 1);
  const { line, column } = source.locate(phrase.starts[0]);
  const result: Import = { line, column, path: unquote(phrase.textOf(path)) };
  if (path > 0) result.name = phrase.textOf(0);
  return result;
}

/** An import path may hold only graphic characters, so escapes by number are the only ones that can be right. */
function unquote(literal: string): string {
  const inner = literal.slice(1, -1);
  if (literal[0] === '`' || !inner.includes('\\')) return inner;
  return inner.replace(/\\(?:x(..)|u(.{4})|U(.{8})|([0-7]{3})|.)/g, (escape, byte, short, long, octal) => {
    const code = octal ? parseInt(octal, 8) : parseInt(byte ?? short ?? long, 16);
    return Number.isNaN(code) ? escape : String.fromCodePoint(code);
  });
}

export function readValueSpec(source: Source, phrase: Phrase, kind: 'const' | 'var'): ValueSpec {
  const reader = new PhraseReader(source, phrase);
  const spec: ValueSpec = { names: [reader.readName(0)] };
  let index = 1;
  for (; phrase.kinds[index] === ','; index += 2) spec.names.push(reader.readName(index + 1));
  const equals = phrase.find('=', index);
  if (equals > index || (kind === 'var' && index === phrase.length)) spec.type = reader.read(TYPE, index, equals);
  if (equals < phrase.length) spec.values = reader.read(VALUES, equals + 1, phrase.length, elementsToKeep(spec, kind));
  return spec;
}

function elementsToKeep({ names }: ValueSpec, kind: 'const' | 'var'): Keep {
  if (kind === 'const') return 'all';
  return names.some(({ name }) => isExported(name)) ? 'small' : 'none';
}

export function readTypeSpec(source: Source, phrase: Phrase): TypeSpec {
  const reader = new PhraseReader(source, phrase);
  const { name, line, column } = reader.readName(0);
  const head = hasTypeParameters(source, phrase) ? phrase.afterBrackets(1) : 1;
  const typeParameters = head > 1 ? reader.read(TYPE_PARAMETERS, 1, head) : undefined;
  const alias = phrase.kinds[head] === '=';
  const spec: TypeSpec = { name, line, column, type: reader.read(TYPE, alias ? head + 1 : head, phrase.length) };
  if (typeParameters) spec.typeParameters = typeParameters;
  if (alias) spec.alias = true;
  return spec;
}

/** What reads both ways is an array's length, as in `type T [P * C]int`. A comma settles it the other way. */
function hasTypeParameters(source: Source, phrase: Phrase): boolean {
  if (phrase.kinds[1] !== '[' || phrase.kinds[2] !== NAME || phrase.kinds[3] === ']') return false;
  const end = phrase.find(',', 2);
  if (phrase.kinds[end] === ',' || phrase.kinds[3] === NAME || phrase.kinds[3] === '[') return true;
  const { shapes } = source;
  return shapes.accepts(TYPE_PARAMETERS, phrase.shape(1, end + 1)) && !shapes.accepts(VALUES, phrase.shape(2, end));
}

/** The phrase starts after `func`. */
export function readFunc(source: Source, phrase: Phrase): FuncDeclaration {
  const reader = new PhraseReader(source, phrase);
  const nameIndex = phrase.kinds[0] === '(' ? phrase.afterBrackets(0) : 0;
  const receiver = nameIndex > 0 ? readReceiver(reader, nameIndex) : undefined;
  const { name, line, column } = reader.readName(nameIndex);
  const head = phrase.kinds[nameIndex + 1] === '[' ? phrase.afterBrackets(nameIndex + 1) : nameIndex + 1;
  const typeParameters = head > nameIndex + 1 ? reader.read(TYPE_PARAMETERS, nameIndex + 1, head) : undefined;
  if (phrase.kinds[head] !== '(') throw phrase.unexpected(head);
  const end = hasBody(phrase) ? phrase.length - 1 : phrase.length;
  const func: FuncDeclaration = {
    kind: 'func',
    name,
    line,
    column,
    signature: readSignature(reader, head, end),
  };
  if (receiver) func.receiver = receiver;
  if (typeParameters) func.typeParameters = typeParameters;
  if (end < phrase.length && isEmpty(source.text, phrase.starts[end])) func.empty = true;
  return func;
}

/** Most signatures, receivers and results have just been seen, above all in generated code. */
const signatures = new RecentPieces<FuncType>();
const lists = new RecentPieces<Parameter[]>();

function readSignature(reader: PhraseReader, from: number, to: number): FuncType {
  return reader.shared(signatures, from, to, () => readInHalves(reader, from, to) ?? reader.read(SIGNATURE, from, to));
}

/** Parameters and results come in far fewer shapes apart than together. A fault is left to a reading of the whole. */
function readInHalves(reader: PhraseReader, from: number, to: number): FuncType | undefined {
  const { phrase } = reader;
  const middle = phrase.afterBrackets(from);
  if (middle >= to || (phrase.kinds[middle] === '(' && phrase.afterBrackets(middle) < to)) return undefined;
  try {
    return { kind: 'func', parameters: readList(reader, from, middle), results: readList(reader, middle, to) };
  } catch (thrown) {
    asFault(thrown);
    return undefined;
  }
}

/** A list in parentheses, or a lone result without them. */
function readList(reader: PhraseReader, from: number, to: number): Parameter[] {
  return reader.shared(lists, from, to, () =>
    reader.phrase.kinds[from] === '('
      ? reader.read(SIGNATURE, from, to).parameters
      : [{ type: reader.read(TYPE, from, to) }],
  );
}

function readReceiver(reader: PhraseReader, end: number): Parameter {
  const parameters = readList(reader, 0, end);
  if (parameters.length !== 1 || (parameters[0].names?.length ?? 1) !== 1) {
    throw new Fault(reader.phrase.starts[0], 'a method needs exactly one receiver');
  }
  return parameters[0];
}

function hasBody({ kinds }: Phrase): boolean {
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
