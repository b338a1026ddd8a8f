import type { Id } from '../../model/id.ts';
import type { ApiSymbol, Implementation } from '../../model/symbol.ts';

/** A longer list goes on in a page of its own. */
export const LONGEST_LIST = 100;
export const MOST_NEAR_MISSES = 20;

/** One of a symbol's lists of other symbols, nearest first. */
export interface Relation {
  key: 'implements' | 'implemented-by' | 'standard-implementers' | 'satisfies' | 'returned-by' | 'accepted-by';
  label: string;
  items: Implementation[];
}

export function relationsOf(symbol: ApiSymbol): Relation[] {
  const relations: Relation[] = [];
  if (symbol.kind !== 'type' && !symbol.satisfies) return relations;
  const add = (key: Relation['key'], label: string, items: Implementation[] | undefined): void => {
    if (items?.length) relations.push({ key, label, items });
  };
  const plain = (ids: Id[] | undefined): Implementation[] | undefined => ids?.map((id) => ({ id }));
  add('implements', 'Implements', symbol.implements);
  add('implemented-by', 'Implemented by', symbol.implementedBy);
  add('standard-implementers', 'Standard implementers', symbol.implementedByStandard);
  add('satisfies', 'Satisfies', plain(symbol.satisfies));
  add('returned-by', 'Returned by', plain(symbol.returnedBy));
  add('accepted-by', 'Accepted by', plain(symbol.acceptedBy));
  return relations;
}
