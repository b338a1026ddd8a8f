// Go's types, as in go/types. References between declarations are resolved on demand, so cycles are harmless.
import type { Expr, Field } from '../syntax/tree.ts';
import type { FileScope } from './file-scope.ts';
import type { TypeObject } from './objects.ts';
import type { Environment } from './operand.ts';
import type { TypeSet } from './type-set.ts';

export type Type =
  | Basic
  | Named
  | Alias
  | TypeParameter
  | Pointer
  | Slice
  | ArrayType
  | MapType
  | Chan
  | Signature
  | Struct
  | Interface
  | Union
  | Foreign
  | Invalid;

/** Any type but an alias: the result of `unalias`. */
export type Unaliased = Exclude<Type, Alias>;
export type Underlying = Exclude<Unaliased, Named>;

interface Identified {
  /** The memoised result of `identity`. */
  identity?: string;
}

export type BasicClass = 'bool' | 'string' | 'signed' | 'unsigned' | 'float' | 'complex' | 'pointer';

export interface Basic extends Identified {
  kind: 'basic';
  /** The name as written, such as `byte`. */
  name: string;
  /** The canonical name, such as `uint8` for `byte`. */
  identity: string;
  class: BasicClass;
  /** The size in bits, absent if it depends on the platform. */
  bits?: number;
}

export interface Named extends Identified {
  kind: 'named';
  object: TypeObject;
  /** The type arguments. In a generic type's own declaration, they are its type parameters. */
  arguments: Type[];
  underlying?: Underlying;
}

export interface Alias extends Identified {
  kind: 'alias';
  object: TypeObject;
  arguments: Type[];
  actual?: Unaliased;
}

export interface TypeParameter extends Identified {
  kind: 'parameter';
  name: string;
  /** Its index in its list, counting a receiver's type parameters first. */
  index: number;
  constraint: Type;
}

export interface Pointer extends Identified {
  kind: 'pointer';
  element: Type;
}

export interface Slice extends Identified {
  kind: 'slice';
  element: Type;
}

export interface ArrayType extends Identified {
  kind: 'array';
  element: Type;
  /** The length's expression and where it is written. Read its value through `knownLength`. */
  length: Environment & { expr: Expr; value?: bigint };
}

export interface MapType extends Identified {
  kind: 'map';
  key: Type;
  element: Type;
}

export interface Chan extends Identified {
  kind: 'chan';
  direction: 'both' | 'send' | 'receive';
  element: Type;
}

export interface Variable {
  name: string | undefined;
  type: Type;
}

export interface Signature extends Identified {
  kind: 'signature';
  typeParameters: readonly TypeParameter[];
  /** The parameters. A variadic one has the type of its elements. */
  parameters: Variable[];
  results: Variable[];
  variadic: boolean;
}

/** A struct's field or an interface's method, with the place of its declaration. */
export interface DeclaredMember<T extends Type = Type> {
  name: string;
  type: T;
  syntax: Field;
  file: FileScope;
  /** The type that declares it, or undefined inside a nested type literal. */
  owner: TypeObject | undefined;
}

export interface Struct extends Identified {
  kind: 'struct';
  fields: DeclaredMember[];
}

export interface Interface extends Identified {
  kind: 'interface';
  methods: DeclaredMember<Signature>[];
  embedded: Type[];
  /** Set only on the predeclared `comparable`. */
  comparable?: true;
  typeSet?: TypeSet;
}

export interface Term {
  tilde: boolean;
  type: Type;
}

export interface Union extends Identified {
  kind: 'union';
  terms: Term[];
}

/** A type known by name alone: one of cgo's, or one from a package that could not be found. */
export interface Foreign extends Identified {
  kind: 'foreign';
  /** The import path of its package or, for cgo, of the package that uses it. */
  path: string;
  qualifier: string;
  name: string;
  arguments: Type[];
  cgo: boolean;
}

/** The type of something that does not compile. Each is identical only to itself. */
export interface Invalid extends Identified {
  kind: 'invalid';
  name: string;
}

export function invalid(name = '?'): Invalid {
  return { kind: 'invalid', name };
}

export function pointerTo(element: Type): Pointer {
  return { kind: 'pointer', element };
}

/** Whether an underlying type's members are unknown. A C type is not: it is known to have no methods. */
export function isUnknown(type: Type): boolean {
  return type.kind === 'invalid' || (type.kind === 'foreign' && !type.cgo);
}

/** The types that a type is directly made of. Names are not looked into. */
export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'named':
    case 'alias':
    case 'foreign':
      return type.arguments;
    case 'pointer':
    case 'slice':
    case 'array':
    case 'chan':
      return [type.element];
    case 'map':
      return [type.key, type.element];
    case 'signature':
      return signatureParts(type);
    case 'struct':
      return type.fields.map(typeOf);
    case 'interface':
      return [...type.methods.map(typeOf), ...type.embedded];
    case 'union':
      return type.terms.map(typeOf);
    default:
      return [];
  }
}

function signatureParts({ parameters, results }: Signature): Type[] {
  const parts = parameters.map(typeOf);
  for (const { type } of results) parts.push(type);
  return parts;
}

function typeOf(part: { type: Type }): Type {
  return part.type;
}
