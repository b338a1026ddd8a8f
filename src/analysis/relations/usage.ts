// Finds the functions and methods that return or accept each type.
import { type Id, isExported, makeId } from '../../model/id.ts';
import { type ExportData, type GoPackage, STANDARD_MODULE, type TypeUses } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { FuncObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { definitionOf, signatureOf } from '../../types/resolve.ts';
import { type Signature, type Type, type Variable, partsOf } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import { VisibilityFilter } from '../visibility/filter.ts';

/** The documented functions and methods that mention a type, unsorted and perhaps repeated. */
export interface Uses {
  returnedBy: Id[];
  acceptedBy: Id[];
}

/** Returns the packages that can name a package's types: itself, its importers, and those of one that re-exports any. */
export function possibleUsersOf(program: Program, pkg: GoPackage): GoPackage[] {
  const sources = [pkg, ...program.aliases.reExportersOf(pkg)];
  const importers = sources.flatMap((source) => program.imports.importersOf(source));
  return [...new Set(pkg.documented ? [pkg, ...importers] : importers)];
}

/** Finds the uses of a package's types, by the type's name. */
export function usesOfTypes(program: Program, pkg: GoPackage): Map<string, Uses> {
  const byType = new Map<string, Uses>();
  for (const user of possibleUsersOf(program, pkg)) {
    for (const [type, returnedBy, acceptedBy] of usesIn(program, user).find(([path]) => path === pkg.path)?.[1] ?? []) {
      const uses = getOrCreate(byType, type, () => ({ returnedBy: [], acceptedBy: [] }));
      for (const name of returnedBy) uses.returnedBy.push(makeId(user.path, name));
      for (const name of acceptedBy) uses.acceptedBy.push(makeId(user.path, name));
    }
  }
  return byType;
}

/** How one package uses the documented types, and those of dependencies. */
export function usesIn(program: Program, pkg: GoPackage): NonNullable<ExportData['uses']> {
  if (pkg.visibility === 'command' || pkg.path === 'builtin') return [];
  return (pkg.exportData.uses ??= new UseReader(program, pkg).read());
}

class UseReader {
  readonly #program: Program;
  readonly #pkg: GoPackage;
  readonly #byPackage = new Map<string, Map<string, TypeUses>>();

  constructor(program: Program, pkg: GoPackage) {
    this.#program = program;
    this.#pkg = pkg;
  }

  read(): [string, TypeUses[]][] {
    for (const scope of this.#program.scopesOf(this.#pkg)) this.#readScope(scope);
    return [...this.#byPackage].map(([path, byType]) => [path, [...byType.values()]]);
  }

  #readScope(scope: PackageScope): void {
    const { limits } = this.#program;
    const filter = VisibilityFilter.of(this.#program);
    const isNew = ({ file }: FuncObject | TypeObject): boolean => file.source.platforms[0] === scope.universe.platform;
    for (const object of scope.objects.values()) {
      if (object.kind === 'func' && isExported(object.name) && isNew(object)) {
        limits.attempt(object, () => this.#addUses(object, object.name, signatureOf(object)));
      } else if (object.kind === 'type' && filter.isDocumented(object)) {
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
    const home = this.#program.packageOf(type);
    if (!home || home.path === 'builtin' || (home.module === STANDARD_MODULE && !home.documented)) return undefined;
    const byType = getOrCreate(this.#byPackage, home.path, () => new Map());
    return getOrCreate(byType, type.name, () => [type.name, [], []]);
  }
}

/** Visits the types that a value is or holds. It skips functions, since a callback's parameters flow the other way. */
function visitMentioned(type: Type, visit: (object: TypeObject) => void): void {
  if (type.kind === 'signature' || type.kind === 'interface' || type.kind === 'basic') return;
  if (type.kind === 'named' || type.kind === 'alias') visit(type.object);
  const target = type.kind === 'alias' ? unalias(type) : undefined;
  if (target?.kind === 'named') visit(target.object);
  for (const part of partsOf(type)) visitMentioned(part, visit);
}
