import { isExported, splitId, type Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Api, Definition } from './api.ts';
import type { Place } from './place.ts';

/** A type of the old API, and the type that has taken its place. */
export interface Succession {
  place: Place;
  id: Id;
  successor: TypeTree;
}

/**
 * Only the API's own interfaces count. A type stops implementing another's only by losing a method, which is reported
 * anyway, and which of those a model lists depends on what its packages happen to import.
 */
export function compareImplementations(successions: Succession[], old: Api, next: Api): void {
  const byId = new Map(successions.map((succession) => [succession.id, succession]));
  for (const { place, id, successor } of successions) {
    const before = old.entity(id)?.definition;
    const after = listed(next, successor);
    if (!before?.obtainable || !after?.obtainable) continue;
    const kept = new Map(after.implements.map((implementation) => [implementation.id, implementation]));
    for (const { id: interfaceId, pointer } of before.implements) {
      const target = byId.get(interfaceId)?.successor;
      if (!target || target.label === successor.label || !isListedInterface(next, target)) continue;
      const now = kept.get(target.label);
      const name = place.nameOf(interfaceId);
      if (!now) place.breaking(`no longer implements ${name}`);
      else if (now.pointer && !pointer) place.breaking(`implements ${name} only through a pointer now`);
    }
  }
}

/** The definition, if its list of interfaces can be relied on. */
function listed(api: Api, type: TypeTree): Definition | undefined {
  const plain = type.kind === 'named' && type.parts.every(({ kind }) => kind === 'parameter');
  const definition = plain ? api.entity(type.label)?.definition : undefined;
  return definition?.incomplete ? undefined : definition;
}

/** Models list exported interfaces that have methods and are no mere constraints. */
function isListedInterface(api: Api, type: TypeTree): boolean {
  const underlying = listed(api, type)?.underlying;
  if (underlying?.kind !== 'interface' || !isExported(splitId(type.label).name)) return false;
  return underlying.parts.length > 0 && underlying.parts.every(({ kind }) => kind === 'method');
}
