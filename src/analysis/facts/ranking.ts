// Ranks a type's relations by evidence, so that a page can show the most useful first. No name is favoured.
//
// The lists themselves stay nearest first. Ranking works from ids, so a list that a rebuild has kept can be ranked anew
// without parsing the packages in it.
import { type Id, isExported, makeId, splitId } from '../../model/id.ts';
import type { Implementation } from '../../model/symbol.ts';
import { type PackageInfo, inSameModule } from '../../program/package.ts';
import { groupBy } from '../../support/collections.ts';
import { identity } from '../../types/identity.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { underlying } from '../../types/underlying.ts';
import type { ResolvedType } from '../context/symbol.ts';

/** The points for each piece of evidence. For scale, a type gains two points each time that its uses double. */
interface Weights {
  /** A `var _ I = T{}` names the pair. */
  asserted: number;
  /** The doc of the list's own type names the other. These points are shared among all in the list that it names. */
  mentions: number;
  /** The other's doc names the list's own type. */
  isMentioned: number;
  samePackage: number;
  sameModule: number;
  /** The type's package imports the interface's. */
  imported: number;
}

/** A type has many interfaces by chance, so what its author meant comes first. */
const OF_INTERFACES: Weights = {
  asserted: 100,
  mentions: 40,
  isMentioned: 10,
  samePackage: 30,
  sameModule: 20,
  imported: 3,
};

/** Nearly every implementer is meant to be one, so how well it is known counts for more. */
const OF_IMPLEMENTERS: Weights = {
  asserted: 6,
  mentions: 20,
  isMentioned: 3,
  samePackage: 4,
  sameModule: 2,
  imported: 2,
};

/** The points that a type loses for each reason why a reader should not use it: unexported, internal or deprecated. */
const DISCOURAGED = 25;
/** The points that a type loses for each better one from the same other package, so that one package cannot fill the view. */
const CROWDED = 2;
/** A mention is worth at least this, however many others there are. */
const LEAST_FOR_MENTION = 8;

interface Scored {
  item: Implementation;
  /** How well the other type is known, whatever its bearing on this one. */
  fame: number;
  uses: number;
  score: number;
  /** Whether its author's words or its place tie it to this type. */
  isClose: boolean;
}

/** Ranks what a type implements, and marks each twin that a better-known interface makes redundant. */
export function rankInterfaces(
  resolved: ResolvedType,
  list: Implementation[],
  targets: TypeObject[],
): Implementation[] {
  if (list.length < 2) return list;
  const scored = scoreAll(resolved, list, 'interfaces');
  const methods = new Map(targets.map((target) => [target.id, identity(underlying(typeOfObject(target)))]));
  for (const twins of groupBy(scored, ({ item }) => methods.get(item.id)).values()) {
    const [best, ...others] = twins.sort((a, b) => b.fame - a.fame || b.score - a.score);
    // Whatever takes one twin takes the others, so the best-known has the uses of any.
    best.score += twins.reduce((most, { uses }) => Math.max(most, uses), 0) - best.uses;
    for (const { item, isClose } of others) if (!isClose) item.sameMethodsAs = best.item.id;
  }
  return withRanks(resolved, scored);
}

export function rankImplementers(resolved: ResolvedType, list: Implementation[]): Implementation[] {
  return list.length < 2 ? list : withRanks(resolved, scoreAll(resolved, list, 'implementers'));
}

/** Sets each item's rank. Folded twins come last, and of two with one score the nearer comes first. */
function withRanks({ pkg }: ResolvedType, scored: Scored[]): Implementation[] {
  const isFolded = ({ item }: Scored): number => Number(item.sameMethodsAs !== undefined);
  const bestFirst = (a: Scored, b: Scored): number => isFolded(a) - isFolded(b) || b.score - a.score;
  // Implementers that are interfaces have a list of their own on the page, so they crowd out no other.
  const rivals = groupBy(scored, ({ item }) => `${splitId(item.id).path} ${item.interface ?? false}`);
  for (const ofPackage of rivals.values()) {
    if (splitId(ofPackage[0].item.id).path === pkg.path) continue;
    ofPackage.sort(bestFirst).forEach((it, better) => (it.score -= CROWDED * better));
  }
  const ranked = scored.toSorted(bestFirst);
  for (let rank = 1; rank < ranked.length; rank++) ranked[rank].item.rank = rank;
  return scored.map(({ item }) => item);
}

/** Scores copies of the items, since a list may be a memoised result. */
function scoreAll(resolved: ResolvedType, list: Implementation[], side: 'interfaces' | 'implementers'): Scored[] {
  const { context, pkg, object } = resolved;
  const ofSide = side === 'interfaces' ? OF_INTERFACES : OF_IMPLEMENTERS;
  const own = context.evidenceOf(object.id);
  const others = list.map((item) => {
    const { path, name } = splitId(item.id);
    // A predeclared type has no package. It is in scope everywhere, and so as near as the package's own.
    const isPredeclared = path === 'builtin';
    const home = isPredeclared ? pkg : (context.packageAt(path) ?? context.import(path)!);
    return { item, name, home, isUsable: isPredeclared || isExported(name) };
  });
  const mentioned = others.filter(({ home, name }) => names(own.mentioned, home, name)).length;
  const weights = { ...ofSide, mentions: Math.max(LEAST_FOR_MENTION, ofSide.mentions / Math.max(mentioned, 1)) };
  return others.map(({ item, name, home, isUsable }) => {
    const other = context.evidenceOf(item.id);
    const namesOther = (ids?: Id[]): boolean => names(ids, home, name);
    const namesOwn = (ids?: Id[]): boolean => names(ids, pkg, object.name);
    const holds: Record<keyof Weights, boolean> = {
      asserted: namesOther(own.asserted) || namesOwn(other.asserted),
      mentions: namesOther(own.mentioned),
      isMentioned: namesOwn(other.mentioned),
      samePackage: home === pkg,
      sameModule: home !== pkg && inSameModule(home, pkg),
      imported: home === pkg || (side === 'interfaces' ? context.imports(home) : context.isImportedBy(home)),
    };
    const discouraged = [!isUsable, home !== pkg && home.visibility !== 'public', other.deprecated];
    const fame = other.uses + other.importers - DISCOURAGED * discouraged.filter(Boolean).length;
    let score = fame;
    for (const kind of KINDS_OF_EVIDENCE) if (holds[kind]) score += weights[kind];
    return {
      item: { ...item },
      fame,
      uses: other.uses,
      score,
      isClose: holds.asserted || holds.mentions || holds.samePackage,
    };
  });
}

const KINDS_OF_EVIDENCE = Object.keys(OF_INTERFACES) as (keyof Weights)[];

/** Whether claims name a type, by its package's path or name. */
function names(claimed: Id[] | undefined, home: PackageInfo, name: string): boolean {
  return (
    claimed !== undefined && (claimed.includes(makeId(home.path, name)) || claimed.includes(makeId(home.name, name)))
  );
}
