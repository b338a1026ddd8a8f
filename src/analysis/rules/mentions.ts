// The types that an exported declaration shows to its callers.
import { isExported } from '../../model/id.ts';
import { definitionOf, typeParametersOf } from '../../types/declared.ts';
import type { TypeObject } from '../../types/objects.ts';
import { type Foreign, type Type, partsOf } from '../../types/type.ts';
import { type Entity, isType, valueType } from '../facts/entity.ts';

export type Mention = TypeObject | Foreign;

/** Empty for a declaration that is no part of an importable API. A type's members speak for themselves. */
export function mentionsOf(entity: Entity): Mention[] {
  // Several rules ask in turn.
  return (entity.mentions ??= isApi(entity) ? collect(entity, rootsOf(entity)) : []);
}

export function isApi({ world, unit, symbol, object }: Entity): boolean {
  if (unit.visibility === 'command' || symbol.visibility === 'unexported') return false;
  return world.listing.visibility(unit, object.name) !== 'unexported';
}

function rootsOf(entity: Entity): Type[] {
  if (!isType(entity)) {
    const type = valueType(entity);
    if (type?.kind !== 'signature') return type ? [type] : [];
    return [type, ...type.typeParameters.map(({ constraint }) => constraint)];
  }
  const constraints = typeParametersOf(entity.object).map(({ constraint }) => constraint);
  const definition = definitionOf(entity.object);
  if (definition.kind === 'struct') return constraints;
  return [...(definition.kind === 'interface' ? definition.embedded : [definition]), ...constraints];
}

function collect({ world }: Entity, roots: Type[]): Mention[] {
  const found = new Set<Mention>();
  const pending = new Set(roots);
  for (const type of pending) {
    if (type.kind === 'foreign') found.add(type);
    if (type.kind === 'named') found.add(type.object);
    if (type.kind === 'alias') {
      // An alias that callers cannot write hides nothing from them: what counts is the type behind it.
      const isWritable = isExported(type.object.name) && world.program.unitOf(type.object)?.visibility === 'public';
      if (isWritable) found.add(type.object);
      else pending.add(definitionOf(type.object));
    }
    const parts =
      type.kind === 'struct' ? type.fields.filter(({ name }) => isExported(name)).map((it) => it.type) : partsOf(type);
    for (const part of parts) if (part.kind !== 'basic') pending.add(part);
  }
  return [...found];
}
