// Go's types. Whatever crosses from one declaration to another is resolved on demand, so cycles cost nothing.
import type { Expr, Field } from '../syntax/tree.ts';
import type { FileScope } from './file-scope.ts';
import type { TypeObject } from './objects.ts';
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

/** What is left once aliases are seen through. */
export type Actual = Exclude<Type, Alias>;
export type Underlying = Exclude<Actual, Named>;

interface Identified {
  /** Remembers `identity`'s answer. */
  identity?: string;
}

export type BasicClass = 'bool' | 'string' | 'signed' | 'unsigned' | 'float' | 'complex' | 'pointer';

export interface Basic extends Identified {
  kind: 'basic';
  /** As written: `byte`. */
  name: string;
  /** `uint8` for `byte`. */
  identity: string;
  class: BasicClass;
  /** Left out where the platform decides. */
  bits?: number;
}

export interface Named extends Identified {
  kind: 'named';
  object: TypeObject;
  /** For a generic type's own declaration, its parameters. */
  arguments: Type[];
  underlying?: Underlying;
}

export interface Alias extends Identified {
  kind: 'alias';
  object: TypeObject;
  arguments: Type[];
  actual?: Actual;
}

export interface TypeParameter extends Identified {
  kind: 'parameter';
  name: string;
  /** Its place in its list, counting a receiver's parameters first. */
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
  length: { expr: Expr; file: FileScope };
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
  /** A variadic parameter has its element's type. */
  parameters: Variable[];
  results: Variable[];
  variadic: boolean;
}

/** A struct's field or an interface's method, with the place of its declaration. */
export interface Component<T extends Type = Type> {
  name: string;
  type: T;
  syntax: Field;
  file: FileScope;
  /** The type whose declaration holds it, unless it stands in a nested literal. */
  owner: TypeObject | undefined;
}

export interface Struct extends Identified {
  kind: 'struct';
  fields: Component[];
}

export interface Interface extends Identified {
  kind: 'interface';
  methods: Component<Signature>[];
  embedded: Type[];
  /** Only the predeclared `comparable` has this. */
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
  /** For cgo, the package that uses it. */
  path: string;
  qualifier: string;
  name: string;
  arguments: Type[];
  cgo: boolean;
}

/** What code that does not compile refers to. Each is identical to itself alone. */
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

/** Whether nothing is known of what is inside an underlying type. A C type is known to have no methods. */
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
