// What a package declares. The optional fields remember what has been resolved.
import type { Id } from '../model/id.ts';
import type { Expr, FuncDeclaration, Name, TypeSpec, ValueSpec } from '../syntax/tree.ts';
import type { Constant } from './constants/constant.ts';
import type { FileScope } from './file-scope.ts';
import type { Members } from './members.ts';
import type { Alias, Named, Signature, Type, TypeParameter } from './type.ts';

export type GoObject = TypeObject | FuncObject | ConstObject | VarObject;

export interface TypeObject {
  kind: 'type';
  name: string;
  id: Id;
  file: FileScope;
  syntax: TypeSpec;
  methods: FuncObject[];
  typeParameters?: TypeParameter[];
  /** The type itself, over its own parameters. */
  type?: Named | Alias;
  /** What stands to the right of its name. */
  definition?: Type;
  members?: Members;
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
  /** Its own, or those of the spec that it repeats. */
  typeExpr: Expr | undefined;
  valueExpr: Expr | undefined;
  iota: number;
  /** Null while it is evaluated, and when it has no known value. */
  constant?: Constant | null;
}

export interface VarObject {
  kind: 'var';
  name: string;
  file: FileScope;
  syntax: Name;
  spec: ValueSpec;
  /** Its place among the spec's names. */
  index: number;
  /** Null while it is inferred, and when it cannot be. */
  type?: Type | null;
}
