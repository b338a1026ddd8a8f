// Finds the functions, constants and variables that give a value of a type, for the lists of options on a page.
import { type Id, isExported, makeId } from '../../model/id.ts';
import type { GoPackage, Provider } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import { constantType, variableType } from '../../types/expression-type.ts';
import { typeText } from '../../types/format.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { signatureOf } from '../../types/resolve.ts';
import type { Type } from '../../types/type.ts';
import { unalias, withoutPointer } from '../../types/underlying.ts';
import { possibleUsersOf } from './usage.ts';

/** A provider in any package. `instance` is the type that it gives, if that has type arguments. */
export interface FoundProvider {
  id: Id;
  instance?: string;
}

/** Returns the key under which the providers of `T` or `*T` are filed. All instances of a generic type share it. */
export function providerKey({ id }: TypeObject, isPointer: boolean): string {
  return isPointer ? `*${id}` : id;
}

const byKey = new WeakMap<GoPackage, Map<string, Provider[]>>();

/** Finds the providers with a key, in the documented packages that can name the types of the package `path`. */
export function providersOf(program: Program, path: string, key: string): FoundProvider[] {
  const home = program.known(path) ?? program.import(path);
  return (home ? possibleUsersOf(program, home) : []).flatMap((user) => {
    const providers = getOrCreate(byKey, user, () => new Map(providersIn(program, user))).get(key) ?? [];
    return providers.map(([name, instance]) => ({ id: makeId(user.path, name), instance }));
  });
}

function providersIn(program: Program, pkg: GoPackage): [string, Provider[]][] {
  if (!pkg.documented || pkg.visibility === 'command') return [];
  return (pkg.exportData.providers ??= readProviders(program, pkg));
}

function readProviders(program: Program, pkg: GoPackage): [string, Provider[]][] {
  const providers = new Map<string, Provider[]>();
  const seen = new Set<string>();
  for (const object of program.scopesOf(pkg).flatMap(({ objects }) => [...objects.values()])) {
    if (object.kind === 'type' || !isExported(object.name) || seen.has(object.name)) continue;
    seen.add(object.name);
    for (const [key, instance] of program.limits.attempt(object, () => typesGivenBy(object).flatMap(keysOf)) ?? []) {
      getOrCreate(providers, key, () => []).push(instance ? [object.name, instance] : [object.name]);
    }
  }
  return [...providers];
}

/** A function gives its first result, or the elements of that. It is also a value itself. */
function typesGivenBy(object: Exclude<GoObject, TypeObject>): Type[] {
  const own = object.kind === 'func' ? signatureOf(object) : valueTypeOf(object);
  if (!own) return [];
  if (own.kind !== 'signature') return [own];
  const result = own.results[0] && unalias(own.results[0].type);
  const given = result ? [result.kind === 'slice' ? result.element : result] : [];
  return own.typeParameters.length > 0 ? given : [...given, own];
}

function valueTypeOf(object: Extract<GoObject, { kind: 'const' | 'var' }>): Type | undefined {
  return object.kind === 'const' ? constantType(object) : variableType(object);
}

/** Returns the keys of a type. An unnamed function is filed by its text, and an unnamed interface by what it embeds. */
function keysOf(written: Type): [key: string, instance?: string][] {
  const type = unalias(written);
  if (type.kind === 'interface') {
    return type.embedded.flatMap((embedded) => (unalias(embedded).kind === 'named' ? keysOf(embedded) : []));
  }
  if (type.kind === 'signature') {
    const text = typeText(type);
    return text ? [[text]] : [];
  }
  const named = withoutPointer(type);
  if (named.kind !== 'named') return [];
  const key = providerKey(named.object, type.kind === 'pointer');
  return [named.arguments.length > 0 ? [key, typeText(named) ?? '?'] : [key]];
}
