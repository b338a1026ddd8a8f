// Assembles a `SourceFile` from a file's top-level declarations.
import { isExported } from '../../model/id.ts';
import { GoSyntaxError } from '../error.ts';
import { commentText } from '../lexer/comments.ts';
import { trimCapacity, detach } from '../lexer/compact.ts';
import { CONST, FUNC, IMPORT, NAME, PACKAGE, TYPE, wordKind } from '../lexer/kinds.ts';
import { eachLexeme } from '../lexer/lexemes.ts';
import type { TokenRun } from '../lexer/token-run.ts';
import type { Declaration, SourceFile, TypeDeclaration, ValueDeclaration, ValueSpec } from '../tree.ts';
import { ExampleCollector, mayHoldExamples } from './examples.ts';
import { lostNames } from './lost-names.ts';
import { TokenRunReader } from './reader.ts';
import type { SourceState } from './source.ts';
import { readFunc, readImport, readTypeSpec, readValueSpec } from './specs.ts';
import { eachTopLevel, type TopLevel } from './top-level.ts';

/** `visit` gets each declaration that could be read, with its tokens. */
export function readFile(source: SourceState, visit?: (topLevel: TopLevel, read: Declaration) => void): SourceFile {
  const file: SourceFile = { packageName: '', imports: [], declarations: [] };
  eachTopLevel(source, (topLevel) => {
    const declaration = readHeader(source, topLevel, file) ? undefined : readDeclaration(source, topLevel);
    if (declaration) {
      file.declarations.push(declaration);
      visit?.(topLevel, declaration);
    }
    return true;
  });
  const notes = source.notes.collect(source.locator);
  if (notes.length > 0) file.notes = notes;
  if (source.errors.length > 0) file.lostNames = lostNames(source.text, file.declarations);
  return withErrors(source, file);
}

/** Reads only the package clause and the imports. */
function readImportsOnly(source: SourceState): SourceFile {
  const file: SourceFile = { packageName: '', imports: [], declarations: [] };
  eachTopLevel(source, (topLevel) => readHeader(source, topLevel, file));
  return withErrors(source, file);
}

export function readTestFile(source: SourceState): SourceFile {
  if (!mayHoldExamples(source.text)) return readImportsOnly(source);
  const file: SourceFile = { packageName: '', imports: [], declarations: [] };
  const collector = new ExampleCollector(source);
  eachTopLevel(source, (topLevel) => {
    collector.add(topLevel);
    readHeader(source, topLevel, file);
    return true;
  });
  const examples = collector.examples();
  if (examples.length > 0) file.examples = examples;
  if (collector.malformed.length > 0) file.malformedExamples = collector.malformed;
  return withErrors(source, file);
}

function withErrors(source: SourceState, file: SourceFile): SourceFile {
  if (file.packageName === '' && source.errors.length === 0) source.report(new GoSyntaxError(0, 'no package clause'));
  if (source.errors.length > 0) file.errors = source.errors.sort((a, b) => a.line - b.line || a.column - b.column);
  return file;
}

/** Reads a package clause or an import declaration, and returns whether it was one of the two. */
function readHeader(source: SourceState, topLevel: TopLevel, file: SourceFile): boolean {
  if (topLevel.keyword === PACKAGE) {
    source.tryRead(() => readPackageClause(source, topLevel, file));
  } else if (topLevel.keyword === IMPORT) {
    for (const run of topLevel.runs) source.tryRead(() => file.imports.push(readImport(source, run)));
  }
  return topLevel.keyword === PACKAGE || topLevel.keyword === IMPORT;
}

function readPackageClause(source: SourceState, { start, above, runs: [run] }: TopLevel, file: SourceFile): void {
  if (file.packageName !== '') throw new GoSyntaxError(start, 'a second package clause');
  if (run.kinds[0] !== NAME) throw run.unexpected(0);
  file.packageName = run.textOf(0);
  const doc = above && commentText(source.text, above.bounds);
  if (doc) file.doc = doc;
  if (run.length > 1) throw run.unexpected(1);
}

function readDeclaration(source: SourceState, topLevel: TopLevel): Declaration | undefined {
  if (topLevel.keyword === FUNC) {
    const [run] = topLevel.runs;
    const func = source.tryRead(() => readFunc(new TokenRunReader(source, run)));
    if (!func) return undefined;
    source.comment(func, func.line, topLevel.above, run.trailing);
    // go/ast gives a function no line comment. Only the directives in it count.
    if (func.comment) delete func.comment;
    return func;
  }
  const declaration = topLevel.keyword === TYPE ? readTypes(source, topLevel) : readValues(source, topLevel);
  if (declaration.specs.length === 0 && topLevel.runs.length > 0) return undefined;
  declaration.specs = trimCapacity(declaration.specs);
  if (topLevel.parenthesized) declaration.parenthesized = true;
  source.comment(declaration, declaration.line, topLevel.above);
  return declaration;
}

function readTypes(source: SourceState, topLevel: TopLevel): TypeDeclaration {
  const { line, column } = source.locate(topLevel.start);
  const declaration: TypeDeclaration = { kind: 'type', line, column, specs: [] };
  for (const run of topLevel.runs) {
    const spec = source.tryRead(() => readTypeSpec(new TokenRunReader(source, run)));
    if (!spec) continue;
    source.comment(spec, spec.line, topLevel.parenthesized ? run.above : undefined, run.trailing);
    declaration.specs.push(spec);
  }
  return declaration;
}

function readValues(source: SourceState, topLevel: TopLevel): ValueDeclaration {
  const kind = topLevel.keyword === CONST ? 'const' : 'var';
  const { line, column } = source.locate(topLevel.start);
  const declaration: ValueDeclaration = { kind, line, column, specs: [] };
  for (const run of topLevel.runs) {
    const spec = source.tryRead(() => readValueSpec(new TokenRunReader(source, run), kind));
    if (spec) {
      if (run.spaced && declaration.specs.length > 0) spec.spaced = true;
      source.comment(spec, spec.names[0].line, topLevel.parenthesized ? run.above : undefined, run.trailing);
      declaration.specs.push(spec);
    } else if (kind === 'const' && topLevel.parenthesized) {
      declaration.specs.push(placeholder(source, run));
    }
  }
  return declaration;
}

/** Makes a placeholder for a broken constant, so that `iota` stays right and specs that repeat it get no value. */
function placeholder(source: SourceState, run: TokenRun): ValueSpec {
  return { names: [{ name: '_', ...source.locate(run.starts[0] ?? run.limit) }], values: [{ kind: 'omitted' }] };
}

/** Lists each distinct unexported identifier in a file, function bodies included. */
export function unexportedIdentifiers(text: string): string[] {
  const words = new Set<string>();
  eachLexeme(text, 0, text.length, (lexeme, start, end) => {
    if (lexeme === 'word') words.add(text.slice(start, end));
  });
  return [...words].filter((word) => !isExported(word) && wordKind(word, 0, word.length) === NAME).map(detach);
}
