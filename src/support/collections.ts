interface Lookup<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** Returns a map's value for a key. If there is none, it makes one and stores it. */
export function getOrCreate<Key, Value>(map: Lookup<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = make()));
  return value as Value;
}

/** Sets a field of the model, which leaves out empty lists. */
export function setList<Target, Key extends keyof Target>(
  target: Target,
  key: Key,
  list: Target[Key] & unknown[],
): void {
  if (list.length > 0) target[key] = list;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function sum<Item>(items: Item[] | undefined, measure: (item: Item) => number): number {
  let total = 0;
  if (items) for (const item of items) total += measure(item);
  return total;
}

/** Cuts a list into runs that stay within `limit`, but for a single item that is over it. There is always one run. */
export function cutByWeight<Item>(items: Item[], weigh: (item: Item) => number, limit: number): Item[][] {
  const runs: Item[][] = [[]];
  let load = 0;
  for (const item of items) {
    const weight = weigh(item);
    if (load > 0 && load + weight > limit) {
      runs.push([]);
      load = 0;
    }
    runs.at(-1)!.push(item);
    load += weight;
  }
  return runs;
}

export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** Orders text the same way in every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
