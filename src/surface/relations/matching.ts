// Matches types with interfaces on one platform.
import { type Implemented, implementation } from '../../types/implements.ts';
import { type Members, collectMembers, membersOf } from '../../types/members.ts';
import { MethodIndex } from '../../types/method-index.ts';
import { definedFrom } from '../../types/mismatch.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import type { Named } from '../../types/type.ts';
import { constraintSet, isMethodSet } from '../../types/type-set.ts';
import { isInterface } from '../../types/underlying.ts';
import type { Program } from '../program/program.ts';
import type { Limits } from '../program/warnings.ts';
import { importedTypes, standardInterfaces, standardTypes, targetSet } from './candidates.ts';
import { type Miss, nearMiss } from './near-misses.ts';

export interface Match extends Implemented {
  type: TypeObject;
  target: TypeObject;
}

export interface Findings {
  matches: Match[];
  misses: Miss[];
}

export class Matcher {
  readonly #program: Program;
  readonly #limits: Limits;
  readonly #platform: string;
  readonly #isRelated: (type: TypeObject, target: TypeObject) => boolean;

  constructor(
    program: Program,
    limits: Limits,
    platform: string,
    isRelated: (a: TypeObject, b: TypeObject) => boolean,
  ) {
    this.#program = program;
    this.#limits = limits;
    this.#platform = platform;
    this.#isRelated = isRelated;
  }

  /** The interfaces among these types. */
  targetsAmong(types: TypeObject[]): TypeObject[] {
    return types.filter((object) => this.#limits.attempt(object, () => targetSet(object)));
  }

  /** The interfaces in scope outside the documented packages, as far as `types` could implement them. */
  outsideTargets(types: TypeObject[]): TypeObject[] {
    const available = this.#methodNames(types);
    const error = this.#program.universe(this.#platform).builtin.type('error')!;
    const standard = standardInterfaces(this.#program, this.#platform, available);
    const targets = this.targetsAmong([error, ...standard, ...importedTypes(this.#program, this.#platform)]);
    return targets.filter((target) => methodNamesOf(target).every((name) => available.has(name)));
  }

  standardTypesFor(targets: TypeObject[]): TypeObject[] {
    return standardTypes(this.#program, this.#platform, targets.map(methodNamesOf));
  }

  match(types: TypeObject[], targets: TypeObject[], into: Findings): void {
    if (targets.length === 0) return;
    const index = new MethodIndex();
    index.addAll(targets, (target, work) => this.#limits.attempt(target, work));
    for (const type of types) this.#limits.attempt(type, () => this.#matchType(type, index, into));
  }

  #matchType(type: TypeObject, index: MethodIndex, into: Findings): void {
    const members = membersIfAny(type);
    if (!members) return;
    const candidates = index.candidates(members);
    const source = definedFrom(typeOfObject(type));
    if (source) for (const candidate of index.candidates(membersOf(source))) candidates.add(candidate);
    candidates.delete(type);
    for (const target of candidates) {
      const implemented = implementation(members, target);
      if (implemented) into.matches.push({ type, target, ...implemented });
      const miss = !implemented && this.#isRelated(type, target) && nearMiss(type, members, target);
      if (miss) into.misses.push(miss);
    }
  }

  #methodNames(types: TypeObject[]): Set<string> {
    const names = new Set<string>();
    const add = ({ found, ambiguous }: Members): void => {
      for (const member of found.values()) if (member.isMethod) names.add(member.name);
      for (const [member] of ambiguous.values()) names.add(member.name);
    };
    for (const type of types) {
      if (isPlainStruct(type)) {
        for (const { name } of type.methods) names.add(name);
        continue;
      }
      this.#limits.attempt(type, () => {
        add(membersOf(typeOfObject(type)));
        for (const { name } of definedFrom(typeOfObject(type))?.object.methods ?? []) names.add(name);
      });
    }
    return names;
  }
}

function methodNamesOf(target: TypeObject): string[] {
  return [...constraintSet(typeOfObject(target)).methods.values()].map(({ name }) => name);
}

/** A struct without embedding, whose methods are those declared on it. */
function isPlainStruct({ syntax: { type } }: TypeObject): boolean {
  return type.kind === 'struct' && type.fields.every(({ names }) => names);
}

/** Undefined for a type that can implement nothing. */
function membersIfAny(object: TypeObject): Members | undefined {
  const type = typeOfObject(object) as Named;
  // Generated code has these by the hundred thousand, and they are quick to collect again.
  if (isPlainStruct(object)) return object.methods.length > 0 ? collectMembers(type) : undefined;
  return isInterface(type) && !isMethodSet(constraintSet(type)) ? undefined : membersOf(type);
}
