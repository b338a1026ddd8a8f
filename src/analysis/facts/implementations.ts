// A type's lists: what it implements, what implements it, near misses, and what returns and accepts it.
import { codeText } from '../../model/code.ts';
import { type Id, makeId } from '../../model/id.ts';
import type { NearMissReason } from '../../model/rules.ts';
import type { ApiSymbol, Implementation, NearMiss } from '../../model/symbol.ts';
import { setList } from '../../support/collections.ts';
import { typeCode } from '../../types/code.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { isInterface } from '../../types/underlying.ts';
import { explainMismatch } from '../explain/mismatch.ts';
import { type Miss, hasOwnCopy } from '../relations/near-misses.ts';
import type { Relation } from '../relations/relations.ts';
import type { Uses } from '../relations/usage.ts';
import type { TypeEntity } from './entity.ts';
import { nearestFirst } from './nearest-first.ts';

type Side = 'type' | 'target';

type Implementers = Required<Pick<ApiSymbol, 'implementedBy' | 'implementedByStandard' | 'nearMissedBy'>>;

export function addImplementations(entity: TypeEntity): void {
  const { world, symbol, object } = entity;
  const { relations, misses } = world.relations.ofType(object);
  for (const { target } of relations) world.reliance.targets.add(target.id);
  for (const { target } of misses) world.reliance.targets.add(target.id);
  const mayHaveImplementers = isInterface(typeOfObject(object)) || world.variation.varies(object);
  const others = mayHaveImplementers
    ? world.reliance.aboutImplementers(object.name, 'lists', () => listImplementers(entity))
    : undefined;
  setList(symbol, 'implements', listRelations(entity, relations, 'target'));
  setList(symbol, 'implementedBy', others?.implementedBy ?? []);
  setList(symbol, 'implementedByStandard', others?.implementedByStandard ?? []);
  setList(symbol, 'nearMisses', listMisses(entity, misses, 'target'));
  setList(symbol, 'nearMissedBy', others?.nearMissedBy ?? []);
}

function listImplementers(entity: TypeEntity): Implementers {
  const { world, object } = entity;
  const { relations, misses } = world.relations.ofTarget(object);
  for (const { type } of [...relations, ...misses]) world.reliance.implementers.add(type.id);
  const isDocumented = ({ type }: Relation): boolean => world.program.unitOf(type)?.documented ?? false;
  return {
    implementedBy: listRelations(entity, relations.filter(isDocumented), 'type'),
    implementedByStandard: listRelations(
      entity,
      relations.filter((it) => !isDocumented(it)),
      'type',
    ),
    nearMissedBy: listMisses(entity, misses, 'type'),
  };
}

export function addUses({ world, unit, symbol }: TypeEntity, uses: Uses | undefined): void {
  if (!uses) return;
  const listed = (ids: Id[]): Id[] => nearestFirst(world.program, unit, [...new Set(ids)], (id) => id);
  setList(symbol, 'returnedBy', listed(uses.returnedBy));
  setList(symbol, 'acceptedBy', listed(uses.acceptedBy));
}

/** The pairs whose other side is listed, nearest first. */
export function shown<Pair extends Record<Side, TypeObject>>(
  { world, unit }: Pick<TypeEntity, 'world' | 'unit'>,
  pairs: Pair[],
  other: Side,
): Pair[] {
  const listed = pairs.filter((pair) => world.listing.shows(pair[other]));
  return nearestFirst(world.program, unit, listed, (pair) => pair[other].id);
}

function listRelations(entity: TypeEntity, relations: Relation[], other: Side): Implementation[] {
  const { world, unit, symbol } = entity;
  if (relations.length === 0) return [];
  return shown(entity, relations, other).map((relation) => {
    const listed: Implementation = { id: relation[other].id };
    if (relation.pointer) listed.pointer = true;
    const written = relation.typeArguments.map((type) => codeText(typeCode(type, world.listing.styleFor(unit))));
    setList(listed, 'typeArguments', written);
    const { platforms } = relation;
    if (platforms && platforms.length < (symbol.platforms ?? unit.platforms).length) listed.platforms = platforms;
    return listed;
  });
}

function listMisses(entity: TypeEntity, misses: Miss[], other: Side): NearMiss[] {
  const { world, unit } = entity;
  if (misses.length === 0) return [];
  const isExpected = (miss: Miss): boolean => {
    if (!miss.isOnlySealed) return true;
    world.reliance.links.add(makeId(miss.type.file.package.path, miss.target.name));
    return !hasOwnCopy(miss);
  };
  return shown(entity, misses.filter(isExpected), other).map((miss) => {
    const mismatches = miss.mismatches.map((mismatch) => ({
      method: mismatch.want.name,
      reason: mismatch.reason as NearMissReason,
      ...explainMismatch(mismatch, miss.type.name, world.listing.styleFor(unit)),
    }));
    return { id: miss[other].id, reason: mismatches[0].reason, mismatches };
  });
}
