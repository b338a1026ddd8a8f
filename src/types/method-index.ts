// The method index finds the interfaces that a type may implement, or nearly implement, without trying all pairs.
//
// A type needs every method of an interface, so it is enough to file the interface under one: the rarest. There are
// three levels, each built on first use. `MethodIndex` files by method name, `SignatureIndex` by the parameter and
// result types that must match exactly, and a large `Bucket` by the methods of an interface result. A lookup returns
// candidates, which the caller checks exactly.
import { getOrCreate } from '../support/collections.ts';
import { identity, isGround } from './identity.ts';
import { LimitError } from './limits.ts';
import { type Selection, membersOf, methodSignature, methodsByName } from './members.ts';
import { type InterfaceMethod, constraintSet } from './type-set.ts';
import { type Signature, type Type, partsOf } from './type.ts';
import { isInterface, withoutPointer } from './underlying.ts';

export type MethodsByName = Map<string, Selection[]>;

/** An interface with at least one method, and what it stands for to the caller. */
export interface IndexedInterface<Item> {
  item: Item;
  methods: InterfaceMethod[];
}

/**
 * How closely each parameter and result of an interface's method must match, one character for each. At `=` the type
 * must be identical. It may differ at `i`, an interface, and at `?`, which mentions a type parameter.
 */
type Mask = string;

interface FiledMethod<Item> {
  item: Item;
  method: InterfaceMethod;
  mask: Mask;
  /** The identities of the types at the mask's `=`. */
  fixed: string;
}

/** Files each interface under its rarest method name. Signatures are looked at only once a type has that name. */
export class MethodIndex<Item> {
  readonly #byName = new Map<string, IndexedInterface<Item>[]>();
  readonly #bySignature = new Map<string, SignatureIndex<Item>>();
  readonly #looksAtResults: boolean;

  constructor(interfaces: IndexedInterface<Item>[], looksAtResults = true) {
    this.#looksAtResults = looksAtResults;
    const counts = tally(interfaces.flatMap(({ methods }) => methods.map(({ name }) => name)));
    for (const indexed of interfaces) {
      const { name } = least(indexed.methods, (method) => counts.get(method.name)!);
      getOrCreate(this.#byName, name, () => []).push(indexed);
    }
  }

  collect(methods: MethodsByName, into: Set<Item>): void {
    for (const name of methods.keys()) {
      const interfaces = this.#byName.get(name);
      if (!interfaces) continue;
      getOrCreate(this.#bySignature, name, () => new SignatureIndex(interfaces, this.#looksAtResults)).collect(
        methods,
        into,
      );
    }
  }

  /** Returns the interfaces all of whose method names the type has, whatever the signatures. */
  byNames(methods: MethodsByName): Item[] {
    const items: Item[] = [];
    for (const name of methods.keys()) {
      for (const indexed of this.#byName.get(name) ?? []) {
        if (indexed.methods.every((method) => methods.has(method.name))) items.push(indexed.item);
      }
    }
    return items;
  }
}

/** Files each interface under the method whose name and signature the fewest others share. */
class SignatureIndex<Item> {
  readonly #buckets = new Map<string, Map<Mask, Map<string, Bucket<Item>>>>();
  /** Interfaces that exceed a limit. They are always candidates, so that the caller meets the `LimitError`. */
  readonly #unfiled: Item[] = [];

  constructor(interfaces: IndexedInterface<Item>[], looksAtResults: boolean) {
    const entries = interfaces.map((indexed) => this.#entriesOf(indexed)).filter((list) => list.length > 0);
    const loosely = ({ method, mask, fixed }: FiledMethod<Item>): string => `${method.name} ${mask} ${fixed}`;
    const exactly = ({ method }: FiledMethod<Item>): string => `${method.name} ${identity(method.type)}`;
    const [looseCounts, exactCounts] = [loosely, exactly].map((key) => tally(entries.flat().map(key)));
    for (const list of entries) {
      const entry = least(list, (it) => looseCounts.get(loosely(it))! + exactCounts.get(exactly(it))!);
      const masks = getOrCreate(this.#buckets, entry.method.name, () => new Map());
      const byFixed = getOrCreate(masks, entry.mask, () => new Map());
      getOrCreate(byFixed, entry.fixed, () => new Bucket(looksAtResults)).entries.push(entry);
    }
  }

  collect(methods: MethodsByName, into: Set<Item>): void {
    for (const item of this.#unfiled) into.add(item);
    const names = methods.size < this.#buckets.size ? methods.keys() : this.#buckets.keys();
    for (const name of names) {
      const masks = this.#buckets.get(name);
      if (masks) for (const method of methods.get(name) ?? []) collectBySignature(masks, methodSignature(method), into);
    }
  }

  #entriesOf({ item, methods }: IndexedInterface<Item>): FiledMethod<Item>[] {
    try {
      return methods.map((method) => {
        const types = partsOf(method.type);
        const mask = types.map(maskOf).join('');
        return { item, method, mask, fixed: fixedOf(types, mask) };
      });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#unfiled.push(item);
      return [];
    }
  }
}

function collectBySignature<Item>(masks: Map<Mask, Map<string, Bucket<Item>>>, have: Signature, into: Set<Item>): void {
  const types = partsOf(have);
  for (const [mask, byFixed] of masks) {
    if (mask.length !== types.length) continue;
    if (!mayDifferWhereFixed(have, mask)) byFixed.get(fixedOf(types, mask))?.collect(have, into);
    else for (const bucket of byFixed.values()) bucket.collect(have, into);
  }
}

/** The bucket size up to which trying each interface is quicker than building another index. */
const SMALL_BUCKET = 8;

/** Interfaces whose filed methods differ only in interface types, as hundreds of generated `Lister() X` do. */
class Bucket<Item> {
  readonly entries: FiledMethod<Item>[] = [];
  readonly #looksAtResults: boolean;
  #byResult: { index: MethodIndex<Item>; others: Item[] } | undefined;

  constructor(looksAtResults: boolean) {
    this.#looksAtResults = looksAtResults;
  }

  /** Adds the candidates for a method. Its result must implement the wanted one, so results are indexed too. */
  collect(have: Signature, into: Set<Item>): void {
    const { mask, method } = this.entries[0];
    const position = mask.indexOf('i', method.type.parameters.length);
    const isWorthIt = this.#looksAtResults && this.entries.length > SMALL_BUCKET;
    if (!isWorthIt || position < 0 || have.typeParameters.length > 0) {
      for (const { item } of this.entries) into.add(item);
      return;
    }
    this.#byResult ??= this.#indexResults(position);
    for (const item of this.#byResult.others) into.add(item);
    this.#byResult.index.collect(methodsByName(membersOf(withoutPointer(partsOf(have)[position]))), into);
  }

  #indexResults(position: number): { index: MethodIndex<Item>; others: Item[] } {
    const wanted = this.entries.map(({ item, method }) => {
      // Methods of one mask may split it differently between parameters and results.
      const set = position < method.type.parameters.length ? undefined : constraintSet(partsOf(method.type)[position]);
      return { item, methods: set?.unknown.length === 0 ? [...set.methods.values()] : [] };
    });
    const others = wanted.filter(({ methods }) => methods.length === 0).map(({ item }) => item);
    return {
      index: new MethodIndex(
        wanted.filter(({ methods }) => methods.length > 0),
        false,
      ),
      others,
    };
  }
}

function maskOf(type: Type): string {
  if (!isGround(type)) return '?';
  return isInterface(type) ? 'i' : '=';
}

function fixedOf(types: Type[], mask: Mask): string {
  return types.map((type, index) => (mask[index] === '=' ? identity(type) : '')).join(';');
}

/** Whether a method can be a near miss despite the mask: it is generic, or takes an interface at an `=`. */
function mayDifferWhereFixed({ typeParameters, parameters }: Signature, mask: Mask): boolean {
  return typeParameters.length > 0 || parameters.some(({ type }, index) => mask[index] === '=' && isInterface(type));
}

function tally(keys: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function least<T>(items: T[], measure: (item: T) => number): T {
  const measures = items.map(measure);
  return items[measures.reduce((best, value, index) => (value < measures[best] ? index : best), 0)];
}
