// Finds the public packages, exported names and methods that have no doc and need one.
import { sharedComments } from '../../comment/shared.ts';
import { isExported, splitId } from '../../model/id.ts';
import type { Finding, Package } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { literalOf } from '../../program/declared-names.ts';
import { LostSource } from '../../program/lost-source.ts';
import type { ParsedPackage } from '../../program/parsing.ts';
import type { Declaration, Field, ValueSpec } from '../../syntax/tree.ts';
import type { PackageContext } from '../context/package-context.ts';
import { isMissing } from './absence.ts';
import { makeFinding } from './finding.ts';

/** The methods that package errors looks for. It has no named interfaces for them. */
const ERROR_CHAIN_METHODS = new Set([
  'Unwrap func() builtin#error',
  'Unwrap func() []builtin#error',
  'Is func(builtin#error) bool',
  'As func(any) bool',
]);

export function missingDocs(pkg: Package, context: PackageContext): Finding[] {
  if (pkg.visibility !== 'public') return [];
  const { parsed } = context.pkg;
  // A generated file cannot be given comments.
  const generated = new Set(parsed.folder.files.filter(({ isGenerated }) => isGenerated).map(({ name }) => name));
  const bare = (pkg.symbols ?? []).filter((symbol) => lacksDoc(symbol) && !generated.has(symbol.position.file));
  return [...missingPackageDoc(pkg, parsed), ...needingDocs(bare, pkg, context)];
}

function lacksDoc({ doc, borrowedDoc, kind, name }: ApiSymbol): boolean {
  return !doc && !borrowedDoc && kind !== 'field' && name.split('.').every(isExported);
}

function missingPackageDoc(pkg: Package, parsed: ParsedPackage): Finding[] {
  // The comment goes with the package clause, so a file without a readable one may have had it.
  if (pkg.doc !== '' || parsed.files.length === 0 || parsed.files.some(({ syntax }) => !syntax.packageName)) return [];
  const file = parsed.files.find(({ name }) => name === 'doc.go') ?? parsed.files[0];
  const position = { file: file.name, line: 1, column: 1 };
  return [makeFinding(parsed, 'missing-doc', `package ${pkg.name} has no doc comment`, position)];
}

function needingDocs(symbols: ApiSymbol[], pkg: Package, context: PackageContext): Finding[] {
  if (symbols.length === 0) return [];
  const { parsed } = context.pkg;
  const covered = new Set(parsed.files.flatMap(({ syntax }) => syntax.declarations.flatMap(namesUnderSharedComments)));
  const hasMissingImport = pkg.imports?.some((path) => isMissing(context, path));
  const incomplete = new Set(pkg.symbols!.filter((it) => it.incomplete).map(({ name }) => name));

  /** Whether an interface or a shared comment that could not be read may give the symbol a doc. */
  function mayHaveDoc({ kind, name, interfaceMethod }: ApiSymbol): boolean {
    const [topLevel, member] = name.split('.');
    if (kind !== 'method' || interfaceMethod) return LostSource.of(context.pkg).mentions(topLevel);
    return hasMissingImport || incomplete.has(topLevel) || context.lostSource().some((it) => it.mentions(member));
  }

  return symbols
    .filter((symbol) => !covered.has(symbol.name) && !isConventional(symbol, context) && !mayHaveDoc(symbol))
    .map(({ kind, name, position }) =>
      makeFinding(parsed, 'missing-doc', `${kind} ${name} has no doc comment`, position, { symbol: name }),
    );
}

function namesUnderSharedComments(declaration: Declaration): string[] {
  const namesIn = (members: (Field | ValueSpec)[], prefix = ''): string[] =>
    [...sharedComments(members).keys()].flatMap(({ names = [] }) => names.map(({ name }) => prefix + name));
  if (declaration.kind === 'func') return [];
  if (declaration.kind !== 'type') return namesIn(declaration.specs);
  return declaration.specs.flatMap((spec) => namesIn(literalOf(spec)?.fields ?? [], `${spec.name}.`));
}

/** Whether the standard library says what a method means, as it does for `Error`, `String` and `Unwrap`. */
function isConventional({ kind, name, type, satisfies = [] }: ApiSymbol, context: PackageContext): boolean {
  if (kind !== 'method') return false;
  const isStandard = (path: string): boolean => path === 'builtin' || context.isStandard(path);
  return (
    ERROR_CHAIN_METHODS.has(`${name.split('.')[1]} ${type}`) || satisfies.some((id) => isStandard(splitId(id).path))
  );
}
