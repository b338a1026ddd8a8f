// Lists that are too long for a package's page, and their own pages.
import type { Package } from '../../model/model.ts';
import type { Implementation } from '../../model/symbol.ts';
import { LONGEST_LIST, MOST_NEAR_MISSES, type Relation, relationsOf } from './relations.ts';

export interface LongList {
  /** As `listKey` gives it. */
  key: string;
  title: string;
  /** The symbol whose list it is. */
  symbol?: string;
  relation?: Relation['key'];
  /** An id with an empty name stands for a package. */
  items: Implementation[];
}

export function listKey(kind: string, symbol?: string): string {
  return symbol ? `${symbol}-${kind}` : kind;
}

export function longListsOf(pkg: Package): LongList[] {
  const lists: LongList[] = [];
  for (const symbol of pkg.symbols ?? []) {
    if (symbol.kind !== 'type' && (symbol.satisfies?.length ?? 0) <= LONGEST_LIST) continue;
    const { name, nearMisses = [], nearMissedBy = [] } = symbol;
    const add = (kind: string, label: string, items: Implementation[], relation?: Relation['key']): void => {
      lists.push({ key: listKey(kind, name), title: `${name}: ${label}`, symbol: name, relation, items });
    };
    for (const { key, label, items } of relationsOf(symbol))
      if (items.length > LONGEST_LIST) add(key, label, items, key);
    if (nearMisses.length > MOST_NEAR_MISSES) add('near-misses', 'Nearly implements', nearMisses);
    if (nearMissedBy.length > MOST_NEAR_MISSES) add('near-missed-by', 'Nearly implemented by', nearMissedBy);
  }
  const addPackages = (key: string, title: string, paths: string[] = []): void => {
    if (paths.length > LONGEST_LIST) lists.push({ key, title, items: paths.map((path) => ({ id: `${path}#` })) });
  };
  addPackages('imports', 'Imports', pkg.imports);
  addPackages('imported-by', 'Imported by', pkg.importedBy);
  return lists;
}
