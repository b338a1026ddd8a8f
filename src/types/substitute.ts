import type { Alias, Named, Signature, Type, TypeParameter } from './type.ts';

export type Bindings = Map<TypeParameter, Type>;

/** Fills an instance's type arguments into a type from its generic declaration. */
export function within<T extends Type>(instance: Named | Alias, type: T): T {
  const parameters = instance.object.typeParameters!;
  if (parameters === instance.arguments) return type;
  const bindings = new Map(parameters.map((parameter, index) => [parameter, instance.arguments[index]]));
  return substitute(type, bindings) as T;
}

export function substitute(type: Type, bindings: Bindings): Type {
  const replace = (part: Type): Type => substitute(part, bindings);
  const replaceIn = <Part extends { type: Type }>(part: Part): Part => ({ ...part, type: replace(part.type) });
  switch (type.kind) {
    case 'parameter':
      return bindings.get(type) ?? type;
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
      return substituteSignature(type, bindings);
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

export function substituteSignature(signature: Signature, bindings: Bindings): Signature {
  return {
    kind: 'signature',
    typeParameters: signature.typeParameters,
    parameters: signature.parameters.map(({ name, type }) => ({ name, type: substitute(type, bindings) })),
    results: signature.results.map(({ name, type }) => ({ name, type: substitute(type, bindings) })),
    variadic: signature.variadic,
  };
}
