import { definitionOf } from './declared.ts';
import { deeper } from './limits.ts';
import { within } from './substitute.ts';
import { type Actual, type Alias, type Named, type Type, type Underlying, invalid } from './type.ts';

/** Sees through aliases. A cycle of them is invalid. */
export function unalias(type: Type): Actual {
  if (type.kind !== 'alias') return type;
  if (type.actual) return type.actual;
  const generic = type.object.type as Alias;
  if (type !== generic) return (type.actual = unalias(within(type, unalias(generic))));
  return settle(type, 'actual', () => unalias(definitionOf(type.object)));
}

export function underlying(written: Type): Underlying {
  const type = unalias(written);
  if (type.kind !== 'named') return type;
  if (type.underlying) return type.underlying;
  const generic = type.object.type as Named;
  if (type !== generic) return (type.underlying = within(type, underlying(generic)));
  return settle(type, 'underlying', () => {
    const found = underlying(definitionOf(type.object));
    return found.kind === 'parameter' ? invalid(type.object.name) : found;
  });
}

/** Remembers an answer, which is invalid for any step that comes back round to ask for it. */
function settle<Key extends string, T>(holder: { [key in Key]?: Type }, key: Key, find: () => T & Type): T {
  let answer: (T & Type) | undefined;
  holder[key] = invalid();
  try {
    answer = deeper(find);
    return answer;
  } finally {
    holder[key] = answer;
  }
}

export function isInterface(type: Type): boolean {
  return underlying(type).kind === 'interface';
}

/** `T` for `*T`, and any other type as it is. */
export function withoutPointer(written: Type): Actual {
  const type = unalias(written);
  return type.kind === 'pointer' ? unalias(type.element) : type;
}
