import { createHash } from 'node:crypto';
import { deeper } from './limits.ts';
import { spell } from './spell.ts';
import type { Type } from './type.ts';
import { unalias } from './underlying.ts';

/** Longer spellings are hashed, since each level of nested aliases can double one. */
const LONGEST_SPELLING = 1000;
let uniqueCount = 0;

/** A string that two types share exactly when the spec calls them identical. */
export function identity(written: Type): string {
  const type = unalias(written);
  if (type.identity !== undefined) return type.identity;
  if (type.kind === 'named' && type.arguments.length === 0) return type.object.id;

  // An unnamed interface can contain itself through embedding. It then matches no other type.
  const unique = `?${uniqueCount++}`;
  type.identity = unique;
  if (type.kind === 'parameter' || type.kind === 'invalid') return unique;
  let answer: string | undefined;
  try {
    const text = deeper(() => spell(type, identity)) ?? unique;
    answer = text.length > LONGEST_SPELLING ? createHash('sha256').update(text).digest('hex') : text;
    return answer;
  } finally {
    type.identity = answer;
  }
}

export function identical(a: Type, b: Type): boolean {
  return a === b || identity(a) === identity(b);
}
