import { identity } from './identity.ts';
import { withDepthLimit } from './limits.ts';
import { type Type, isUnknown } from './type.ts';
import { constraintSet } from './type-set.ts';
import { underlying } from './underlying.ts';

/**
 * Whether values of a type can be compared with `==`, or undefined if part of the type is unknown. `parameters` says
 * whether a type parameter is comparable only if its constraint says so, or always. `visit` gets each type that the
 * answer rests on.
 */
export function isComparable(
  root: Type,
  parameters: 'constrained' | 'assumed' = 'constrained',
  visit?: (part: Type) => void,
): boolean | undefined {
  const seen = new Set<string>();
  let known = true;

  function check(type: Type): boolean {
    visit?.(type);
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
        const { comparable, terms, unknown } = constraintSet(shape.constraint);
        if (parameters === 'assumed' || comparable) return true;
        if (unknown.length > 0) {
          known = false;
          return true;
        }
        return once(type, () => terms?.every((term) => check(term.type)) ?? false);
      }
      default:
        // cgo makes no slices, maps or functions, so every C type is comparable.
        known &&= !isUnknown(shape);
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
