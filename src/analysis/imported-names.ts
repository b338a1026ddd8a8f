// The names of the outside packages that a package's model refers to, so that a page need not guess them from paths.
import { type Id, splitId } from '../model/id.ts';
import type { Package } from '../model/model.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { Program } from '../program/program.ts';

/** Sets `packageNames` on a package whose symbols are complete. */
export function addPackageNames(program: Program, pkg: Package): void {
  const paths = new Set<string>();
  for (const symbol of pkg.symbols ?? []) for (const id of relatedIds(symbol)) paths.add(splitId(id).path);
  for (const path of [...paths].sort()) {
    const other = program.known(path) ?? program.import(path);
    if (!other || other.documented || other.name === path.slice(path.lastIndexOf('/') + 1)) continue;
    (pkg.packageNames ??= {})[path] = other.name;
  }
}

/** The ids that a page shows as `pkg.Name`. Code and prose carry their own text. */
function relatedIds(symbol: ApiSymbol): Id[] {
  if (symbol.kind !== 'type')
    return [...(symbol.satisfies ?? []), ...(symbol.borrowedDoc ? [symbol.borrowedDoc.from] : [])];
  const { implementedBy, implementedByStandard, nearMisses, nearMissedBy, alias, methodSet, promotedFields } = symbol;
  const pairs = [symbol.implements, implementedBy, implementedByStandard, nearMisses, nearMissedBy];
  const members = [methodSet, promotedFields, alias?.methods, alias?.fields];
  return [
    ...pairs.flatMap((list) => list?.map(({ id }) => id) ?? []),
    ...members.flatMap((list) => list?.flatMap(({ origin }) => origin ?? []) ?? []),
  ];
}
