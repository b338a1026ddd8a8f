// What returns each type, and what accepts it.
import type { PackageMemory, TypeUses } from '../../incremental/memory.ts';
import { type Id, isExported, makeId } from '../../model/id.ts';
import type { Unit } from '../../program/unit.ts';
import { getOrCreate } from '../../support/collections.ts';
import { definitionOf, signatureOf } from '../../types/declared.ts';
import type { FuncObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { type Signature, type Type, type Variable, partsOf } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { Analysed } from '../world.ts';

/** The listed functions and methods that mention a type, in no particular order and perhaps more than once. */
export interface Uses {
  returnedBy: Id[];
  acceptedBy: Id[];
}

/** The packages that can name this one's types: itself, its importers, and those of a package that passes one on. */
export function usersOf({ imports, aliases }: Analysed, unit: Unit): Set<Unit> {
  const sources = [unit, ...aliases.passersOf(unit)];
  return new Set([unit, ...sources.flatMap((source) => imports.importersOf(source))]);
}

/** How some packages use the types of one, by the type's name. */
export function usesOfTypes(world: Analysed, { path }: Unit, users: Iterable<Unit>): Map<string, Uses> {
  const byType = new Map<string, Uses>();
  for (const user of users) {
    for (const [type, returnedBy, acceptedBy] of usesIn(world, user).find(([used]) => used === path)?.[1] ?? []) {
      const uses = getOrCreate(byType, type, () => ({ returnedBy: [], acceptedBy: [] }));
      for (const name of returnedBy) uses.returnedBy.push(makeId(user.path, name));
      for (const name of acceptedBy) uses.acceptedBy.push(makeId(user.path, name));
    }
  }
  return byType;
}

/** How one package uses the documented types. */
export function usesIn(world: Analysed, unit: Unit): NonNullable<PackageMemory['uses']> {
  if (unit.visibility === 'command' || unit.path === 'builtin') return [];
  return (unit.memory.uses ??= new UseReader(world, unit).read());
}

class UseReader {
  readonly #world: Analysed;
  readonly #unit: Unit;
  readonly #byPackage = new Map<string, Map<string, TypeUses>>();

  constructor(world: Analysed, unit: Unit) {
    this.#world = world;
    this.#unit = unit;
  }

  read(): [string, TypeUses[]][] {
    for (const scope of this.#world.program.scopesOf(this.#unit)) this.#readScope(scope);
    return [...this.#byPackage].map(([path, byType]) => [path, [...byType.values()]]);
  }

  #readScope(scope: PackageScope): void {
    const { limits, listing } = this.#world;
    const isNew = ({ file }: FuncObject | TypeObject): boolean => file.source.platforms[0] === scope.universe.platform;
    for (const object of scope.objects.values()) {
      if (object.kind === 'func' && isExported(object.name) && isNew(object)) {
        limits.attempt(object, () => this.#addUses(object, object.name, signatureOf(object)));
      } else if (object.kind === 'type' && listing.shows(object)) {
        limits.attempt(object, () => this.#addType(object, isNew));
      }
    }
  }

  #addType(object: TypeObject, isNew: (object: FuncObject | TypeObject) => boolean): void {
    for (const method of object.methods) {
      if (isExported(method.name) && isNew(method)) this.#addUses(object, method.name, signatureOf(method));
    }
    const definition = object.syntax.type.kind === 'interface' && isNew(object) ? definitionOf(object) : undefined;
    for (const method of definition?.kind === 'interface' ? definition.methods : []) {
      if (isExported(method.name)) this.#addUses(object, method.name, method.type);
    }
  }

  #addUses(owner: FuncObject | TypeObject, name: string, { parameters, results }: Signature): void {
    const use = owner.kind === 'type' ? `${owner.name}.${name}` : name;
    const record = (list: 1 | 2, variables: Variable[]): void => {
      const visit = (object: TypeObject): void => {
        // A type's own methods stand right below it on the page.
        const names = object === owner ? undefined : this.#usesOf(object)?.[list];
        if (names && names.at(-1) !== use) names.push(use);
      };
      for (const { type } of variables) visitMentioned(type, visit);
    };
    record(1, results);
    record(2, parameters);
  }

  #usesOf(type: TypeObject): TypeUses | undefined {
    const home = this.#world.program.unitOf(type);
    if (!home?.documented || home.path === 'builtin') return undefined;
    const byType = getOrCreate(this.#byPackage, home.path, () => new Map());
    return getOrCreate(byType, type.name, () => [type.name, [], []]);
  }
}

/** The types that a value is or holds. A callback's parameters flow the other way, so functions are left out. */
function visitMentioned(type: Type, visit: (object: TypeObject) => void): void {
  if (type.kind === 'signature' || type.kind === 'interface' || type.kind === 'basic') return;
  if (type.kind === 'named' || type.kind === 'alias') visit(type.object);
  const target = type.kind === 'alias' ? unalias(type) : undefined;
  if (target?.kind === 'named') visit(target.object);
  for (const part of partsOf(type)) visitMentioned(part, visit);
}
