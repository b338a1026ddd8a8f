import { getOrCreate } from '../support/collections.ts';
import { LimitError, withDepthLimit } from './limits.ts';
import type { Alias, Named, Signature, Type, TypeParameter } from './type.ts';

/** The most types that one substitution makes. Nested generic aliases can square a type's size at each level. */
const MAX_PARTS = 20_000;

export type Bindings = Map<TypeParameter, Type>;

/** Substitutes an instance's type arguments into a type from its generic declaration. */
export function within<T extends Type>(instance: Named | Alias, type: T): T {
  const parameters = instance.object.typeParameters!;
  if (parameters === instance.arguments) return type;
  const bindings = new Map(parameters.map((parameter, index) => [parameter, instance.arguments[index]]));
  return substitute(type, bindings) as T;
}

export function substitute<T extends Type>(type: T, bindings: Bindings): T extends Signature ? Signature : Type {
  // A part that occurs twice is replaced once, or `Pair[T, T]` would double the work at each level.
  const replaced = new Map<Type, Type>(bindings);
  const replace = (part: Type): Type => {
    if (replaced.size > MAX_PARTS) throw new LimitError(`its type arguments expand to more than ${MAX_PARTS} types`);
    return getOrCreate(replaced, part, () => withDepthLimit(() => rebuild(part, replace)));
  };
  return replace(type) as T extends Signature ? Signature : Type;
}

/** A type of the same shape, with each of its parts replaced. */
function rebuild(type: Type, replace: (part: Type) => Type): Type {
  const replaceIn = <Part extends { type: Type }>(part: Part): Part => ({ ...part, type: replace(part.type) });
  switch (type.kind) {
    case 'named':
    case 'alias':
      if (type.arguments.length === 0) return type;
      return { kind: type.kind, object: type.object, arguments: type.arguments.map(replace) };
    case 'foreign':
      return { ...type, identity: undefined, arguments: type.arguments.map(replace) };
    case 'pointer':
    case 'slice':
    case 'array':
    case 'chan':
      return { ...type, identity: undefined, element: replace(type.element) };
    case 'map':
      return { kind: 'map', key: replace(type.key), element: replace(type.element) };
    case 'signature':
      return {
        ...type,
        identity: undefined,
        parameters: type.parameters.map(replaceIn),
        results: type.results.map(replaceIn),
      };
    case 'struct':
      return { kind: 'struct', fields: type.fields.map(replaceIn) };
    case 'interface':
      return { kind: 'interface', methods: type.methods.map(replaceIn), embedded: type.embedded.map(replace) };
    case 'union':
      return { kind: 'union', terms: type.terms.map(replaceIn) };
    default:
      return type;
  }
}
