import { isExported, splitId, type Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Api, Definition } from './api.ts';
import type { Reporter } from './reporter.ts';

/** A type of the old API, and the type that has taken its place. */
export interface Succession {
  reporter: Reporter;
  id: Id;
  successor: TypeTree;
}

/**
 * Reports types that no longer implement one of the API's own interfaces. Other interfaces are skipped: losing one
 * means losing a method, which is reported anyway, and a model lists them only if it happens to import them.
 */
export function compareImplementations(successions: Succession[], old: Api, next: Api): void {
  const byId = new Map(successions.map((succession) => [succession.id, succession]));
  for (const { reporter, id, successor } of successions) {
    const before = old.object(id)?.definition;
    const after = completeDefinition(next, successor);
    if (!before?.obtainable || !after?.obtainable) continue;
    const kept = new Map(after.implements.map((implementation) => [implementation.id, implementation]));
    for (const { id: interfaceId, pointer } of before.implements) {
      const target = byId.get(interfaceId)?.successor;
      if (!target || target.label === successor.label || !isRecordedInterface(next, target)) continue;
      const now = kept.get(target.label);
      const name = reporter.nameOf(interfaceId);
      if (!now) reporter.breaking(`no longer implements ${name}`);
      else if (now.pointer && !pointer) reporter.breaking(`implements ${name} only through a pointer now`);
    }
  }
}

/** Returns a type's definition, if its list of implemented interfaces is complete. */
function completeDefinition(api: Api, type: TypeTree): Definition | undefined {
  const plain = type.kind === 'named' && type.parts.every(({ kind }) => kind === 'parameter');
  const definition = plain ? api.object(type.label)?.definition : undefined;
  return definition?.incomplete ? undefined : definition;
}

/** Whether models record implementations of a type: an exported interface with methods and no type terms. */
function isRecordedInterface(api: Api, type: TypeTree): boolean {
  const underlying = completeDefinition(api, type)?.underlying;
  if (underlying?.kind !== 'interface' || !isExported(splitId(type.label).name)) return false;
  return underlying.parts.length > 0 && underlying.parts.every(({ kind }) => kind === 'method');
}
