// Finds what the identifiers of one file refer to. The file is parsed in full, one declaration at a time, and only the
// uses are kept. A file that several platforms build is read as the first of them sees it.
import type { Id } from '../../model/id.ts';
import type { SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { isTestFile, testPackagesOf } from '../../program/test-packages.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { WholeDeclaration } from '../../syntax/body/bodies.ts';
import { Locator } from '../../syntax/lexer/text.ts';
import type { Located, SourceError } from '../../syntax/tree.ts';
import { type Referent, type Visitor, idOf, walkUses } from '../../types/body/walker.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { LimitError } from '../../types/limits.ts';

/** An identifier that refers to a package-level name, or to a field or method of a package-level type. */
export interface Use extends Located {
  id: Id;
  /** Where it starts in the file's text, and how long it is. Unlike `column`, both count UTF-16 units. */
  offset: number;
  length: number;
}

export interface FileUses {
  /** In source order. Predeclared names, and names that test files declare, are left out. */
  uses: Use[];
  /** The syntax errors and exceeded limits that cost uses, but for those that the file's declarations already show. */
  errors: SourceError[];
}

const kept = new WeakMap<SourcePackage, Map<string, FileUses>>();

/** Resolves one of a package's `files` or `testFiles`, given by name. */
export function usesInFile(program: Program, pkg: SourcePackage, fileName: string): FileUses {
  return kept.get(pkg)?.get(fileName) ?? resolveFile(program, pkg, fileName);
}

/** Like `usesInFile`, but keeps the result for later callers until `forgetUses`. */
export function keepUsesInFile(program: Program, pkg: SourcePackage, fileName: string): FileUses {
  const files = getOrCreate(kept, pkg, () => new Map<string, FileUses>());
  return getOrCreate(files, fileName, () => resolveFile(program, pkg, fileName));
}

export function forgetUses(pkg: SourcePackage): void {
  kept.delete(pkg);
}

function resolveFile(program: Program, pkg: SourcePackage, fileName: string): FileUses {
  const file = scopeOfFile(program, pkg, fileName);
  const text = pkg.textOf(fileName);
  // A file that claims another package has been emptied.
  if (!file || text === undefined || file.source.syntax.declarations.length === 0) return { uses: [], errors: [] };

  const found: [offset: number, referent: Referent][] = [];
  const visitor: Visitor = { use: (referent, offset) => void (hasId(referent) && found.push([offset, referent])) };
  const refused: SourceError[] = [];
  const syntaxErrors = program.parsing.parser.parseBodies(text, (declaration) => {
    try {
      walkUses(declaration, file, visitor);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const { line, column } = placeOf(declaration);
      refused.push({ line, column, message: error.message });
    }
  });

  const locator = new Locator(text);
  const uses = found
    .sort(([a], [b]) => a - b)
    .map(([offset, referent]) => ({
      id: idOf(referent),
      ...locator.locate(offset),
      offset,
      length: referent.name.length,
    }));
  const known = new Set(file.source.syntax.errors?.map(({ line }) => line));
  return { uses, errors: [...syntaxErrors.filter(({ line }) => !known.has(line)), ...refused] };
}

function scopeOfFile(program: Program, pkg: SourcePackage, fileName: string): FileScope | undefined {
  for (const source of isTestFile(fileName) ? testPackagesOf(program, pkg) : [pkg]) {
    const file = source.files.find(({ name }) => name === fileName);
    if (file) return program.universe(file.platforms[0]).scopeOf(source).fileOf(file);
  }
  return undefined;
}

function hasId({ file }: Referent): boolean {
  return file.package.path !== 'builtin' && !isTestFile(file.source.name);
}

function placeOf(declaration: WholeDeclaration): Located {
  if (declaration.kind === 'func') return declaration;
  return declaration.kind === 'type' ? declaration.spec : declaration.spec.names[0];
}
