interface Lookup<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** A map's value for a key, made and stored first if it has none. */
export function ensure<Key, Value>(map: Lookup<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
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
