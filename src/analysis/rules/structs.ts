// The rules about what a caller can see of a struct.
import { isExported } from '../../model/id.ts';
import { decodeString } from '../../types/constants/literals.ts';
import { typeOfObject } from '../../types/resolve.ts';
import type { Component } from '../../types/type.ts';
import { underlying } from '../../types/underlying.ts';
import { byCount, code, list, say } from '../explain/words.ts';
import { type Entity, isType } from '../facts/entity.ts';
import { type Verdict, mentionId } from './rule.ts';

const ENCODING_TAG = /(?:^|\s)(json|xml|yaml|toml):"((?:[^"\\]|\\.)*)"/g;

/** Blank fields are left out: nobody can use them, in any package. */
function fieldsOf(entity: Entity): Component[] {
  if (!isType(entity)) return [];
  const { object } = entity;
  const shape =
    object.syntax.alias && object.syntax.type.kind !== 'struct' ? undefined : underlying(typeOfObject(object));
  return shape?.kind === 'struct' ? shape.fields.filter(({ name }) => name !== '_') : [];
}

function isHidden({ name }: Component): boolean {
  return !isExported(name);
}

export function opaque(entity: Entity): Verdict | undefined {
  const { symbol, members } = entity;
  const fields = fieldsOf(entity);
  if (fields.length === 0 || !fields.every(isHidden) || symbol.promotedFields || members!.incomplete) return undefined;
  const sources = (symbol.returnedBy ?? []).map((id) => mentionId(entity, id));
  const start = say`None of its fields is exported, so other packages cannot read or set them.`;
  if (sources.length === 0)
    return { text: say`${start} No documented function returns one; its zero value is always to be had.` };
  return { text: say`${start} Get one from ${list(sources, 'or')}, or use its zero value.` };
}

export function hiddenFields(entity: Entity): Verdict | undefined {
  const fields = fieldsOf(entity);
  const hidden = fields.filter(isHidden);
  const showsPromoted = entity.symbol.promotedFields && hidden.some(({ syntax }) => syntax.names);
  if (hidden.length === 0 || (hidden.length === fields.length && !showsPromoted)) return undefined;
  const count = byCount(hidden, 'One of its fields is', `${hidden.length} of its fields are`);
  return {
    text: say`${count} unexported. In another package, a literal has to name the fields that it sets, and reflection cannot set the hidden ${byCount(hidden, 'one', 'ones')}.`,
  };
}

export function hiddenTag(entity: Entity): Verdict | undefined {
  const tagged = fieldsOf(entity)
    .filter((field) => isHidden(field) && field.syntax.names && field.owner === entity.object)
    .map((field) => ({ field, format: encodingOf(field) }))
    .filter(({ format }) => format !== undefined);
  if (tagged.length === 0) return undefined;
  const names = tagged.map(({ field }) => field.name);
  const [{ field, format }] = tagged;
  const has = byCount(names, `has a ${format} tag, but is`, `have ${format} tags, but are`);
  return {
    text: say`${list(names.map(code))} ${has} unexported, so encoders pass ${byCount(names, 'it', 'them')} over.`,
    finding: {
      message: `${names.map((name) => `${entity.object.name}.${name}`).join(', ')} ${has} unexported and will not be encoded`,
      at: field.syntax,
    },
  };
}

function encodingOf({ syntax: { tag } }: Component): string | undefined {
  return tag && [...decodeString(tag).matchAll(ENCODING_TAG)].find(([, , value]) => value !== '-')?.[1];
}
