import { type Id, makeId, splitId } from '../../model/id.ts';
import type { Inline } from '../../model/prose.ts';
import type { Located } from '../../syntax/tree.ts';
import type { GoObject } from '../../types/objects.ts';
import { code, ref } from '../explain/words.ts';
import type { Entity } from '../facts/entity.ts';

export interface Verdict {
  /** Why the rule applies to this very symbol. */
  text: Inline[];
  /** Makes it a finding of `check` too. */
  finding?: { message: string; at?: Located };
  /** The other modules that the symbol exposes. */
  modules?: string[];
}

/** Gives nothing where the rule does not apply. */
export type Rule = (entity: Entity) => Verdict | undefined;

/** A link to a symbol that is known to be listed. */
export function mentionId({ world, unit }: Pick<Entity, 'world' | 'unit'>, id: Id): Inline {
  const home = world.program.known(splitId(id).path);
  return ref(id, home === unit ? undefined : home?.name);
}

/** A link to a declaration or its member where that has a place on a page, and else its name. */
export function mention(entity: Pick<Entity, 'world' | 'unit'>, object: GoObject, member?: string): Inline {
  const { path, name } = object.file.package.source;
  const qualifier = path === entity.unit.path || path === 'builtin' ? undefined : name;
  const symbol = member ? `${object.name}.${member}` : object.name;
  if (entity.world.listing.shows(object)) return ref(makeId(path, symbol), qualifier);
  return code(qualifier ? `${qualifier}.${symbol}` : symbol);
}
