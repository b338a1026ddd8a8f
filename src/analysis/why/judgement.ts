// Decides whether a type satisfies an interface or a constraint: yes, no, or not known. One certain reason is a no.
import { isComparable } from '../../types/comparable.ts';
import { satisfies, withinTerms } from '../../types/implements.ts';
import { type Selection, mayHaveLost, membersOf } from '../../types/members.ts';
import { type MethodMismatch, type TypeAndInterface, mismatchOf } from '../../types/mismatch.ts';
import { type TypeSet, constraintSet } from '../../types/type-set.ts';
import type { Type } from '../../types/type.ts';
import { isInterface, unalias, underlying, withoutPointer } from '../../types/underlying.ts';
import { mayBeIdentical } from '../../types/unify.ts';

export interface Judgement {
  /** Undefined if it rests on a missing package, a syntax error or an array of unknown length. */
  holds: boolean | undefined;
  pair: TypeAndInterface;
  isPointerToInterface: boolean;
  /** The methods that certainly do not match. */
  mismatches: MethodMismatch[];
  /** The methods that may match. */
  doubts: MethodMismatch[];
  /** The required methods that only a pointer to the type has. */
  onPointer: Selection[];
  isIncomparable: boolean;
  isOutsideTerms: boolean;
}

export function judge(type: Type, target: Type): Judgement {
  const isPointer = unalias(type).kind === 'pointer';
  const base = withoutPointer(type);
  const members = membersOf(base);
  const set = constraintSet(target);
  const pair: TypeAndInterface = { type: base, members, target, set };
  const required = [...set.methods.keys()].flatMap((key) => members.found.get(key) ?? []);
  const mayBeHidden = ({ name, via }: Selection): boolean => via.length > 0 && mayHaveLost(base, name);
  const unmatched = [...set.methods].flatMap(([key, want]) => mismatchOf(pair, key, want) ?? []);
  const reasons = {
    isPointerToInterface: isPointer && isInterface(base) && set.methods.size > 0,
    mismatches: unmatched.filter(({ unknown }) => !unknown),
    onPointer: isPointer ? [] : required.filter((member) => member.pointer && !mayBeHidden(member)),
    isIncomparable: set.comparable && isComparable(type) === false,
    isOutsideTerms: isOutsideTerms(type, set),
  };
  const fails = Object.values(reasons).some((reason) => (Array.isArray(reason) ? reason.length > 0 : reason));
  const holds = fails ? false : (satisfies(type, set) && !required.some(mayBeHidden)) || undefined;
  return { holds, pair, doubts: unmatched.filter(({ unknown }) => unknown), ...reasons };
}

function isOutsideTerms(type: Type, set: TypeSet): boolean {
  if (set.unknown.length > 0 || withinTerms(type, set)) return false;
  return !set.terms!.some((term) => mayBeIdentical(term.type, term.tilde ? underlying(type) : type));
}
