// Picks, from the pairs that do not hold, those that a reader would expect to.
import { instanceFor, unsatisfiedParameter } from '../../types/implements.ts';
import { type Members, methodSignature } from '../../types/members.ts';
import { type MethodMismatch, type Pair, mismatchOf } from '../../types/mismatch.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { constraintSet } from '../../types/type-set.ts';
import { type Type, partsOf } from '../../types/type.ts';
import { isInterface, unalias } from '../../types/underlying.ts';

export interface Miss {
  type: TypeObject;
  target: TypeObject;
  mismatches: MethodMismatch[];
  /** The interface has only unexported methods, and the type has their namesakes. */
  isOnlySealed: boolean;
}

export function nearMiss(type: TypeObject, members: Members, target: TypeObject): Miss | undefined {
  const instance = members.incomplete ? undefined : instanceFor(members, target);
  if (!instance || unsatisfiedParameter(target, instance.typeArguments)) return undefined;
  const { set, typeArguments } = instance;
  const pair: Pair = {
    type: typeOfObject(type),
    members,
    target: { kind: 'named', object: target, arguments: typeArguments },
    set,
  };
  const mismatches: MethodMismatch[] = [];
  for (const [key, want] of set.methods) {
    const mismatch = mismatchOf(pair, key, want);
    if (mismatch?.reason === 'missing-method' || mismatch?.reason === 'signature') return undefined;
    if (mismatch) mismatches.push(mismatch);
  }
  if (mismatches.length === 0 || mismatches.some(restsOnTypeArgument)) return undefined;
  const nothingMatches = mismatches.length === set.methods.size;
  if (nothingMatches && mismatches.some(restsOnAny)) return undefined;
  const isOnlySealed = nothingMatches && mismatches.every(({ reason }) => reason === 'unexported-method');
  return { type, target, mismatches, isOnlySealed };
}

/** `Queue[T]` with `Add(T)` does implement `Add(any)` for one type argument, and nobody expects it to for all. */
function restsOnTypeArgument({ have, positions = [] }: MethodMismatch): boolean {
  return positions.some((index) => unalias(partsOf(methodSignature(have!))[index]).kind === 'parameter');
}

/** Generated `v1` and `v2` packages each seal their own copy of an interface, and mean no other. */
export function hasOwnCopy({ type, target }: Miss): boolean {
  const copy = type.file.package.type(target.name);
  return copy !== undefined && isInterface(typeOfObject(copy));
}

/** Every type implements `any`, so with no other method to go by, only the name is alike. */
function restsOnAny({ have, want, positions = [] }: MethodMismatch): boolean {
  return positions.some((index) => isAny(partsOf(want.type)[index]) || isAny(partsOf(methodSignature(have!))[index]));
}

function isAny(type: Type): boolean {
  return isInterface(type) && constraintSet(type).methods.size === 0;
}
