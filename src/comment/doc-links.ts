/**
 * Looks up what stands between brackets. `[io]` asks for `('io', undefined)`, `[T.M]` for `(undefined, 'T.M')`, and
 * `[*net/http.Client]` for `('net/http', 'Client')`. Without an answer, the brackets stay as text.
 */
export type ResolveLink = (qualifier: string | undefined, name: string | undefined) => LinkTarget | undefined;

export interface LinkTarget {
  path: string;
  name?: string;
}

const EXPORTED_NAME = /^\p{Lu}[\p{L}\d_]*$/u;
const PACKAGE_NAME = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;
const PATH_ELEMENT = /^(?!\.)[\w.~+-]+(?<!\.)$/;
// Spaces or punctuation on both sides tell a link from code such as `map[Key]Value`.
const APART_FROM_PREVIOUS = /(?<![^\p{P} \t\n])/uy;
const APART_FROM_NEXT = /(?![^\p{P} \t\n])/uy;

/** The target of the bracketed text from `start` to `end`, brackets included. */
export function docLinkAt(text: string, start: number, end: number, resolve: ResolveLink): LinkTarget | undefined {
  APART_FROM_PREVIOUS.lastIndex = start;
  APART_FROM_NEXT.lastIndex = end;
  if (!APART_FROM_PREVIOUS.test(text) || !APART_FROM_NEXT.test(text)) return undefined;

  const parts = text.slice(text[start + 1] === '*' ? start + 2 : start + 1, end - 1).split('.');
  const names: string[] = [];
  while (names.length < 2 && EXPORTED_NAME.test(parts.at(-1) ?? '')) names.unshift(parts.pop()!);
  const qualifier = parts.join('.') || undefined;
  const name = names.join('.') || undefined;
  const wellFormed = qualifier === undefined ? name !== undefined : namesPackage(qualifier);
  return wellFormed ? resolve(qualifier, name) : undefined;
}

function namesPackage(qualifier: string): boolean {
  if (!qualifier.includes('/')) return PACKAGE_NAME.test(qualifier);
  return !qualifier.startsWith('-') && qualifier.split('/').every((element) => PATH_ELEMENT.test(element));
}
