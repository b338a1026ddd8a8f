// A symbol's lists of other symbols: what it implements, what returns it, and so on.
import type { Id } from '../../model/id.ts';
import type { ApiSymbol, Implementation, Mismatch } from '../../model/symbol.ts';
import type { Name, PackageInSite } from './site.ts';

/** An HTML page shows this many items of a list. A longer list also gets a page of its own. */
export const LONGEST_LIST = 100;
export const MOST_NEAR_MISSES = 20;

export interface Relation {
  kind: 'implements' | 'implemented-by' | 'standard-implementers' | 'satisfies' | 'returned-by' | 'accepted-by';
  label: string;
  /** A qualifier that holds for every item, and so is said once. */
  qualifier?: string;
  /** Nearest first. */
  items: RelatedName[];
}

/** One item of a relation. Its text may be `*T` or `Getter[string]`. */
export interface RelatedName extends Name {
  /** Such as `by pointer` or `for [string]`. */
  qualifiers?: string[];
  /** Set when the relation holds on only these platforms. */
  platforms?: string;
}

export interface NearMissList {
  kind: 'near-misses' | 'near-missed-by';
  label: string;
  /** `type` does not implement `wanted`. One of them is the list's own symbol, and the other is `other`. */
  items: { other: Name; type: Name; wanted: Name; mismatches: Mismatch[] }[];
}

const BY_POINTER = 'by pointer';

export function relationsOf({ site, pkg }: PackageInSite, symbol: ApiSymbol): Relation[] {
  const relations: Relation[] = [];
  if (symbol.kind !== 'type' && !symbol.satisfies) return relations;
  const add = (kind: Relation['kind'], label: string, items?: RelatedName[], qualifier?: string): void => {
    if (items?.length) relations.push({ kind, label, qualifier, items });
  };
  const isAllByPointer = symbol.implements?.every(({ pointer }) => pointer);
  // The star belongs to the type and the arguments to the interface, so a name shows one and a qualifier the other.
  const asInterface = ({ id, pointer, typeArguments, platforms }: Implementation): RelatedName => ({
    id,
    text: site.nameOf(id, pkg).text + (typeArguments ? `[${typeArguments.join(', ')}]` : ''),
    qualifiers: pointer && !isAllByPointer ? [BY_POINTER] : undefined,
    platforms: site.platformsText(platforms),
  });
  const asType = ({ id, pointer, typeArguments, platforms }: Implementation): RelatedName => ({
    id,
    text: (pointer ? '*' : '') + site.nameOf(id, pkg).text,
    qualifiers: typeArguments && [`for [${typeArguments.join(', ')}]`],
    platforms: site.platformsText(platforms),
  });
  const plain = (id: Id): RelatedName => site.nameOf(id, pkg);

  add('implements', 'Implements', symbol.implements?.map(asInterface), isAllByPointer ? BY_POINTER : undefined);
  add('implemented-by', 'Implemented by', symbol.implementedBy?.map(asType));
  add('standard-implementers', 'Standard implementers', symbol.implementedByStandard?.map(asType));
  add('satisfies', 'Satisfies', symbol.satisfies?.map(plain));
  add('returned-by', 'Returned by', symbol.returnedBy?.map(plain));
  add('accepted-by', 'Accepted by', symbol.acceptedBy?.map(plain));
  return relations;
}

export function nearMissesOf({ site, pkg }: PackageInSite, symbol: ApiSymbol): NearMissList[] {
  const lists: NearMissList[] = [];
  const add = (kind: NearMissList['kind'], label: string, misses: ApiSymbol['nearMisses']): void => {
    const items = misses?.map(({ id, mismatches }) => {
      const [own, other] = [{ text: symbol.name }, site.nameOf(id, pkg)];
      const [type, wanted] = kind === 'near-misses' ? [own, other] : [other, own];
      return { other, type, wanted, mismatches };
    });
    if (items) lists.push({ kind, label, items });
  };
  add('near-misses', 'Nearly implements', symbol.nearMisses);
  add('near-missed-by', 'Nearly implemented by', symbol.nearMissedBy);
  return lists;
}
