// Adds to a described package all that needs types.
import type { Package } from '../../model/model.ts';
import type { SourceUnit } from '../../program/unit.ts';
import { type Uses, usersOf, usesOfTypes } from '../relations/usage.ts';
import { applyRules } from '../rules/rules.ts';
import type { World } from '../world.ts';
import { Entities, type Entity, isType } from './entity.ts';
import { addImplementations, addUses } from './implementations.ts';
import { addMembers } from './members.ts';
import { type SatisfiedByType, addSatisfied } from './satisfies.ts';
import { addShape } from './shape.ts';

/** What is worked out once for all of a package's symbols. */
interface Shared {
  uses: Map<string, Uses>;
  satisfied: SatisfiedByType;
}

export function addFacts(world: World, unit: SourceUnit, pkg: Package): void {
  const entities = new Entities(world, unit);
  const uses = usesOfTypes(world, unit, usersOf(world, unit));
  const shared: Shared = { uses, satisfied: new Map() };
  for (const symbol of pkg.symbols ?? []) {
    const object = entities.objectOf(symbol);
    if (!object) continue;
    const entity = entities.entityOf(symbol, object);
    if (entity) world.limits.attempt(entity.member ?? object, () => addEntityFacts(entity, pkg, shared));
    if (world.limits.isRefused(entity?.member ?? object)) symbol.incomplete = true;
  }
}

function addEntityFacts(entity: Entity, pkg: Package, { uses, satisfied }: Shared): void {
  const { unit, object, member } = entity;
  // Its declarations are stand-ins, such as `type int int`. Only `error` has something to list.
  if (unit.path === 'builtin') return isType(entity) ? addImplementations(entity) : undefined;
  addShape(entity);
  if (isType(entity)) {
    addMembers(entity);
    addImplementations(entity);
    addUses(entity, uses.get(object.name));
  } else if (member?.func && object.kind === 'type') {
    addSatisfied(entity, object, member.name, satisfied);
  }
  applyRules(entity, pkg);
}
