import type { TypeText } from '../model/symbol.ts';
import { spell } from './spell.ts';
import type { Type } from './type.ts';
import { unalias } from './underlying.ts';

/** Nested aliases can spell out to any size, and an unnamed interface can contain itself. */
const MAX_PARTS = 20_000;
const MAX_DEPTH = 100;

/** A type as the model spells it. Undefined where a part of it is not known, or it is too large. */
export function typeText(root: Type): TypeText | undefined {
  let partsLeft = MAX_PARTS;
  let depth = 0;
  let known = true;

  function part(written: Type): string {
    const type = unalias(written);
    if (type.kind === 'parameter') return `$${type.index}`;
    known &&= partsLeft-- > 0 && depth < MAX_DEPTH;
    depth++;
    const text = known && type.kind !== 'invalid' ? spell(type, part) : undefined;
    depth--;
    known &&= text !== undefined;
    return text ?? '';
  }

  const text = part(root);
  return known ? text : undefined;
}
