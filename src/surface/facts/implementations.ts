// A type's lists: what it implements, what implements it, near misses, and what returns and accepts it.
import { codeText } from '../../model/code.ts';
import { setList } from '../../model/collections.ts';
import { type Id, makeId } from '../../model/id.ts';
import type { NearMissReason } from '../../model/rules.ts';
import type { Implementation, NearMiss } from '../../model/symbol.ts';
import { typeCode } from '../../types/code.ts';
import type { TypeObject } from '../../types/objects.ts';
import { explainMismatch } from '../explain/mismatch.ts';
import { type Miss, hasOwnCopy } from '../relations/near-misses.ts';
import type { Relation } from '../relations/relations.ts';
import type { Uses } from '../relations/usage.ts';
import type { TypeEntity } from './entity.ts';
import { nearestFirst } from './nearest-first.ts';

type Side = 'type' | 'target';

export function addImplementations(entity: TypeEntity): void {
  const { world, symbol, object } = entity;
  const isDocumented = ({ type }: Relation): boolean => world.program.unitOf(type)?.documented ?? false;
  const asType = world.relations.ofType(object);
  const { relations: implementers, misses } = world.relations.ofTarget(object);
  for (const { target } of [...asType.relations, ...asType.misses]) world.reliance.partners.add(target.id);
  for (const { type } of [...implementers, ...misses]) world.reliance.partners.add(type.id);
  setList(symbol, 'implements', listRelations(entity, asType.relations, 'target'));
  setList(symbol, 'implementedBy', listRelations(entity, implementers.filter(isDocumented), 'type'));
  setList(
    symbol,
    'implementedByStandard',
    listRelations(
      entity,
      implementers.filter((it) => !isDocumented(it)),
      'type',
    ),
  );
  setList(symbol, 'nearMisses', listMisses(entity, asType.misses, 'target'));
  setList(symbol, 'nearMissedBy', listMisses(entity, misses, 'type'));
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
