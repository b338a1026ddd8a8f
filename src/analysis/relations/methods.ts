// The methods by which a type is matched with interfaces.
import { type Members, collectMembers, membersOf, methodsByName } from '../../types/members.ts';
import type { MethodsByName } from '../../types/method-index.ts';
import { definedFrom } from '../../types/mismatch.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { constraintSet, isMethodSet } from '../../types/type-set.ts';
import type { Named } from '../../types/type.ts';
import { isInterface } from '../../types/underlying.ts';

export interface Offer {
  members: Members;
  /** Its own methods, and those that a reader may think it has: ambiguous ones, and its source type's. */
  methods: MethodsByName;
}

/** Undefined for a type that can implement nothing. */
export function offerOf(object: TypeObject): Offer | undefined {
  const type = typeOfObject(object) as Named;
  if (isPlainStruct(object) && object.methods.length === 0) return undefined;
  if (object.syntax.alias || (isInterface(type) && !isMethodSet(constraintSet(type)))) return undefined;
  // Generated code has plain structs by the hundred thousand, and their members are quick to collect again.
  const members = isPlainStruct(object) ? collectMembers(type) : membersOf(type);
  const source = definedFrom(type);
  return { members, methods: source ? methodsByName(members, membersOf(source)) : methodsByName(members) };
}

/** The names of an offer's methods, without resolving anything where the syntax tells. */
export function offeredNames(object: TypeObject): string[] {
  if (isPlainStruct(object)) return object.methods.map(({ name }) => name);
  return [...(offerOf(object)?.methods.keys() ?? [])];
}

/** A struct without embedding, whose methods are those declared on it. */
function isPlainStruct({ syntax: { type } }: TypeObject): boolean {
  return type.kind === 'struct' && type.fields.every(({ names }) => names);
}
