import type { TypeText } from '../model/symbol.ts';
import { formatType } from './format.ts';
import type { Type } from './type.ts';
import { unalias } from './underlying.ts';

/** Limits on the text: nested aliases can double it at each level, and an unnamed interface can contain itself. */
const LONGEST_PART = 16_384;
const MAX_DEPTH = 100;

/** Formats a type as the model's type text. Returns undefined if part of it is unknown or too large. */
export function typeText(root: Type): TypeText | undefined {
  const formatted = new Map<Type, string>();
  let depth = 0;
  let known = true;

  function part(written: Type): string {
    const type = unalias(written);
    if (type.kind === 'basic') return type.identity;
    if (type.kind === 'parameter') return `$${type.index}`;
    if (type.kind === 'named' && type.arguments.length === 0) return type.object.id;
    depth++;
    const canFormat = known && depth < MAX_DEPTH && type.kind !== 'invalid';
    const text = formatted.get(type) ?? (canFormat ? formatType(type, part) : undefined);
    depth--;
    known &&= text !== undefined && (depth === 0 || text.length <= LONGEST_PART);
    if (known && depth > 0) formatted.set(type, text!);
    return known ? text! : '';
  }

  const text = part(root);
  return known ? text : undefined;
}
