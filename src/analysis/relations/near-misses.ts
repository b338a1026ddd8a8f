// Finds near misses: a type does not implement an interface, but a reader would expect it to.
import { instanceFor, unsatisfiedParameter } from '../../types/implements.ts';
import { type Selections, methodSignature } from '../../types/members.ts';
import { type MethodMismatch, type TypeAndInterface, mismatchOf } from '../../types/mismatch.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { constraintSet } from '../../types/type-set.ts';
import { type Type, partsOf } from '../../types/type.ts';
import { isInterface, unalias } from '../../types/underlying.ts';

export interface Miss {
  type: TypeObject;
  target: TypeObject;
  mismatches: MethodMismatch[];
  /** Whether the interface has only unexported methods, and the type has methods of the same names. */
  isOnlySealed: boolean;
}

export function nearMiss(type: TypeObject, members: Selections, target: TypeObject): Miss | undefined {
  const instance = members.incomplete ? undefined : instanceFor(members, target);
  if (!instance || unsatisfiedParameter(target, instance.typeArguments)) return undefined;
  const { set, typeArguments } = instance;
  const pair: TypeAndInterface = {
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

/** Whether the mismatch is in a type parameter. Nobody expects `Add(T)` to implement `Add(any)` for every `T`. */
function restsOnTypeArgument({ have, positions = [] }: MethodMismatch): boolean {
  return positions.some((index) => unalias(partsOf(methodSignature(have!))[index]).kind === 'parameter');
}

/** Whether the mismatch involves `any`. Every type implements that, so it is no sign of an intended match. */
function restsOnAny({ have, want, positions = [] }: MethodMismatch): boolean {
  return positions.some((index) => isAny(partsOf(want.type)[index]) || isAny(partsOf(methodSignature(have!))[index]));
}

function isAny(type: Type): boolean {
  return isInterface(type) && constraintSet(type).methods.size === 0;
}
