// What returns each type, what accepts it, and which public aliases offer it.
import { ensure } from '../../model/collections.ts';
import { type Id, isExported, makeId } from '../../model/id.ts';
import { definitionOf, signatureOf } from '../../types/declared.ts';
import type { FuncObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type Signature, type Type, type Variable, partsOf } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { ImportGraph } from '../program/import-graph.ts';
import type { Program, Unit } from '../program/program.ts';
import type { Limits } from '../program/warnings.ts';

/** A function, or a method of `owner`. */
export interface Use {
  id: Id;
  owner: FuncObject | TypeObject;
}

export class Usage {
  readonly #returnedBy = new Map<Id, Use[]>();
  readonly #acceptedBy = new Map<Id, Use[]>();
  readonly #program: Program;
  readonly #imports: ImportGraph;
  readonly #limits: Limits;
  /** The packages whose signatures have been read, and those whose users' have. */
  readonly #read = new Set<Unit>();
  readonly #answered = new Set<Unit>();
  readonly #targetsByUnit = new Map<Unit, TypeObject[]>();
  #aliased: Set<Id> | undefined;

  constructor(program: Program, imports: ImportGraph, limits: Limits) {
    this.#program = program;
    this.#imports = imports;
    this.#limits = limits;
  }

  of(unit: Unit, { id }: TypeObject): { returnedBy?: Use[]; acceptedBy?: Use[] } {
    if (!this.#answered.has(unit)) for (const user of this.#usersOf(unit)) this.#readPackage(user);
    this.#answered.add(unit);
    return { returnedBy: this.#returnedBy.get(id), acceptedBy: this.#acceptedBy.get(id) };
  }

  /** Whether an exported alias in a public package stands for this type. */
  isAliased({ id }: TypeObject): boolean {
    this.#aliased ??= new Set(
      this.#program.documented
        .filter(({ visibility }) => visibility === 'public')
        .flatMap((unit) => this.#aliasTargets(unit).map((target) => target.id)),
    );
    return this.#aliased.has(id);
  }

  /** The packages that can name this one's types: itself, its importers, and theirs where an alias passes one on. */
  #usersOf(unit: Unit): Set<Unit> {
    const users = new Set([unit]);
    const passesOn = (user: Unit): boolean =>
      this.#aliasTargets(user).some(({ file }) => file.package.path === unit.path);
    for (const user of users) {
      if (user === unit || passesOn(user)) for (const importer of this.#imports.importersOf(user)) users.add(importer);
    }
    return users;
  }

  #aliasTargets(unit: Unit): TypeObject[] {
    return ensure(this.#targetsByUnit, unit, () =>
      this.#program
        .scopesOf(unit)
        .flatMap(({ types }) => types.filter(({ name, syntax }) => syntax.alias && isExported(name)))
        .map((alias) => this.#limits.attempt(alias, () => unalias(typeOfObject(alias))))
        .flatMap((target) => (target?.kind === 'named' ? target.object : [])),
    );
  }

  #readPackage(unit: Unit): void {
    if (this.#read.has(unit) || unit.visibility === 'command' || unit.path === 'builtin') return;
    this.#read.add(unit);
    for (const scope of this.#program.scopesOf(unit)) this.#readScope(scope);
  }

  #readScope(scope: PackageScope): void {
    const isNew = ({ file }: FuncObject | TypeObject): boolean => file.source.platforms[0] === scope.universe.platform;
    for (const object of scope.objects.values()) {
      if (object.kind === 'func' && isExported(object.name) && isNew(object)) {
        this.#limits.attempt(object, () => this.#addUses(object, object.name, signatureOf(object)));
      } else if (object.kind === 'type') {
        this.#limits.attempt(object, () => this.#addType(object, isNew));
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
    let use: Use | undefined;
    const record = (lists: Map<Id, Use[]>, variables: Variable[]): void => {
      const visit = (object: TypeObject): void => {
        // A type's own methods stand right below it on the page.
        if (object === owner || object.file.package.path === 'builtin') return;
        use ??= { id: owner.kind === 'type' ? `${owner.id}.${name}` : makeId(owner.file.package.path, name), owner };
        const list = ensure(lists, object.id, () => []);
        if (list.at(-1) !== use) list.push(use);
      };
      for (const { type } of variables) visitMentioned(type, visit);
    };
    record(this.#acceptedBy, parameters);
    record(this.#returnedBy, results);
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
