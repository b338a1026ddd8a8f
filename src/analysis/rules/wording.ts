// Builds the sentences of explanations, with code and links in them.
import { type Code, codeText } from '../../model/code.ts';
import { type Id, makeId, splitId } from '../../model/id.ts';
import type { Inline } from '../../model/prose.ts';
import type { GoObject } from '../../types/objects.ts';
import type { ResolvedSymbol } from '../context/symbol.ts';

const MOST_LISTED = 5;

export function say(strings: TemplateStringsArray, ...values: (Inline | Inline[])[]): Inline[] {
  const joined: Inline[] = [];
  const add = (part: Inline): void => {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  };
  strings.forEach((text, index) => {
    add(text);
    const value = values[index] ?? [];
    for (const part of Array.isArray(value) ? value : [value]) add(part);
  });
  return joined;
}

export function code(text: string | Code): Inline {
  return { kind: 'code', text: typeof text === 'string' ? text : codeText(text) };
}

/** A link to a symbol. `qualifier` is its package's name, where the reader is in another. */
export function ref(id: Id, qualifier?: string): Inline {
  const { path, name } = splitId(id);
  return { kind: 'ref', text: qualifier ? `${qualifier}.${name}` : name, path, name };
}

/** `a`, `a and b`, `a, b and c`, or the first few and a count. */
export function list(items: Inline[], conjunction = 'and'): Inline[] {
  if (items.length < 2) return items;
  const cut = items.length > MOST_LISTED + 1;
  const shown = cut ? [...items.slice(0, MOST_LISTED), `${items.length - MOST_LISTED} more`] : items;
  return shown.flatMap((item, index) => {
    if (index === 0) return [item];
    return [index === shown.length - 1 ? ` ${conjunction} ` : ', ', item];
  });
}

/** The singular or the plural wording, by how many items there are. */
export function byCount(items: unknown[], one: string, several: string): string {
  return items.length === 1 ? one : several;
}

/** Links to a symbol that is known to be documented. */
export function mentionId({ context, pkg }: Pick<ResolvedSymbol, 'context' | 'pkg'>, id: Id): Inline {
  const home = context.packageAt(splitId(id).path);
  return ref(id, home === pkg ? undefined : home?.name);
}

/** Links to a declaration or its member if it is documented, and otherwise gives its name as code. */
export function mention(resolved: Pick<ResolvedSymbol, 'context' | 'pkg'>, object: GoObject, member?: string): Inline {
  const { path, name } = object.file.package.source;
  const qualifier = path === resolved.pkg.path || path === 'builtin' ? undefined : name;
  const symbol = member ? `${object.name}.${member}` : object.name;
  if (resolved.context.isDocumented(object)) return ref(makeId(path, symbol), qualifier);
  return code(qualifier ? `${qualifier}.${symbol}` : symbol);
}
