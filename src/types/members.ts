// Member lookup: the fields and methods that a selector `x.f` can find on a type.
//
// The search is breadth-first over embedded fields. Depth 0 is the type itself, and each further depth holds the types
// embedded in the one before. A name belongs to the shallowest depth that has it, and is ambiguous if it occurs there
// twice. A type seen at a shallower depth is skipped, which ends cycles. The search stops at a depth with an unknown
// type, since that might hide any name from there on, and marks the result incomplete.
import { isExported, makeId } from '../model/id.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Commented, Located } from '../syntax/tree.ts';
import type { FileScope } from './file-scope.ts';
import type { FuncObject, TypeObject } from './objects.ts';
import { signatureOf } from './resolve.ts';
import { within } from './substitute.ts';
import { constraintSet } from './type-set.ts';
import { type Unaliased, type DeclaredMember, type Named, type Signature, type Type, isUnknown } from './type.ts';
import { isInterface, unalias, underlying, withoutPointer } from './underlying.ts';

export interface Selection {
  name: string;
  isMethod: boolean;
  /** Whether it is a method of `*T` but not of `T`. */
  pointer: boolean;
  /** The embedded fields or interfaces that it arrives through, outermost first. */
  via: string[];
  file: FileScope;
  syntax: Commented & Located;
  /** The type that declares it. */
  owner: TypeObject | undefined;
  /** For a concrete type's method, its declaration and the instance that has it. */
  func: FuncObject | undefined;
  receiver: Named | undefined;
  /** The member's type, computed on demand. Read it through `memberType`. */
  type: Type | undefined;
}

export interface Selections {
  /** The members that a selector finds, by member key. */
  found: Map<string, Selection>;
  /** Names that two embedded fields supply at the same depth. */
  ambiguous: Map<string, Selection[]>;
  /** Whether an embedded type is unknown. The members that it might hide are left out of `found`. */
  incomplete: boolean;
}

/** A type that embedding reaches at some depth. */
interface Embedded {
  type: Unaliased;
  via: string[];
  /** Whether the path to it has a pointer, so that pointer methods are callable on a value. */
  indirect: boolean;
  /** A second path to it at the same depth, which makes all its members ambiguous. */
  otherVia: string[] | undefined;
}

const NO_AMBIGUITY: Map<string, Selection[]> = new Map();

export function memberType(member: Selection): Type {
  member.type ??= within(member.receiver!, signatureOf(member.func!));
  return member.type;
}

export function methodSignature(method: Selection): Signature {
  return memberType(method) as Signature;
}

/** Every method by its bare name, ambiguous ones included. */
export function methodsByName(...all: Selections[]): Map<string, Selection[]> {
  const methods = new Map<string, Selection[]>();
  const add = (member: Selection): unknown =>
    member.isMethod && getOrCreate(methods, member.name, () => []).push(member);
  for (const { found, ambiguous } of all) {
    found.forEach(add);
    for (const rivals of ambiguous.values()) rivals.forEach(add);
  }
  return methods;
}

/** The members of `T` and `*T` together. */
export function membersOf(written: Type): Selections {
  const type = unalias(written);
  if (type.kind !== 'named' || type !== type.object.type) return collectMembers(type);
  type.object.members ??= collectMembers(type);
  return type.object.members;
}

/** Like `membersOf`, but does not memoise the result. */
export function collectMembers(root: Unaliased): Selections {
  const members: Selections = { found: new Map(), ambiguous: NO_AMBIGUITY, incomplete: false };
  const seen = new Set<object>();
  const type = root.kind === 'parameter' ? constraintAsType(root.constraint) : root;
  let level: Embedded[] = [{ type, via: [], indirect: false, otherVia: undefined }];
  for (let depth = 0; level.length > 0; depth++) {
    members.incomplete = level.some(isOpaque);
    // An unknown type may have a member of any name at this depth, but never that of the root's own method.
    if (members.incomplete && depth > 0) break;
    for (const embedded of level) seen.add(originOf(embedded.type));
    addLevel(members, level, depth);
    if (members.incomplete) break;
    level = nextLevel(level, seen);
  }
  return members;
}

/** Whether a syntax error may have cost a method of this name, in a type or in one that it embeds. */
export function mayHaveLost(root: Type, name: string): boolean {
  const seen = new Set<object>();
  let level: Embedded[] = [{ type: unalias(root), via: [], indirect: false, otherVia: undefined }];
  for (; level.length > 0; level = nextLevel(level, seen)) {
    for (const { type } of level) {
      const object = type.kind === 'named' ? type.object : undefined;
      if (object?.file.package.mayHaveLostMethod(object, name) && !isInterface(type)) return true;
      seen.add(originOf(type));
    }
  }
  return false;
}

function constraintAsType(constraint: Type): Unaliased {
  return { kind: 'interface', methods: [], embedded: [constraint] };
}

function isOpaque({ type }: Embedded): boolean {
  const shape = underlying(type);
  return isUnknown(shape) || (shape.kind === 'interface' && constraintSet(type).unknown.length > 0);
}

/** Returns a key shared by all instances of a generic type. They have the same names, and may expand forever. */
function originOf(type: Unaliased): object {
  if (type.kind === 'struct') return type.fields[0]?.syntax ?? type;
  return type.kind === 'named' ? type.object : type;
}

function addLevel(members: Selections, level: Embedded[], depth: number): void {
  const atThisDepth = depth === 0 ? members.found : new Map<string, Selection>();
  const clashes = new Map<string, Selection[]>();
  for (const embedded of level) {
    for (const member of ownMembers(embedded)) {
      const key = memberKey(member);
      if (members.found.has(key) || members.ambiguous.has(key)) continue;
      const rival = atThisDepth.get(key);
      if (rival) clashes.set(key, [rival, member]);
      else if (embedded.otherVia) clashes.set(key, [member, { ...member, via: embedded.otherVia }]);
      atThisDepth.set(key, member);
    }
  }
  if (depth === 0) return;
  for (const [key, member] of atThisDepth) if (!clashes.has(key)) members.found.set(key, member);
  if (clashes.size > 0) members.ambiguous = new Map([...members.ambiguous, ...clashes]);
}

function ownMembers({ type, via, indirect }: Embedded): Selection[] {
  const shape = underlying(type);
  if (shape.kind === 'interface') {
    const methods = [...constraintSet(type).methods.values()];
    return methods.map((method) => componentMember(method, true, via.length > 0 ? via : method.via));
  }
  const methods = type.kind === 'named' ? type.object.methods.map((it) => funcMember(it, type, via, indirect)) : [];
  if (shape.kind !== 'struct') return methods;
  const fields = shape.fields.filter(({ name }) => name !== '_');
  return methods.concat(fields.map((field) => componentMember(field, false, via)));
}

function funcMember(func: FuncObject, receiver: Named, via: string[], indirect: boolean): Selection {
  const { name, file, syntax } = func;
  const pointer = func.pointerReceiver && !indirect;
  return { name, isMethod: true, pointer, via, file, syntax, owner: receiver.object, func, receiver, type: undefined };
}

function componentMember(
  { name, file, syntax, owner, type }: DeclaredMember,
  isMethod: boolean,
  via: string[],
): Selection {
  return { name, isMethod, pointer: false, via, file, syntax, owner, func: undefined, receiver: undefined, type };
}

function nextLevel(level: Embedded[], seen: Set<object>): Embedded[] {
  const next = new Map<object, Embedded>();
  for (const outer of level) {
    const shape = underlying(outer.type);
    for (const field of shape.kind === 'struct' ? shape.fields : []) {
      if (field.syntax.names) continue;
      const type = withoutPointer(field.type);
      const origin = originOf(type);
      if (seen.has(origin)) continue;
      const via = [...outer.via, field.name];
      const first = next.get(origin);
      const indirect = outer.indirect || unalias(field.type).kind === 'pointer';
      if (first) first.otherVia = via;
      else next.set(origin, { type, via, indirect, otherVia: outer.otherVia && [...outer.otherVia, field.name] });
    }
  }
  return [...next.values()];
}

/** Returns the key that identifies a field or method, like go/types' `Id`: unexported names include the package. */
export function memberKey({ name, file }: { name: string; file: FileScope }): string {
  return keyInPackage(file.package.path, name);
}

/** Returns the member key that a name has when it is written in the package `path`. */
export function keyInPackage(path: string, name: string): string {
  return isExported(name) ? name : makeId(path, name);
}
