import { Fault, asFault } from '../fault.ts';
import { commentText } from '../lexer/comments.ts';
import { CONST, FUNC, IMPORT, NAME, PACKAGE, TYPE } from '../lexer/kinds.ts';
import type { Phrase } from '../lexer/phrase.ts';
import type { SourceFile, TypeDeclaration, ValueDeclaration, ValueSpec } from '../tree.ts';
import { ExampleCollector, mayHoldExamples } from './examples.ts';
import { fitted } from './fitted.ts';
import { eachOutline, type Outline } from './outline.ts';
import type { Source } from './source.ts';
import { readFunc, readImport, readTypeSpec, readValueSpec } from './specs.ts';

export function readFile(source: Source): SourceFile {
  const file: SourceFile = { packageName: '', imports: [], declarations: [] };
  eachOutline(source, (outline) => {
    if (!readHeader(source, outline, file)) readDeclaration(source, outline, file);
    return true;
  });
  const notes = source.notes.collect(source.locator);
  if (notes.length > 0) file.notes = notes;
  return withErrors(source, file);
}

/** The package clause and the imports. */
function readTop(source: Source): SourceFile {
  const file: SourceFile = { packageName: '', imports: [], declarations: [] };
  eachOutline(source, (outline) => readHeader(source, outline, file));
  return withErrors(source, file);
}

export function readTestFile(source: Source): SourceFile {
  if (!mayHoldExamples(source.text)) return readTop(source);
  const file: SourceFile = { packageName: '', imports: [], declarations: [] };
  const collector = new ExampleCollector(source);
  eachOutline(source, (outline) => {
    collector.add(outline);
    readHeader(source, outline, file);
    return true;
  });
  const examples = collector.examples();
  if (examples.length > 0) file.examples = examples;
  return withErrors(source, file);
}

function withErrors(source: Source, file: SourceFile): SourceFile {
  if (file.packageName === '' && source.errors.length === 0) source.report(new Fault(0, 'no package clause'));
  if (source.errors.length > 0) file.errors = source.errors.sort((a, b) => a.line - b.line || a.column - b.column);
  return file;
}

/** Reads a package clause or imports. Says whether the outline was either. */
function readHeader(source: Source, outline: Outline, file: SourceFile): boolean {
  if (outline.keyword === PACKAGE) {
    attempt(source, () => readPackageClause(source, outline, file));
  } else if (outline.keyword === IMPORT) {
    for (const phrase of outline.phrases) attempt(source, () => file.imports.push(readImport(source, phrase)));
  }
  return outline.keyword === PACKAGE || outline.keyword === IMPORT;
}

function readPackageClause(source: Source, { start, above, phrases: [phrase] }: Outline, file: SourceFile): void {
  if (file.packageName !== '') throw new Fault(start, 'a second package clause');
  if (phrase.kinds[0] !== NAME) throw phrase.unexpected(0);
  file.packageName = phrase.textOf(0);
  const doc = above && commentText(source.text, above.bounds);
  if (doc) file.doc = doc;
  if (phrase.length > 1) throw phrase.unexpected(1);
}

function readDeclaration(source: Source, outline: Outline, file: SourceFile): void {
  if (outline.keyword === FUNC) {
    const [phrase] = outline.phrases;
    const func = attempt(source, () => readFunc(source, phrase));
    if (!func) return;
    source.comment(func, func.line, outline.above, phrase.trailing);
    // go/ast gives a function no line comment. Only the directives in it count.
    if (func.comment) delete func.comment;
    file.declarations.push(func);
    return;
  }
  const declaration = outline.keyword === TYPE ? readTypes(source, outline) : readValues(source, outline);
  if (declaration.specs.length === 0 && outline.phrases.length > 0) return;
  declaration.specs = fitted(declaration.specs);
  if (outline.parenthesized) declaration.parenthesized = true;
  source.comment(declaration, declaration.line, outline.above);
  file.declarations.push(declaration);
}

function readTypes(source: Source, outline: Outline): TypeDeclaration {
  const { line, column } = source.locate(outline.start);
  const declaration: TypeDeclaration = { kind: 'type', line, column, specs: [] };
  for (const phrase of outline.phrases) {
    const spec = attempt(source, () => readTypeSpec(source, phrase));
    if (!spec) continue;
    source.comment(spec, spec.line, outline.parenthesized ? phrase.above : undefined, phrase.trailing);
    declaration.specs.push(spec);
  }
  return declaration;
}

function readValues(source: Source, outline: Outline): ValueDeclaration {
  const kind = outline.keyword === CONST ? 'const' : 'var';
  const { line, column } = source.locate(outline.start);
  const declaration: ValueDeclaration = { kind, line, column, specs: [] };
  for (const phrase of outline.phrases) {
    const spec = attempt(source, () => readValueSpec(source, phrase, kind));
    if (spec) {
      if (phrase.spaced && declaration.specs.length > 0) spec.spaced = true;
      source.comment(spec, spec.names[0].line, outline.parenthesized ? phrase.above : undefined, phrase.trailing);
      declaration.specs.push(spec);
    } else if (kind === 'const' && outline.parenthesized) {
      declaration.specs.push(placeholder(source, phrase));
    }
  }
  return declaration;
}

/** Stands for a broken constant, so that `iota` stays right and those that repeat its value get none. */
function placeholder(source: Source, phrase: Phrase): ValueSpec {
  return { names: [{ name: '_', ...source.locate(phrase.starts[0] ?? phrase.limit) }], values: [{ kind: 'omitted' }] };
}

function attempt<T>(source: Source, read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    source.report(asFault(thrown));
    return undefined;
  }
}
