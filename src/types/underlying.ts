import { memoizeWithCycleGuard } from './limits.ts';
import { definitionOf } from './resolve.ts';
import { within } from './substitute.ts';
import { type Unaliased, type Alias, type Named, type Type, type Underlying, invalid } from './type.ts';

/** Follows aliases to the type that they denote. A cycle of aliases gives an invalid type. */
export function unalias(type: Type): Unaliased {
  if (type.kind !== 'alias') return type;
  if (type.actual) return type.actual;
  const generic = type.object.type as Alias;
  if (type !== generic) return (type.actual = unalias(within(type, unalias(generic))));
  return memoizeWithCycleGuard(type, 'actual', invalid(), () => unalias(definitionOf(type.object)));
}

export function underlying(written: Type): Underlying {
  const type = unalias(written);
  if (type.kind !== 'named') return type;
  if (type.underlying) return type.underlying;
  const generic = type.object.type as Named;
  if (type !== generic) return (type.underlying = within(type, underlying(generic)));
  return memoizeWithCycleGuard(type, 'underlying', invalid(), () => {
    const found = underlying(definitionOf(type.object));
    return found.kind === 'parameter' ? invalid(type.object.name) : found;
  });
}

export function isInterface(type: Type): boolean {
  // Resolving a struct's fields may mean reading more packages.
  if (type.kind === 'named' && type.object.syntax.type.kind === 'struct') return false;
  return underlying(type).kind === 'interface';
}

/** Returns `T` for `*T`, and any other type unchanged. */
export function withoutPointer(written: Type): Unaliased {
  const type = unalias(written);
  return type.kind === 'pointer' ? unalias(type.element) : type;
}
