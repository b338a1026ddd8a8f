// A symbol's lists of other symbols: what it implements, what returns it, and so on.
import { type Id, isExported, makeId, splitId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { ApiSymbol, Implementation, Mismatch } from '../../model/symbol.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import type { Name, PackageInSite } from './site.ts';

/** An HTML page shows this many items of a list. A longer list also gets a page of its own. */
export const LONGEST_LIST = 100;
export const MOST_NEAR_MISSES = 20;

/** How many items are in view, for each kind of list. One with none is folded whole, unless it is very short. */
const IN_VIEW = {
  'implemented-by': 8,
  'standard-implementers': 0,
  'extended-by': 0,
  implements: 8,
  satisfies: 3,
  options: 24,
  'returned-by': 0,
  'accepted-by': 0,
};
const TOO_FEW_TO_FOLD = 3;
/** How many links a page may spend on repeating one list of options. Past that, each function shows only the first. */
const MOST_REPEATED = 600;
const OPTIONS_WHEN_REPEATED = 4;

export interface Relation {
  kind: keyof typeof IN_VIEW;
  label: string;
  /** What the list is about: its symbol, or a type of options. */
  subject: Name;
  /** A qualifier that holds for every item, and so is said once. */
  qualifier?: string;
  /** The most useful first. */
  items: RelatedName[];
  /** How many of the items are in view, and how many are on the page at all. */
  inView: number;
  onPage: number;
  /** Whether the whole list has a page of its own. */
  hasPage: boolean;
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

/** Lists a symbol's relations. `owner` is the type of a method. */
export function relationsOf(context: PackageInSite, symbol: ApiSymbol, owner?: ApiSymbol): Relation[] {
  if (symbol.kind === 'type') return typeRelations(context, symbol);
  const options = optionsOf(context, symbol);
  return symbol.satisfies ? [...options, satisfied(context, symbol, owner)] : options;
}

/** Makes a list. The items past the first `useful` are never in view. */
function relation(
  kind: Relation['kind'],
  label: string,
  subject: Name,
  items: RelatedName[],
  useful = items.length,
): Relation {
  // One more item takes no more room than the fold that would hide it.
  const room = IN_VIEW[kind] ? IN_VIEW[kind] + 1 : TOO_FEW_TO_FOLD;
  const inView = items.length <= room ? useful : Math.min(useful, IN_VIEW[kind]);
  const onPage = Math.min(items.length, LONGEST_LIST);
  return { kind, label, subject, items, inView, onPage, hasPage: onPage < items.length };
}

function ranked(list: Implementation[] = []): Implementation[] {
  return list.toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
}

function typeRelations(context: PackageInSite, symbol: ApiSymbol): Relation[] {
  const { site, pkg } = context;
  const subject = site.nameOf(makeId(pkg.path, symbol.name), pkg);
  const named = (ids: Id[]): Name[] => ids.map((id) => site.nameOf(id, pkg));
  const [inSite, standard] = [ranked(symbol.implementedBy), ranked(symbol.implementedByStandard)];
  const extending = [...inSite, ...standard].filter((it) => it.interface).map((it) => implementerName(context, it));
  const isUsable = (it: Implementation): boolean =>
    !it.interface && isImportable(context, it) && isExported(splitId(it.id).name);
  const providers = providedBy(context, symbol, subject.id!);
  const lists = [
    implementers(context, 'implemented-by', 'Implemented by', subject, inSite),
    // Where there are types to choose from, those are the first answer.
    providers && inSite.some(isUsable) ? { ...providers, inView: 0 } : providers,
    implementers(context, 'standard-implementers', 'Standard implementers', subject, standard),
    relation('extended-by', 'Extended by', subject, extending),
    symbol.implements && implemented(context, subject, ranked(symbol.implements)),
    symbol.returnedBy && relation('returned-by', 'Returned by', subject, named(symbol.returnedBy)),
    symbol.acceptedBy && relation('accepted-by', 'Accepted by', subject, named(symbol.acceptedBy)),
  ];
  return lists.filter((list): list is Relation => list !== undefined && list.items.length > 0);
}

/** Lists the concrete types among an interface's implementers. */
function implementers(
  context: PackageInSite,
  kind: Relation['kind'],
  label: string,
  subject: Name,
  list: Implementation[],
): Relation | undefined {
  if (list.length === 0) return undefined;
  const types = list.filter((it) => !it.interface);
  // Those that readers cannot import are folded, unless there are no others.
  const byAccess = groupBy(types, (it) => isImportable(context, it));
  const [open = [], closed = []] = [byAccess.get(true), byAccess.get(false)];
  const items = [...open, ...closed].map((it) => implementerName(context, it));
  // The interfaces count towards a page too, since that page's address is public.
  return { ...relation(kind, label, subject, items, open.length || items.length), hasPage: list.length > LONGEST_LIST };
}

/** The star belongs to the type and the arguments to the interface, so the name shows one and a qualifier the other. */
function implementerName({ site, pkg }: PackageInSite, implementer: Implementation): RelatedName {
  const { id, pointer, typeArguments, platforms } = implementer;
  return {
    id,
    text: (pointer ? '*' : '') + site.nameOf(id, pkg).text,
    qualifiers: typeArguments && [`for [${typeArguments.join(', ')}]`],
    platforms: site.platformsText(platforms),
  };
}

/** Whether the readers of a package's page can import a type. Those of a package that is not public can import any. */
function isImportable({ site, pkg }: PackageInSite, { id }: Implementation): boolean {
  const home = site.tree.package(splitId(id).path);
  return !home || home.visibility === 'public' || pkg.visibility !== 'public';
}

function implemented({ site, pkg }: PackageInSite, subject: Name, list: Implementation[]): Relation {
  const isAllByPointer = list.every(({ pointer }) => pointer);
  const items = list.map(({ id, pointer, typeArguments, platforms, sameMethodsAs }): RelatedName => {
    const qualifiers = pointer && !isAllByPointer ? [BY_POINTER] : [];
    if (sameMethodsAs) qualifiers.push(`same methods as ${site.nameOf(sameMethodsAs, pkg).text}`);
    const text = site.nameOf(id, pkg).text + (typeArguments ? `[${typeArguments.join(', ')}]` : '');
    return { id, text, qualifiers, platforms: site.platformsText(platforms) };
  });
  const useful = list.filter(({ sameMethodsAs }) => !sameMethodsAs).length;
  const qualifier = isAllByPointer ? BY_POINTER : undefined;
  return { ...relation('implements', 'Implements', subject, items, useful), qualifier };
}

/** Lists the interface methods that a method satisfies, in the order of its type's interfaces. */
function satisfied({ site, pkg }: PackageInSite, symbol: ApiSymbol, owner: ApiSymbol | undefined): Relation {
  const methods = symbol.satisfies!.map((id) => {
    const target = id.slice(0, id.lastIndexOf('.'));
    const found = owner?.implements?.find((it) => it.id === target);
    // An interface with the same methods as an earlier one says nothing new.
    return { id, rank: found?.rank ?? 0, isRepeat: found?.sameMethodsAs !== undefined };
  });
  const items = methods.sort((a, b) => a.rank - b.rank).map(({ id }) => site.nameOf(id, pkg));
  const useful = Math.max(1, methods.filter(({ isRepeat }) => !isRepeat).length);
  return relation('satisfies', 'Satisfies', site.nameOf(makeId(pkg.path, symbol.name), pkg), items, useful);
}

const optionLists = new WeakMap<PackageInSite['site'], WeakMap<Package, Map<Id, Relation>>>();

/** Returns the list for each of a package's types of options. All the functions that take one share its list. */
function optionListsOf({ site, pkg }: PackageInSite): Map<Id, Relation> {
  const ofSite = getOrCreate(optionLists, site, () => new WeakMap());
  return getOrCreate(ofSite, pkg, () => {
    const takers = groupBy(pkg.symbols?.flatMap(({ takesOptions = [] }) => takesOptions) ?? [], (id) => id);
    const lists = new Map<Id, Relation>();
    for (const { id, providers } of pkg.optionTypes ?? []) {
      if (providers.length === 0) continue;
      const items = providers.map((provider) => site.nameOf(provider, pkg));
      const list = relation('options', 'What to pass', site.nameOf(id, pkg), items);
      list.qualifier = `as ${list.subject.text}`;
      if (list.onPage > OPTIONS_WHEN_REPEATED && list.onPage * (takers.get(id)?.length ?? 0) > MOST_REPEATED) {
        Object.assign(list, { inView: OPTIONS_WHEN_REPEATED, onPage: OPTIONS_WHEN_REPEATED, hasPage: true });
      }
      lists.set(id, list);
    }
    return lists;
  });
}

/** Lists what can be passed for each type of options that a function or method takes. */
export function optionsOf(context: PackageInSite, { takesOptions }: ApiSymbol): Relation[] {
  return takesOptions?.flatMap((id) => optionListsOf(context).get(id) ?? []) ?? [];
}

/** The list on a type of options itself, unless "Returned by" has it all. */
function providedBy(context: PackageInSite, { returnedBy }: ApiSymbol, id: Id): Relation | undefined {
  const list = context.pkg.optionTypes && optionListsOf(context).get(id);
  if (!list) return undefined;
  const returning = new Set(returnedBy);
  return list.items.every((item) => returning.has(item.id!))
    ? undefined
    : { ...list, label: 'Provided by', qualifier: undefined };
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
