// Which interface methods a method satisfies, and the doc that it may borrow from one.
import { type Id, isExported } from '../../model/id.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { areNeighbours } from '../../program/unit.ts';
import { getOrCreate, setList } from '../../support/collections.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type InterfaceMethod, constraintSet } from '../../types/type-set.ts';
import { distantDoc } from './distant-docs.ts';
import type { Entity } from './entity.ts';
import { shown } from './implementations.ts';
import { originOf } from './members.ts';

interface Satisfied {
  id: Id;
  method: InterfaceMethod;
  /** The interface that the type implements, which may have the method by embedding. */
  target: TypeObject;
}

/** What the methods of a package's types satisfy, by type and then by name. */
export type SatisfiedByType = Map<TypeObject, Map<string, Satisfied[]>>;

export function addSatisfied(entity: Entity, object: TypeObject, name: string, known: SatisfiedByType): void {
  const satisfied = getOrCreate(known, object, () => satisfiedByName(entity, object)).get(name);
  if (!satisfied) return;
  setList(entity.symbol, 'satisfies', [...new Set(satisfied.map(({ id }) => id))]);
  if (!entity.symbol.doc) borrowDoc(entity, entity.symbol, satisfied);
}

function satisfiedByName(entity: Entity, object: TypeObject): Map<string, Satisfied[]> {
  const { world } = entity;
  const byName = new Map<string, Satisfied[]>();
  for (const { target } of shown(entity, world.relations.ofType(object).relations, 'target')) {
    for (const method of constraintSet(typeOfObject(target)).methods.values()) {
      const id = originOf(world, method) ?? (isExported(method.name) ? `${target.id}.${method.name}` : undefined);
      if (id) getOrCreate(byName, method.name, () => []).push({ id, method, target });
    }
  }
  return byName;
}

function borrowDoc(entity: Entity, symbol: ApiSymbol, satisfied: Satisfied[]): void {
  const lenders = satisfied.filter(({ target }) => isMeant(entity, target));
  // Of several, the interface that asks for most is the least likely to match by chance.
  const size = ({ target }: Satisfied): number => constraintSet(typeOfObject(target)).methods.size;
  for (const { id, method } of lenders.sort((a, b) => size(b) - size(a))) {
    const documented = distantDoc(entity.world, method);
    if (!documented) continue;
    symbol.borrowedDoc = { from: id, ...documented };
    return;
  }
}

/** Any `String` method satisfies expvar.Var, and few return JSON as its doc says. So a lender has to be close. */
function isMeant({ world, unit }: Entity, target: TypeObject): boolean {
  const home = world.program.unitOf(target);
  return home !== undefined && (home === unit || world.imports.has(unit, home) || areNeighbours(home, unit));
}
