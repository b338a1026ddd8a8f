// Finds the interfaces that a type may implement, or nearly implement, without trying all pairs.
import { ensure } from '../model/collections.ts';
import { identity } from './identity.ts';
import { type Member, type Members, methodSignature } from './members.ts';
import type { TypeObject } from './objects.ts';
import { typeOfObject } from './resolve.ts';
import { type Signature, type Type, partsOf } from './type.ts';
import { constraintSet } from './type-set.ts';
import { isInterface } from './underlying.ts';

/**
 * One character for each parameter and result of an interface's method. `=` must be identical in a type's method,
 * and `*` may differ: it is an interface, as in every near miss, or it mentions a type parameter.
 */
type Mask = string;

interface Entry {
  name: string;
  mask: Mask;
  /** The identities of the types at the mask's `=`. */
  fixed: string;
}

export class MethodIndex {
  readonly #byName = new Map<string, Map<Mask, Map<string, TypeObject[]>>>();

  /** Files each interface under the method that the fewest others share. `attempt` may give one up. */
  addAll(interfaces: TypeObject[], attempt: (object: TypeObject, work: () => Entry[]) => Entry[] | undefined): void {
    const entries = interfaces.map((object) => attempt(object, () => entriesOf(object)) ?? []);
    const counts = new Map<string, number>();
    for (const entry of entries.flat()) counts.set(keyOf(entry), (counts.get(keyOf(entry)) ?? 0) + 1);
    const rarer = (a: Entry, b: Entry): Entry => (counts.get(keyOf(b))! < counts.get(keyOf(a))! ? b : a);
    interfaces.forEach((object, index) => {
      if (entries[index].length > 0) this.#add(entries[index].reduce(rarer), object);
    });
  }

  candidates({ found, ambiguous }: Members): Set<TypeObject> {
    const candidates = new Set<TypeObject>();
    for (const member of found.values()) this.#collect(member, candidates);
    for (const rivals of ambiguous.values()) for (const member of rivals) this.#collect(member, candidates);
    return candidates;
  }

  #collect(member: Member, into: Set<TypeObject>): void {
    const masks = member.isMethod ? this.#byName.get(member.name) : undefined;
    if (!masks) return;
    const signature = methodSignature(member);
    const types = partsOf(signature);
    for (const [mask, byFixed] of masks) {
      if (mask.length !== types.length) continue;
      const lists = mayDifferWhereFixed(signature, mask) ? byFixed.values() : [byFixed.get(fixedOf(types, mask)) ?? []];
      for (const list of lists) for (const object of list) into.add(object);
    }
  }

  #add({ name, mask, fixed }: Entry, object: TypeObject): void {
    const masks = ensure(this.#byName, name, () => new Map<Mask, Map<string, TypeObject[]>>());
    const byFixed = ensure(masks, mask, () => new Map<string, TypeObject[]>());
    ensure(byFixed, fixed, () => []).push(object);
  }
}

function entriesOf(object: TypeObject): Entry[] {
  const generic = Boolean(object.syntax.typeParameters);
  return [...constraintSet(typeOfObject(object)).methods.values()].map(({ name, type }) => {
    const types = partsOf(type);
    const mask = types.map((part) => (generic || isInterface(part) ? '*' : '=')).join('');
    return { name, mask, fixed: fixedOf(types, mask) };
  });
}

function keyOf({ name, mask, fixed }: Entry): string {
  return `${name} ${mask} ${fixed}`;
}

function fixedOf(types: Type[], mask: Mask): string {
  return types.map((type, index) => (mask[index] === '=' ? identity(type) : '')).join(';');
}

/** A generic method, or one that takes an interface in place of a concrete type, can still be a near miss. */
function mayDifferWhereFixed({ typeParameters, parameters }: Signature, mask: Mask): boolean {
  return typeParameters.length > 0 || parameters.some(({ type }, index) => mask[index] === '=' && isInterface(type));
}
