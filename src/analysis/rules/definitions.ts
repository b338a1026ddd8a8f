// The rules about how one type is made from another.
import { isExported } from '../../model/id.ts';
import { typeCode } from '../../types/code.ts';
import { definitionOf } from '../../types/declared.ts';
import { memberKey } from '../../types/member-key.ts';
import { definedFrom } from '../../types/mismatch.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { unalias } from '../../types/underlying.ts';
import { byCount, code, list, say } from '../explain/words.ts';
import { type Entity, isType, valueType } from '../facts/entity.ts';
import { type Verdict, mention } from './rule.ts';

export function alias(entity: Entity): Verdict | undefined {
  if (!isType(entity) || !entity.object.syntax.alias) return undefined;
  const { world, unit, object } = entity;
  const target = definitionOf(object);
  const isPlainName = (target.kind === 'named' || target.kind === 'alias') && target.arguments.length === 0;
  const shown = isPlainName ? mention(entity, target.object) : code(typeCode(target, world.listing.styleFor(unit)));
  return {
    text: say`${code(object.name)} is another name for ${shown}. They are one type, with the same fields and methods.`,
  };
}

export function definedFromAnother(entity: Entity): Verdict | undefined {
  if (!isType(entity) || entity.object.syntax.alias) return undefined;
  const { world, object, members } = entity;
  const source = definedFrom(typeOfObject(object))?.object;
  const isOwn = source?.file.package === object.file.package;
  const lost = source?.methods.filter(
    (method) =>
      (isExported(method.name) || (isOwn && world.listing.unexported)) && !members.found.has(memberKey(method)),
  );
  if (!source || !lost?.length) return undefined;
  const methods = list(lost.map(({ name }) => code(name)));
  return {
    text: say`It is defined from ${mention(entity, source)}, and does not get that type's ${byCount(lost, 'method', 'methods')} ${methods}. Convert a value to call ${byCount(lost, 'it', 'them')}.`,
  };
}

export function closedSet(entity: Entity): Verdict | undefined {
  if (entity.object.kind !== 'const' || !isExported(entity.object.name)) return undefined;
  const written = valueType(entity);
  const type = written && unalias(written);
  if (type?.kind !== 'named' || isExported(type.object.name) || entity.world.aliases.isPublic(type.object))
    return undefined;
  return {
    text: say`Its type, ${mention(entity, type.object)}, is unexported, so other packages cannot declare more of it by name. Untyped constants and arithmetic can still make other values.`,
  };
}
