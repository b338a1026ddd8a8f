// Pairs a symbol of the model with what the type checker knows of it.
import { type Id, splitId } from '../../model/id.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { compareText } from '../../support/collections.ts';
import { constantType, variableType } from '../../types/expression-type.ts';
import { keyInPackage, type Selection, type Selections, collectMembers, memberType } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { signatureOf, typeOfObject } from '../../types/resolve.ts';
import type { Foreign, Type } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { OwnPackage, PackageContext } from './package-context.ts';

export interface ResolvedSymbol {
  context: PackageContext;
  pkg: OwnPackage;
  symbol: ApiSymbol;
  /** The declaration itself, or the type of a field or method. */
  object: GoObject;
  member: Selection | undefined;
  /** The members of `object`, if it is a type. */
  members: Selections | undefined;
  /** Caches the result of `mentionsOf`. */
  mentions: (TypeObject | Foreign)[] | undefined;
}

export interface ResolvedType extends ResolvedSymbol {
  object: TypeObject;
  member: undefined;
  members: Selections;
}

export function isType(resolved: ResolvedSymbol): resolved is ResolvedType {
  return resolved.object.kind === 'type' && !resolved.member;
}

/** Finds the symbols of one package, on the first platform that has each. */
export class SymbolResolver {
  readonly #context: PackageContext;
  /** The members of the latest type. A type's members follow it among the symbols, so one type is enough. */
  #latest: { object: TypeObject; members: Selections | undefined } | undefined;

  constructor(context: PackageContext) {
    this.#context = context;
  }

  objectOf({ name, platforms }: ApiSymbol): GoObject | undefined {
    const dot = name.indexOf('.');
    return this.#context.scope(platforms?.[0]).objects.get(dot < 0 ? name : name.slice(0, dot));
  }

  /** Resolves a symbol. Returns undefined for the second declaration of a name, and for a type past a limit. */
  resolve(symbol: ApiSymbol, object: GoObject): ResolvedSymbol | undefined {
    const members = object.kind === 'type' ? this.#membersOf(object) : undefined;
    if (object.kind === 'type' && !members) return undefined;
    const isMember = symbol.name !== object.name;
    const name = symbol.name.slice(object.name.length + 1);
    const member = isMember ? members?.found.get(keyInPackage(this.#context.pkg.path, name)) : undefined;
    if (isMember ? !member : symbol.kind !== object.kind) return undefined;
    return { context: this.#context, pkg: this.#context.pkg, symbol, object, member, members, mentions: undefined };
  }

  #membersOf(object: TypeObject): Selections | undefined {
    if (this.#latest?.object !== object) {
      const collect = (): Selections => object.members ?? collectMembers(unalias(typeOfObject(object)));
      this.#latest = { object, members: this.#context.limits.attempt(object, collect) };
    }
    return this.#latest.members;
  }
}

/** The type of anything that is not itself a type. */
export function valueType({ object, member }: ResolvedSymbol): Type | undefined {
  if (member) return memberType(member);
  if (object.kind === 'func') return signatureOf(object);
  if (object.kind === 'var') return variableType(object);
  return object.kind === 'const' ? constantType(object) : undefined;
}

/** One side of a relation or near miss. */
export type PairSide = 'type' | 'target';

/** Returns the pairs whose other side is documented, nearest first. */
export function documentedPairs<Pair extends Record<PairSide, TypeObject>>(
  context: PackageContext,
  pairs: Pair[],
  other: PairSide,
): Pair[] {
  const documented = pairs.filter((pair) => context.isDocumented(pair[other]));
  return nearestFirst(context, documented, (pair) => pair[other].id);
}

/** Sorts by distance from the package: itself, its module, the rest. Public packages come before the others. */
export function nearestFirst<T>(context: PackageContext, items: T[], idOf: (item: T) => Id): T[] {
  if (items.length < 2) return items;
  const ranked = items.map((item) => ({ item, id: idOf(item), rank: rankOf(context, idOf(item)) }));
  return ranked.sort((a, b) => a.rank - b.rank || compareText(a.id, b.id)).map(({ item }) => item);
}

function rankOf(context: PackageContext, id: Id): number {
  const home = context.packageAt(splitId(id).path);
  if (home === context.pkg) return 0;
  return (home?.module === context.pkg.module ? 1 : 3) + (!home || home.visibility === 'public' ? 0 : 1);
}
