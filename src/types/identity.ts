import { hashOf } from '../support/hash.ts';
import { formatType } from './format.ts';
import { memoizeWithCycleGuard } from './limits.ts';
import type { Type } from './type.ts';
import { unalias } from './underlying.ts';

/** The length above which an identity is hashed, since each level of nested aliases can double it. */
const MAX_IDENTITY_LENGTH = 1000;
let uniqueCount = 0;

/** A string that two types share exactly when the spec calls them identical. */
export function identity(written: Type): string {
  const type = unalias(written);
  if (type.identity !== undefined) return type.identity;
  if (type.kind === 'named' && type.arguments.length === 0) return type.object.id;

  const unique = `?${uniqueCount++}`;
  if (type.kind === 'parameter' || type.kind === 'invalid') return (type.identity = unique);
  // An unnamed interface can contain itself through embedding. It then matches no other type.
  return memoizeWithCycleGuard(type, 'identity', unique, () => {
    const text = formatType(type, identity) ?? unique;
    if (text.length <= MAX_IDENTITY_LENGTH) return text;
    return (text.includes('?') ? '?' : '') + hashOf(text);
  });
}

export function identical(a: Type, b: Type): boolean {
  return a === b || identity(a) === identity(b);
}

/** Whether a type is known to contain no type parameter and nothing invalid. */
export function isGround(type: Type): boolean {
  return !identity(type).includes('?');
}
