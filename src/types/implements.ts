import { isComparable } from './comparable.ts';
import { identical } from './identity.ts';
import { Inference } from './infer.ts';
import { type Selection, type Selections, membersOf, methodSignature } from './members.ts';
import type { TypeObject } from './objects.ts';
import { typeParametersOf, typeOfObject } from './resolve.ts';
import { substitute } from './substitute.ts';
import { type TypeSet, constraintSet, termCovers } from './type-set.ts';
import type { Signature, Term, Type, TypeParameter } from './type.ts';
import { isInterface, unalias, withoutPointer } from './underlying.ts';

export interface Implemented {
  /** Whether only `*T` implements the interface. */
  pointer: boolean;
  /** The type arguments of a generic interface, and otherwise empty. */
  typeArguments: Type[];
}

/** Whether the type with these members, or its pointer, implements an interface for some type arguments. */
export function implementation(members: Selections, target: TypeObject): Implemented | undefined {
  const instance = instanceFor(members, target);
  if (!instance || !hasMethods(members, instance.set)) return undefined;
  if (unsatisfiedParameter(target, instance.typeArguments)) return undefined;
  return { pointer: needsPointer(members, instance.set), typeArguments: instance.typeArguments };
}

export interface Instance {
  set: TypeSet;
  typeArguments: Type[];
}

/** Instantiates an interface with type arguments inferred from `members`. Returns undefined if that fails. */
export function instanceFor(members: Selections, target: TypeObject): Instance | undefined {
  const generic = typeOfObject(target);
  const set = constraintSet(generic);
  if (generic.arguments.length === 0) return { set, typeArguments: generic.arguments };

  const parameters = typeParametersOf(target);
  const inference = new Inference(parameters);
  for (const [key, method] of set.methods) {
    const member = members.found.get(key);
    if (!member?.isMethod) return undefined;
    inference.match(method.type, methodSignature(member));
  }
  inference.matchConstraints();
  for (const parameter of parameters) {
    if (!inference.bindings.has(parameter)) inference.bindings.set(parameter, exampleArgument(parameter, target));
  }
  // An example may mention other parameters, as `*T` does in `P *T`.
  const typeArguments = parameters.map((parameter) =>
    substitute(inference.bindings.get(parameter)!, inference.bindings),
  );
  return { set: constraintSet({ kind: generic.kind, object: target, arguments: typeArguments }), typeArguments };
}

/** Picks an argument for a type parameter that no method mentions. Any type that satisfies it will do. */
function exampleArgument(parameter: TypeParameter, target: TypeObject): Type {
  const { terms, comparable } = constraintSet(parameter.constraint);
  if (terms?.length) return terms[0].type;
  return comparable ? typeOfObject(target.file.package.universe.builtin.type('any')!) : parameter.constraint;
}

/** Returns the first type parameter whose argument does not satisfy its constraint. */
export function unsatisfiedParameter(target: TypeObject, typeArguments: Type[]): TypeParameter | undefined {
  if (typeArguments.length === 0) return undefined;
  const parameters = typeParametersOf(target);
  const bindings = new Map(parameters.map((parameter, index) => [parameter, typeArguments[index]]));
  return parameters.find((it) => !satisfies(bindings.get(it)!, constraintSet(substitute(it.constraint, bindings))));
}

export function methodMatches(member: Selection | undefined, want: Signature): boolean {
  if (!member?.isMethod) return false;
  const have = methodSignature(member);
  return have.typeParameters.length === 0 && identical(have, want);
}

function hasMethods(members: Selections, set: TypeSet): boolean {
  if (set.unknown.length > 0) return false;
  for (const [key, method] of set.methods) if (!methodMatches(members.found.get(key), method.type)) return false;
  return true;
}

function needsPointer(members: Selections, set: TypeSet): boolean {
  for (const key of set.methods.keys()) if (members.found.get(key)!.pointer) return true;
  return false;
}

/** Whether exactly this type, pointer or not, is known to satisfy a constraint or implement an interface. */
export function satisfies(type: Type, set: TypeSet): boolean {
  if (!hasOwnMethods(type, set)) return false;
  if (set.comparable && !isComparable(type)) return false;
  return withinTerms(type, set);
}

export function withinTerms(type: Type, { terms }: TypeSet): boolean {
  if (!terms) return true;
  return termsOf(type)?.every((inner) => terms.some((outer) => termCovers(outer, inner))) ?? false;
}

function hasOwnMethods(type: Type, set: TypeSet): boolean {
  if (set.methods.size === 0) return set.unknown.length === 0;
  const isPointer = unalias(type).kind === 'pointer';
  const base = withoutPointer(type);
  if (isPointer && (base.kind === 'parameter' || isInterface(base))) return false;
  const members = membersOf(base);
  return hasMethods(members, set) && (isPointer || !needsPointer(members, set));
}

/** The types that a type stands for: itself, or all that a type parameter may be. */
function termsOf(written: Type): Term[] | undefined {
  const type = unalias(written);
  return type.kind === 'parameter' ? constraintSet(type.constraint).terms : [{ tilde: false, type }];
}
