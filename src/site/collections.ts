import { ensure } from '../model/collections.ts';

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) ensure(groups, keyOf(item), () => []).push(item);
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
