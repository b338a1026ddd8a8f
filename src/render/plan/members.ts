// Lists a type's members for the indexes that are made without a page's plan: search, hover cards and guides' links.
import type { ApiSymbol, Member } from '../../model/symbol.ts';

export interface InheritedMember {
  kind: 'method' | 'field';
  member: Member;
}

/** Lists the members that have an anchor on a type but no symbol of their own: promoted ones, and another type's. */
export function inheritedMembers({
  kind,
  methodSet,
  promotedFields,
  definedFields,
  alias,
}: ApiSymbol): InheritedMember[] {
  if (kind !== 'type') return [];
  const methods = [...(methodSet?.filter(({ via }) => via) ?? []), ...(alias?.methods ?? [])];
  const fields = [...(definedFields ?? []), ...(promotedFields ?? []), ...(alias?.fields ?? [])];
  return [
    ...fields.map((member) => ({ kind: 'field' as const, member })),
    ...methods.map((member) => ({ kind: 'method' as const, member })),
  ];
}

/** Splits `T.M`. A name at package level has no owner. */
export function splitName(name: string): [owner: string, word: string] {
  const dot = name.indexOf('.');
  return dot < 0 ? ['', name] : [name.slice(0, dot), name.slice(dot + 1)];
}
