// Explains why a type does not implement an interface, method by method.
import type { NearMissReason } from '../model/rules.ts';
import { identical } from './identity.ts';
import { methodMatches, satisfies } from './implements.ts';
import { Inference } from './infer.ts';
import { type Selection, type Selections, mayHaveLost, membersOf, methodSignature } from './members.ts';
import { definitionOf } from './resolve.ts';
import { substitute } from './substitute.ts';
import { type InterfaceMethod, type TypeSet, constraintSet } from './type-set.ts';
import { type Named, type Signature, type Type, partsOf } from './type.ts';
import { isInterface, unalias, underlying, withoutPointer } from './underlying.ts';
import { mayBeIdentical } from './unify.ts';

export type MismatchReason = NearMissReason | 'missing-method' | 'signature';

export interface MethodMismatch {
  reason: MismatchReason;
  want: InterfaceMethod;
  /** The member of that name: the type's own, or that of the type which it is defined from. */
  have?: Selection;
  /** The second member, for an ambiguous name. */
  rival?: Selection;
  /** Where the signatures differ, counting parameters and then results. */
  positions?: number[];
  /** Set if the method may match after all, since a missing package or a syntax error hides part of the answer. */
  unknown?: true;
}

export interface TypeAndInterface {
  type: Type;
  members: Selections;
  target: Type;
  set: TypeSet;
}

/** Explains why a type lacks the method `want`. Returns undefined if `T` or `*T` has it. */
export function mismatchOf(pair: TypeAndInterface, key: string, want: InterfaceMethod): MethodMismatch | undefined {
  const have = pair.members.found.get(key);
  if (methodMatches(have, want.type)) return undefined;
  const isHidden = !have && pair.members.incomplete && !pair.members.ambiguous.has(key);
  if (isHidden || mayHaveLost(pair.type, want.name)) return { reason: 'missing-method', want, unknown: true };
  if (have?.isMethod) return signatureMismatch(pair, have, want);
  if (have) return { reason: 'missing-method', want, have };

  const rivals = pair.members.ambiguous.get(key);
  if (rivals?.some((member) => methodMatches(member, want.type))) {
    return { reason: 'ambiguous-method', want, have: rivals[0], rival: rivals[1] };
  }
  const left = definedFrom(pair.type);
  const leftBehind = left && membersOf(left).found.get(key);
  if (methodMatches(leftBehind, want.type)) return { reason: 'defined-from', want, have: leftBehind };
  const namesake = key === want.name ? undefined : findNamesake(pair.members, want);
  return namesake ? { reason: 'unexported-method', want, have: namesake } : { reason: 'missing-method', want };
}

/** Returns `B` for `type A B`, whose methods `A` does not inherit. An interface `B` loses none, so gives undefined. */
export function definedFrom(written: Type): Named | undefined {
  const type = unalias(written);
  const source =
    type.kind === 'named' && type.object.syntax.type.kind !== 'struct' ? unalias(definitionOf(type.object)) : undefined;
  return source?.kind === 'named' && !isInterface(source) && underlying(source).kind !== 'invalid' ? source : undefined;
}

function findNamesake(members: Selections, want: InterfaceMethod): Selection | undefined {
  return [...members.found.values()].find((member) => member.name === want.name && methodMatches(member, want.type));
}

function signatureMismatch(pair: TypeAndInterface, have: Selection, want: InterfaceMethod): MethodMismatch {
  const signature = methodSignature(have);
  if (signature.typeParameters.length > 0) {
    return { reason: couldInstantiate(signature, want.type) ? 'generic-method' : 'signature', want, have };
  }
  if (!sameArity(signature, want.type)) return { reason: 'signature', want, have };

  const haveTypes = partsOf(signature);
  const wantTypes = partsOf(want.type);
  const differing = [...haveTypes.keys()].filter((index) => !identical(haveTypes[index], wantTypes[index]));
  const positions = differing.filter((index) => !mayBeIdentical(haveTypes[index], wantTypes[index]));
  if (positions.length === 0) return { reason: 'signature', want, have, positions: differing, unknown: true };
  // A reason would claim that nothing else is wrong.
  if (positions.length < differing.length) return { reason: 'signature', want, have, positions };
  const reasons = positions.map((index) =>
    varianceReason(pair, haveTypes[index], wantTypes[index], index < signature.parameters.length),
  );
  return { reason: reasons.includes('signature') ? 'signature' : reasons[0], want, have, positions };
}

function sameArity(a: Signature, b: Signature): boolean {
  return (
    a.variadic === b.variadic && a.parameters.length === b.parameters.length && a.results.length === b.results.length
  );
}

function couldInstantiate(generic: Signature, want: Signature): boolean {
  const inference = new Inference(generic.typeParameters);
  inference.match(generic, want);
  return identical(substitute(generic, inference.bindings), want);
}

function varianceReason(pair: TypeAndInterface, have: Type, want: Type, isParameter: boolean): MismatchReason {
  if (isInterface(have) && identical(underlying(have), underlying(want))) return 'twin-interface';
  if (wouldImplement(pair, have, want)) return isParameter ? 'parameter-type' : 'result-type';
  return isParameter && wouldImplement(pair, want, have) ? 'parameter-type' : 'signature';
}

/** Whether `type` implements `target`, assuming that the pair's type implements the pair's interface. */
function wouldImplement(pair: TypeAndInterface, type: Type, target: Type): boolean {
  if (!isInterface(target)) return false;
  if (identical(target, pair.target) && identical(withoutPointer(type), pair.type)) return true;
  return satisfies(type, constraintSet(target));
}
