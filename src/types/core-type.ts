// Says what can be done with a value of a type parameter's type: whatever all the types in its set have in common.
import { identical } from './identity.ts';
import { constraintSet } from './type-set.ts';
import type { Type, Underlying } from './type.ts';
import { underlying } from './underlying.ts';

/** The underlying types that a type stands for. It is empty for a type parameter that allows any or unknown types. */
function shapesOf(type: Type): Underlying[] {
  const shape = underlying(type);
  if (shape.kind !== 'parameter') return [shape];
  const { terms = [], unknown } = constraintSet(shape.constraint);
  return unknown.length > 0 ? [] : terms.map((term) => underlying(term.type));
}

/** The result that `pick` gives for every underlying type that `type` stands for, if they all agree. */
export function commonOf(type: Type, pick: (shape: Underlying) => Type | undefined): Type | undefined {
  const [first, ...rest] = shapesOf(type).map(pick);
  return first && rest.every((other) => other && identical(first, other)) ? first : undefined;
}

/** The one underlying type that a type stands for. Among channels of one element type, a direction wins. */
export function coreType(type: Type): Underlying | undefined {
  const shapes = shapesOf(type);
  const core = shapes.find((shape) => shape.kind === 'chan' && shape.direction !== 'both') ?? shapes.at(0);
  if (!core) return undefined;
  const agrees = (shape: Underlying): boolean =>
    shape.kind === 'chan' && core.kind === 'chan' && shape.direction === 'both'
      ? identical(shape.element, core.element)
      : identical(shape, core);
  return shapes.every(agrees) ? core : undefined;
}
