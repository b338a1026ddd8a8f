import { identity } from './identity.ts';
import { withDepthLimit } from './limits.ts';
import { type Type, isUnknown } from './type.ts';
import { constraintSet } from './type-set.ts';
import { underlying } from './underlying.ts';

/**
 * Whether values of a type can be compared with `==`, or undefined if part of the type is unknown. `parameters` says
 * whether a type parameter is comparable only if its constraint says so, or always.
 */
export function isComparable(root: Type, parameters: 'constrained' | 'assumed' = 'constrained'): boolean | undefined {
  const seen = new Set<string>();
  let known = true;

  function check(type: Type): boolean {
    const shape = underlying(type);
    switch (shape.kind) {
      case 'slice':
      case 'map':
      case 'signature':
        return false;
      case 'array':
        return once(type, () => check(shape.element));
      case 'struct':
        return once(type, () => shape.fields.every((field) => check(field.type)));
      case 'parameter': {
        const { comparable, terms } = constraintSet(shape.constraint);
        if (parameters === 'assumed' || comparable) return true;
        return once(type, () => terms?.every((term) => check(term.type)) ?? false);
      }
      default:
        known &&= !isUnknown(shape) && shape.kind !== 'foreign';
        return true;
    }
  }

  function once(type: Type, step: () => boolean): boolean {
    const key = identity(type);
    if (seen.has(key)) return true;
    seen.add(key);
    return withDepthLimit(step);
  }

  return check(root) && (known || undefined);
}
