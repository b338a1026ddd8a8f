// Method sets, and the method names by which a search skips packages without parsing them.
import type { ExportData, GoPackage } from '../../program/package.ts';
import { definedTypes } from '../../program/platforms.ts';
import type { Program } from '../../program/program.ts';
import { type Selections, collectMembers, membersOf, methodsByName } from '../../types/members.ts';
import type { MethodsByName } from '../../types/method-index.ts';
import { definedFrom } from '../../types/mismatch.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { constraintSet, isMethodSet } from '../../types/type-set.ts';
import type { Named } from '../../types/type.ts';
import { isInterface } from '../../types/underlying.ts';
import { requiredMethods } from './candidates.ts';

export interface MethodSet {
  members: Selections;
  /** Its own methods, and those that a reader may think it has: ambiguous ones, and its source type's. */
  methods: MethodsByName;
}

/** Returns a type's method set, or undefined if the type can implement nothing. */
export function methodSetOf(object: TypeObject): MethodSet | undefined {
  const type = typeOfObject(object) as Named;
  if (isPlainStruct(object) && object.methods.length === 0) return undefined;
  if (object.syntax.alias || (isInterface(type) && !isMethodSet(constraintSet(type)))) return undefined;
  // Generated code has plain structs by the hundred thousand, and their members are quick to collect again.
  const members = isPlainStruct(object) ? collectMembers(type) : membersOf(type);
  const source = definedFrom(type);
  return { members, methods: source ? methodsByName(members, membersOf(source)) : methodsByName(members) };
}

/** A struct without embedding, whose methods are those declared on it. */
function isPlainStruct({ syntax: { type } }: TypeObject): boolean {
  return type.kind === 'struct' && type.fields.every(({ names }) => names);
}

/** Returns the names in a type's method set, from its syntax alone where that is enough. */
export function methodNames({ limits }: Program, type: TypeObject): string[] {
  if (isPlainStruct(type)) return type.methods.map(({ name }) => name);
  return [...(limits.attempt(type, () => methodSetOf(type))?.methods.keys() ?? [])];
}

function requiredNames({ limits }: Program, type: TypeObject): string[] {
  return [...(limits.attempt(type, () => requiredMethods(type))?.methods.values() ?? [])].map(({ name }) => name);
}

/** Returns the method names that a package declares and requires, on any platform. */
export function methodNamesIn(program: Program, pkg: GoPackage): NonNullable<ExportData['methodNames']> {
  if (pkg.exportData.methodNames) return pkg.exportData.methodNames;
  const [first, ...others] = program.workspace.platforms;
  const types = definedTypes(program, pkg, first).concat(others.flatMap((it) => program.platformSpecific.on(pkg, it)));
  // A dependency's types are not matched; only its interfaces are.
  const declared = new Set(pkg.documented ? types.flatMap((type) => methodNames(program, type)) : []);
  const required = types.map((type) => requiredNames(program, type)).filter((names) => names.length > 0);
  return (pkg.exportData.methodNames = { declared: [...declared], required });
}

/** Finds by method names the packages that may hold a type related to one of these platform-independent types. */
export function possiblyRelated(program: Program, types: TypeObject[]): GoPackage[] {
  const methodSets = types.map((type) => new Set(methodNames(program, type))).filter(({ size }) => size > 0);
  const interfaces = types.map((type) => requiredNames(program, type)).filter((names) => names.length > 0);
  if (methodSets.length + interfaces.length === 0) return [];
  const covers = (names: Set<string>, required: string[]): boolean => required.every((name) => names.has(name));
  return [...program.documented, ...program.imports.dependencies()].filter((pkg) => {
    const names = methodNamesIn(program, pkg);
    const declared = new Set(interfaces.length > 0 ? names.declared : []);
    return (
      interfaces.some((required) => covers(declared, required)) ||
      names.required.some((required) => methodSets.some((methodSet) => covers(methodSet, required)))
    );
  });
}
