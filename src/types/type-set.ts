// Computes type sets: what an interface requires of a type, with its embedded elements flattened.
//
// A set is a list of methods, a list of terms (`T` or `~T`) and a `comparable` flag. Embedding intersects sets: their
// methods add up, and only terms that both allow remain. A union joins its operands' terms, and allows all types if one
// operand does. An element that cannot be resolved, or that is part of a cycle, is listed in `unknown`, and no type is
// said to satisfy such a set.
import { identical, identity } from './identity.ts';
import { memoizeWithCycleGuard } from './limits.ts';
import { memberKey } from './members.ts';
import { within } from './substitute.ts';
import {
  type DeclaredMember,
  type Interface,
  type Signature,
  type Term,
  type Type,
  invalid,
  isUnknown,
} from './type.ts';
import { unalias, underlying } from './underlying.ts';

export interface InterfaceMethod extends DeclaredMember<Signature> {
  /** The embedded interfaces that it arrives through, outermost first. */
  via: string[];
}

export interface TypeSet {
  /** The required methods, by member key. */
  methods: Map<string, InterfaceMethod>;
  /** The types that it allows. Undefined allows all. */
  terms: Term[] | undefined;
  comparable: boolean;
  /** Embedded types that could not be resolved, and so may require more. */
  unknown: Type[];
  /** Set if the interface embeds itself, or embeds one that does. */
  isCyclic?: true;
}

function emptySet(): TypeSet {
  return { methods: new Map(), terms: undefined, comparable: false, unknown: [] };
}

function cyclicSet(): TypeSet {
  return { ...emptySet(), unknown: [invalid()], isCyclic: true };
}

export function typeSetOf(type: Interface): TypeSet {
  return type.typeSet ?? memoizeWithCycleGuard(type, 'typeSet', cyclicSet(), () => flatten(type));
}

/** The type set of anything that may stand as a constraint or be embedded in an interface. */
export function constraintSet(written: Type): TypeSet {
  const actual = unalias(written);
  const type = underlying(actual);
  if (type.kind === 'union') return unionSet(type.terms);
  if (isUnknown(type)) return { ...emptySet(), unknown: [type] };
  if (type.kind !== 'interface') return { ...emptySet(), terms: [{ tilde: false, type: written }] };
  if (actual.kind !== 'named' || actual === actual.object.type) return typeSetOf(type);

  // Substitute into the generic declaration's memoised set. That keeps diamonds linear and finds cycles.
  const generic = constraintSet(actual.object.type!);
  const methods = [...generic.methods].map(([key, method]): [string, InterfaceMethod] => [
    key,
    { ...method, type: within(actual, method.type) },
  ]);
  const terms = generic.terms?.map((term) => ({ tilde: term.tilde, type: within(actual, term.type) }));
  return { ...generic, methods: new Map(methods), terms, unknown: generic.unknown.map((it) => within(actual, it)) };
}

/** Whether values can have the interface, which otherwise serves only as a constraint. */
export function isMethodSet(set: TypeSet): boolean {
  return !set.comparable && !set.terms;
}

/** Whether every type of `inner` is one of `outer`. */
export function termCovers(outer: Term, inner: Term): boolean {
  if (outer.tilde) return identical(outer.type, underlying(inner.type));
  return !inner.tilde && identical(outer.type, inner.type);
}

function flatten(type: Interface): TypeSet {
  const set = emptySet();
  set.comparable = type.comparable ?? false;
  for (const method of type.methods) addMethod(set, memberKey(method), { ...method, via: [] });
  for (const embedded of type.embedded) {
    const found = constraintSet(embedded);
    // A cyclic set's contents depend on where the cycle was entered, so they are discarded.
    const inner = found.isCyclic ? cyclicSet() : found;
    if (inner.isCyclic) set.isCyclic = true;
    const step = embedded.kind === 'named' || embedded.kind === 'alias' ? [embedded.object.name] : [];
    for (const [key, method] of inner.methods) addMethod(set, key, { ...method, via: [...step, ...method.via] });
    set.comparable ||= inner.comparable;
    set.terms = intersect(set.terms, inner.terms);
    set.unknown = distinct([...set.unknown, ...inner.unknown], identity);
  }
  return set;
}

function addMethod(set: TypeSet, key: string, method: InterfaceMethod): void {
  if (!set.methods.has(key)) set.methods.set(key, method);
}

function unionSet(union: Term[]): TypeSet {
  const sets = union.map((term) => (term.tilde ? { ...emptySet(), terms: [term] } : constraintSet(term.type)));
  if (sets.some(({ isCyclic }) => isCyclic)) return cyclicSet();
  const unknown = distinct(
    sets.flatMap((set) => set.unknown),
    identity,
  );
  if (sets.some((set) => !set.terms && set.unknown.length === 0)) return emptySet();
  const terms = sets.flatMap((set) => set.terms ?? []);
  return { ...emptySet(), terms: distinct(terms, termKey), unknown };
}

function intersect(a: Term[] | undefined, b: Term[] | undefined): Term[] | undefined {
  if (!a || !b) return a ?? b;
  const coveredBy = (outers: Term[]) => (inner: Term) => outers.some((outer) => termCovers(outer, inner));
  return distinct([...a.filter(coveredBy(b)), ...b.filter(coveredBy(a))], termKey);
}

function termKey({ tilde, type }: Term): string {
  return (tilde ? '~' : '') + identity(type);
}

function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
