// The rules about what an exported declaration drags into the API.
import { isExported, makeId } from '../../model/id.ts';
import { type Inline, inlineText } from '../../model/prose.ts';
import { STANDARD_MODULE, importableFrom } from '../../program/unit.ts';
import { compareText } from '../../support/collections.ts';
import { definitionOf } from '../../types/declared.ts';
import type { TypeObject } from '../../types/objects.ts';
import type { Type } from '../../types/type.ts';
import { unalias, underlying } from '../../types/underlying.ts';
import { byCount, code, list, ref, say } from '../explain/words.ts';
import { type Entity, isType, valueType } from '../facts/entity.ts';
import { type Mention, isApi, mentionsOf } from './mentions.ts';
import { type Verdict, mention } from './rule.ts';

/** The badge's text, and the same as a finding. */
function leak({ symbol }: Entity, predicate: Inline[], advice: Inline[]): Verdict {
  return { text: say`It ${predicate}. ${advice}`, finding: { message: `${symbol.name} ${inlineText(predicate)}` } };
}

function named(entity: Entity, mentions: Mention[]): Inline[] {
  const inlines = mentions.map((it) => {
    if (it.kind === 'type') return mention(entity, it);
    return it.cgo ? code(`C.${it.name}`) : ref(makeId(it.path, it.name), it.qualifier);
  });
  return list([...new Map(inlines.map((inline) => [inlineText([inline]), inline])).values()]);
}

export function cgoType(entity: Entity): Verdict | undefined {
  const types = mentionsOf(entity).filter((it) => it.kind === 'foreign' && it.cgo);
  if (types.length === 0) return undefined;
  const predicate = say`names ${named(entity, types)}, and cgo's types are different in every package`;
  return leak(entity, predicate, say`Use a Go type in the API, and convert inside.`);
}

export function leaksInternal(entity: Entity): Verdict | undefined {
  const { world, unit } = entity;
  if (unit.visibility !== 'public') return undefined;
  const isLeaked = (it: Mention): boolean => {
    if (it.kind === 'foreign') return !it.cgo && importableFrom(it.path) !== undefined;
    return (
      world.program.unitOf(it)?.visibility === 'internal' && !world.aliases.isPublic(it) && !isAbsorbed(entity, it)
    );
  };
  const types = mentionsOf(entity).filter(isLeaked);
  if (types.length === 0) return undefined;
  const predicate = say`names the internal ${byCount(types, 'type', 'types')} ${named(entity, types)}, which no public alias offers`;
  return leak(entity, predicate, say`Other modules can pass such values on, but cannot write their type.`);
}

/** A type that the declaration is defined from, or embeds as an interface, never reaches callers as itself. */
function isAbsorbed(entity: Entity, object: TypeObject): boolean {
  if (!isType(entity)) return false;
  const definition = definitionOf(entity.object);
  const bases = definition.kind === 'interface' ? definition.embedded : [definition];
  return bases.map(unalias).some((base) => base.kind === 'named' && base.object === object);
}

export function exposesDependency(entity: Entity): Verdict | undefined {
  const { world, unit } = entity;
  if (unit.visibility !== 'public') return undefined;
  const moduleOf = (it: Mention): string | undefined => {
    if (it.kind === 'type') return world.program.unitOf(it)?.module;
    return it.cgo ? undefined : world.program.missing.get(it.path);
  };
  const isOther = (module: string | undefined): boolean =>
    module !== undefined && module !== unit.module && module !== STANDARD_MODULE;
  const types = mentionsOf(entity).filter((it) => isOther(moduleOf(it)));
  if (types.length === 0) return undefined;
  const modules = [...new Set(types.map((it) => moduleOf(it)!))].sort(compareText);
  const predicate = say`names ${named(entity, types)}, from ${list(modules.map(code))}`;
  const advice = say`A new major version of ${byCount(modules, 'that module', 'one of those')} changes this API too.`;
  return { ...leak(entity, predicate, advice), modules };
}

export function needsUnexported(entity: Entity): Verdict | undefined {
  const { symbol } = entity;
  const signature = symbol.kind === 'func' || symbol.kind === 'method' ? valueType(entity) : undefined;
  if (signature?.kind !== 'signature') return undefined;
  const types = signature.parameters
    .map(({ type }) => unobtainable(entity, type, true))
    .filter((it) => it !== undefined);
  if (types.length === 0 || !isApi(entity)) return undefined;
  const predicate = say`takes the unexported ${named(entity, types)}, which other packages cannot get a value of`;
  return leak(
    entity,
    predicate,
    say`Export the type or a way to make one, or unexport the ${symbol.kind === 'func' ? 'function' : 'method'}.`,
  );
}

/** `direct` says that the argument is of this very type, so that an assignable literal or constant may do. */
function unobtainable(entity: Entity, written: Type, direct: boolean): TypeObject | undefined {
  // Only what is spelled out is looked into, which also keeps a cycle of aliases from looping.
  if (written.kind === 'pointer' || written.kind === 'slice' || written.kind === 'array' || written.kind === 'map') {
    return unobtainable(entity, written.element, false);
  }
  const type = unalias(written);
  if (type.kind !== 'named' || isExported(type.object.name)) return undefined;
  const home = entity.world.program.unitOf(type.object);
  if (!home || entity.world.listing.routeTo(home, type.object.name)) return undefined;
  const shape = underlying(type);
  if (shape.kind === 'interface' || shape.kind === 'invalid' || shape.kind === 'foreign') return undefined;
  const hasLiteral = shape.kind !== 'struct' || shape.fields.every(({ name }) => isExported(name));
  return direct && hasLiteral ? undefined : type.object;
}
