// Objects are the things that a package declares, as in go/types. Their optional fields memoise resolved results.
import type { Id } from '../model/id.ts';
import type { Expr, FuncDeclaration, Name, TypeSpec, ValueSpec } from '../syntax/tree.ts';
import type { FileScope } from './file-scope.ts';
import type { Selections } from './members.ts';
import type { Environment, Value } from './operand.ts';
import type { Alias, Named, Signature, Type, TypeParameter } from './type.ts';

export type GoObject = TypeObject | FuncObject | ConstObject | VarObject;

export interface TypeObject {
  kind: 'type';
  name: string;
  id: Id;
  file: FileScope;
  syntax: TypeSpec;
  methods: FuncObject[];
  /** For a type that is declared inside a function, the local names that its definition sees. */
  local?: Environment['local'];
  typeParameters?: TypeParameter[];
  /** The type itself, over its own parameters. */
  type?: Named | Alias;
  /** The type to the right of its name. */
  definition?: Type;
  members?: Selections;
}

export interface FuncObject {
  kind: 'func';
  name: string;
  file: FileScope;
  syntax: FuncDeclaration;
  receiver: TypeObject | undefined;
  pointerReceiver: boolean;
  signature: Signature | undefined;
}

export interface ConstObject {
  kind: 'const';
  name: string;
  file: FileScope;
  syntax: Name;
  /** The constant's type and value expressions, or those of the earlier spec that it repeats. */
  typeExpr: Expr | undefined;
  valueExpr: Expr | undefined;
  iota: number;
  /** The memoised value: unknown during evaluation. */
  value?: Value;
}

export interface VarObject {
  kind: 'var';
  name: string;
  file: FileScope;
  syntax: Name;
  spec: ValueSpec;
  /** The variable's index among the spec's names. */
  index: number;
  /** The memoised type: null during inference, and if inference fails. */
  type?: Type | null;
}
