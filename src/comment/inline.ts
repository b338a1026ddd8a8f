// Parses the text of a paragraph: doc links, links to defined URLs, and bare URLs.
import type { Inline } from '../model/prose.ts';
import { findUrls, isSafeUrl, SCHEME } from './urls.ts';

export interface LinkScope {
  /** URLs by their text, from lines such as `[the guide]: https://example.org`. */
  defined: Map<string, string>;
  resolve: ResolveLink;
}

const BRACKETED = /\[[^[\]]*\]/g;
const DEFINED_URL = new RegExp(String.raw`^[ \t]\s*${SCHEME}`);

/** Records a paragraph that consists of link definitions, and returns whether it was one. */
export function takeDefinitions(lines: string[], { defined }: LinkScope): boolean {
  if (!lines.every(isDefinition)) return false;
  for (const line of lines) {
    const labelEnd = line.indexOf(']:');
    const label = line.slice(1, labelEnd);
    if (!defined.has(label)) defined.set(label, line.slice(labelEnd + 2).trim());
  }
  return true;
}

function isDefinition(line: string): boolean {
  const labelEnd = line.startsWith('[') ? line.indexOf(']:') : -1;
  return labelEnd > 0 && DEFINED_URL.test(line.slice(labelEnd + 2));
}

export function parseInline(text: string, links: LinkScope): Inline[] {
  const parts: Inline[] = [];
  let done = 0;
  for (const { 0: bracketed, index } of text.matchAll(BRACKETED)) {
    const link = linkAt(text, index, index + bracketed.length, links);
    if (link === undefined) continue;
    appendWithUrls(parts, text.slice(done, index));
    append(parts, link);
    done = index + bracketed.length;
  }
  appendWithUrls(parts, text.slice(done));
  return parts;
}

function linkAt(text: string, start: number, end: number, { defined, resolve }: LinkScope): Inline | undefined {
  const label = text.slice(start + 1, end - 1);
  const url = defined.get(label.replace(/[\n\t]/g, ' '));
  if (url !== undefined) return isSafeUrl(url) ? { kind: 'url', text: label, url } : `${label} (${url})`;
  const target = docLinkAt(text, start, end, resolve);
  if (!target) return undefined;
  const { path, name } = target;
  return name === undefined ? { kind: 'ref', text: label, path } : { kind: 'ref', text: label, path, name };
}

function appendWithUrls(parts: Inline[], text: string): void {
  let done = 0;
  for (const { start, end } of findUrls(text)) {
    const url = text.slice(start, end);
    if (!isSafeUrl(url)) continue;
    append(parts, text.slice(done, start));
    append(parts, { kind: 'url', text: url, url });
    done = end;
  }
  append(parts, text.slice(done));
}

function append(parts: Inline[], part: Inline): void {
  const last = parts.at(-1);
  if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
  else if (part !== '') parts.push(part);
}

/**
 * Resolves a doc link. `[io]` calls it with `('io', undefined)`, `[T.M]` with `(undefined, 'T.M')`, and
 * `[*net/http.Client]` with `('net/http', 'Client')`. If it returns undefined, the brackets stay as text.
 */
export type ResolveLink = (qualifier: string | undefined, name: string | undefined) => DocLinkTarget | undefined;

export interface DocLinkTarget {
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
function docLinkAt(text: string, start: number, end: number, resolve: ResolveLink): DocLinkTarget | undefined {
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
