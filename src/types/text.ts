import type { TypeText } from '../model/symbol.ts';
import { formatType } from './format.ts';
import type { Type } from './type.ts';
import { unalias } from './underlying.ts';

/** Nested aliases and instances can double the text at each level, and an unnamed interface can contain itself. */
const LONGEST_PART = 16_384;
const MAX_DEPTH = 100;

/** A type as the model spells it. Undefined where a part of it is not known, or is too large. */
export function typeText(root: Type): TypeText | undefined {
  const spelled = new Map<Type, string>();
  let depth = 0;
  let known = true;

  function part(written: Type): string {
    const type = unalias(written);
    if (type.kind === 'basic') return type.identity;
    if (type.kind === 'parameter') return `$${type.index}`;
    if (type.kind === 'named' && type.arguments.length === 0) return type.object.id;
    depth++;
    const canSpell = known && depth < MAX_DEPTH && type.kind !== 'invalid';
    const text = spelled.get(type) ?? (canSpell ? formatType(type, part) : undefined);
    depth--;
    known &&= text !== undefined && (depth === 0 || text.length <= LONGEST_PART);
    if (known && depth > 0) spelled.set(type, text!);
    return known ? text! : '';
  }

  const text = part(root);
  return known ? text : undefined;
}
