// Decides whether a name is known to be absent. A finding that says "has no" needs that, and not just a failed lookup.
import { likelyPackageNames } from '../../model/package-name.ts';
import { LostSource } from '../../program/lost-source.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import type { PackageContext } from '../context/package-context.ts';
import type { Resolver } from '../context/resolver.ts';

/** Whether a package may have `Name` or `Type.Member` in source that could not be read, or by a missing package. */
export function mayDeclare(context: PackageContext, path: string, name: string): boolean {
  const declares = context.declares(path, name);
  if (declares !== undefined) return declares;
  const [topLevel, member] = name.split('.');
  if (member !== undefined && context.declares(path, topLevel)) return true;
  const lost = context.lostSource().find((it) => it.path === path);
  return lost?.mentions(topLevel) ?? true;
}

/** Like `mayDeclare`, but also counts the files that this run leaves out for their platform or tags. */
export function mayExist(context: PackageContext, path: string, name: string): boolean {
  return mayDeclare(context, path, name) || context.declaredElsewhere(path, name);
}

/** Whether a file may take a qualifier, or else an unqualified name, from an import that could not be read. */
export function mayBeImported(
  { context }: Resolver,
  file: ParsedFile,
  qualifier: string | undefined,
  name: string,
): boolean {
  if (LostSource.of(context.pkg).brokenHeaders.has(file)) return true;
  const { imports } = file.syntax;
  if (qualifier === undefined) return imports.some((it) => it.name === '.' && mayDeclare(context, it.path, name));
  // A missing package's name is known only if the file uses one that its path suggests.
  const isUsed = (likely: string): boolean => context.pkg.textOf(file.name)?.includes(`${likely}.`) ?? false;
  const unnamed = imports.filter((it) => it.name === undefined && isMissing(context, it.path));
  return unnamed.some(({ path }) => !likelyPackageNames(path).some(isUsed));
}

export function isMissing(context: PackageContext, path: string): boolean {
  return path !== 'C' && context.import(path) === undefined;
}
