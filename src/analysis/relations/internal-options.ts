// Recognises functional options over an internal type: `New(...func(*internal.Config))` with `WithX()` beside it.
// Callers pass on what the API gives them, and never have to write the type, so `leaks-internal` excuses it.
//
// This goes by an option's shape, and asks only whether any public function or method gives one. The lists on a page
// come from providers.ts, which takes any type, but only the package-level names whose first result it is.
import { isExported } from '../../model/id.ts';
import type { GoPackage, PackageInfo } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import { variableType } from '../../types/expression-type.ts';
import { identical, identity } from '../../types/identity.ts';
import { membersOf, memberType } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { signatureOf, typeOfObject } from '../../types/resolve.ts';
import { constraintSet } from '../../types/type-set.ts';
import type { Signature, Type } from '../../types/type.ts';
import { unalias, underlying, withoutPointer } from '../../types/underlying.ts';

/** Whether the public packages that can see `home` both give values of an option's type and take a list of them. */
export function isGivenAndTaken(program: Program, type: Type, home: PackageInfo): boolean {
  const importers = [home, ...program.imports.importersOf(home)];
  const users = new Set([...importers, ...importers.flatMap((pkg) => program.imports.importersOf(pkg))]);
  const flows = [...users].flatMap(({ path, visibility }) =>
    visibility === 'public' ? flowsIn(program, program.known(path)!) : [],
  );
  const key = keyOf(type);
  return flows.some(({ given }) => given.has(key)) && flows.some(({ taken }) => taken.has(key));
}

/** Returns what a type configures, if it is a function, or an interface with a method, in the shape of an option. */
export function configuredBy(type: Type): TypeObject | undefined {
  const shape = underlying(type);
  if (shape.kind === 'signature') return configuredByCall(shape);
  if (shape.kind !== 'interface') return undefined;
  // A method without parameters and results only seals the interface.
  const signatures = [...constraintSet(type).methods.values()].map((method) => method.type);
  const configured = signatures.filter((it) => it.parameters.length + it.results.length > 0).map(configuredByCall);
  return configured.includes(undefined) ? undefined : configured[0];
}

/** Returns `T` for `func(*T)`, `func(*T) error` and `func(T) T`. */
function configuredByCall({ parameters, results, variadic }: Signature): TypeObject | undefined {
  if (parameters.length !== 1 || variadic) return undefined;
  const [{ type }] = parameters;
  const target = withoutPointer(type);
  if (target.kind !== 'named') return undefined;
  const returned = results.filter((result) => !isError(result.type));
  const isChangedInPlace = unalias(type).kind === 'pointer' || underlying(type).kind === 'interface';
  const changes = returned.length === 0 ? isChangedInPlace : returned.every((it) => identical(it.type, type));
  return changes ? target.object : undefined;
}

function isError(written: Type): boolean {
  const type = unalias(written);
  return type.kind === 'named' && type.object.id === 'builtin#error';
}

/** A named function type and its literal are assignable to each other, so they share a key. */
function keyOf(type: Type): string {
  const shape = underlying(type);
  return identity(shape.kind === 'signature' ? shape : unalias(type));
}

/** The keys of the options that a package's exported declarations give, and of those that they take a list of. */
interface Flows {
  given: Set<string>;
  taken: Set<string>;
}

const flowsByPackage = new WeakMap<GoPackage, Flows>();

function flowsIn(program: Program, pkg: GoPackage): Flows {
  return getOrCreate(flowsByPackage, pkg, () => {
    const flows: Flows = { given: new Set(), taken: new Set() };
    for (const object of program.scopesOf(pkg).flatMap(({ objects }) => [...objects.values()])) {
      if (isExported(object.name)) program.limits.attempt(object, () => addFlows(flows, object));
    }
    return flows;
  });
}

function addFlows({ given, taken }: Flows, object: GoObject): void {
  const add = (keys: Set<string>, type: Type): void => {
    if (configuredBy(type)) keys.add(keyOf(type));
  };
  const give = (type: Type): void => add(given, type.kind === 'slice' ? type.element : type);
  const addCall = ({ parameters, results, variadic }: Signature): void => {
    for (const { type } of parameters) if (type.kind === 'slice') add(taken, type.element);
    if (variadic) add(taken, parameters.at(-1)!.type);
    for (const { type } of results) give(type);
  };
  if (object.kind === 'func') addCall(signatureOf(object));
  const value = object.kind === 'var' ? variableType(object) : undefined;
  if (value) give(value);
  if (value?.kind === 'signature') addCall(value);
  for (const member of object.kind === 'type' ? membersOf(typeOfObject(object)).found.values() : []) {
    if (!isExported(member.name)) continue;
    const type = memberType(member);
    if (member.isMethod && type.kind === 'signature') addCall(type);
    else if (type.kind === 'slice') add(taken, type.element);
  }
}
