// What returns each type, what accepts it, and which public aliases offer it.
import { ensure } from '../../model/collections.ts';
import { type Id, isExported, makeId } from '../../model/id.ts';
import { definitionOf, signatureOf } from '../../types/declared.ts';
import type { FuncObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type Signature, type Type, type Variable, partsOf } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { Program } from '../program/program.ts';
import type { Limits } from '../program/warnings.ts';

/** A function, or a method of `owner`. */
export interface Use {
  id: Id;
  owner: FuncObject | TypeObject;
}

export class Usage {
  readonly returnedBy = new Map<Id, Use[]>();
  readonly acceptedBy = new Map<Id, Use[]>();
  /** The types that an exported alias in a public package stands for. */
  readonly aliased = new Set<Id>();
  readonly #limits: Limits;

  constructor(program: Program, limits: Limits) {
    this.#limits = limits;
    for (const unit of program.documented) {
      if (unit.visibility === 'command' || unit.path === 'builtin') continue;
      for (const platform of program.distinctPlatforms(unit)) {
        this.#addPackage(program.scope(unit, platform), unit.visibility === 'public');
      }
    }
  }

  #addPackage(scope: PackageScope, isPublic: boolean): void {
    const isNew = ({ file }: FuncObject | TypeObject): boolean => file.source.platforms[0] === scope.universe.platform;
    for (const object of scope.objects.values()) {
      if (object.kind === 'func' && isExported(object.name) && isNew(object)) {
        this.#limits.attempt(object, () => this.#addUses(object, object.name, signatureOf(object)));
      } else if (object.kind === 'type') {
        this.#limits.attempt(object, () => this.#addType(object, isNew, isPublic));
      }
    }
  }

  #addType(object: TypeObject, isNew: (object: FuncObject | TypeObject) => boolean, isPublic: boolean): void {
    for (const method of object.methods) {
      if (isExported(method.name) && isNew(method)) this.#addUses(object, method.name, signatureOf(method));
    }
    const definition = object.syntax.type.kind === 'interface' && isNew(object) ? definitionOf(object) : undefined;
    for (const method of definition?.kind === 'interface' ? definition.methods : []) {
      if (isExported(method.name)) this.#addUses(object, method.name, method.type);
    }
    const target = object.syntax.alias && isPublic && isExported(object.name) && unalias(typeOfObject(object));
    if (target && target.kind === 'named') this.aliased.add(target.object.id);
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
    record(this.acceptedBy, parameters);
    record(this.returnedBy, results);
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
