// A Go file's declarations as plain data, which survives JSON. False flags and absent parts are left out.

export interface SourceFile {
  /** Empty when the file has no package clause. */
  packageName: string;
  /** go/ast's text of the comment above the package clause. */
  doc?: string;
  imports: Import[];
  declarations: Declaration[];
  notes?: SourceNote[];
  /** The example functions of a test file, whose other declarations are left out. */
  examples?: SourceExample[];
  /** The functions that are named as examples, but have parameters, results or type parameters. */
  malformedExamples?: Name[];
  /** Each distinct unexported identifier in the file, bodies included. Only on request. */
  unexportedIdentifiers?: string[];
  errors?: SourceError[];
  /** The names that the broken declarations may declare. A method is `Type.Name`, if its receiver could be read. */
  lostNames?: string[];
}

/** A position in a file. Lines and columns count from one, and `column` counts bytes. */
export interface Located {
  line: number;
  column: number;
}

export interface Commented {
  /** go/ast's text of the comment above. */
  doc?: string;
  /** go/ast's text of the comment after it on its line. */
  comment?: string;
  /** The directive lines of both, without slashes: `export goAdd`, `gosurface:ignore hidden-tag`. */
  directives?: string[];
}

export interface Import extends Located {
  path: string;
  /** The name that the file gives it, `.` and `_` included. */
  name?: string;
}

export interface SourceError extends Located {
  message: string;
}

/** A `MARKER(who): body` comment outside function bodies, or a `BUG` one inside. */
export interface SourceNote extends Located {
  marker: string;
  author: string;
  body: string;
  /** The line of the declaration, spec or member whose doc comment holds the note. */
  ownerLine?: number;
}

export interface SourceExample extends Located {
  name: string;
  doc?: string;
  code: string;
  /** The offset in the file from which `code` is taken. */
  start: number;
  /** Set if `code` is the whole file, and not the function's body. */
  wholeFile?: true;
  /** The function under the name `main`, without its output comment. */
  main: string;
  output?: string;
  unordered?: true;
}

export type Declaration = FuncDeclaration | ValueDeclaration | TypeDeclaration;

export interface Name extends Located {
  name: string;
}

export interface FuncDeclaration extends Name, Commented {
  kind: 'func';
  receiver?: Parameter;
  typeParameters?: Parameter[];
  signature: FuncType;
  /** Set if the function has a body with no statements. */
  empty?: true;
  /** Only from `parseBodies`, and only if the body has no syntax error. */
  body?: Statement[];
}

/** A `const` or `var` declaration. Without parentheses, the doc comment is here rather than on the spec. */
export interface ValueDeclaration extends Located, Commented {
  kind: 'const' | 'var';
  parenthesized?: true;
  specs: ValueSpec[];
}

export interface ValueSpec extends Commented {
  names: Name[];
  type?: Expr;
  values?: Expr[];
  /** Set if a blank line separates the spec, with its doc, from the one before. */
  spaced?: true;
}

export interface TypeDeclaration extends Located, Commented {
  kind: 'type';
  parenthesized?: true;
  specs: TypeSpec[];
}

export interface TypeSpec extends Name, Commented {
  typeParameters?: Parameter[];
  alias?: true;
  type: Expr;
}

/** Parameters, results or type parameters that share a type: `a, b int`. */
export interface Parameter {
  names?: string[];
  type: Expr;
  variadic?: true;
}

/** Fields that share a type, or an interface's method (one name, a `func` type). Without names it is embedded. */
export interface Field extends Located, Commented {
  names?: Name[];
  type: Expr;
  /** The struct tag's literal, with its quotes. */
  tag?: string;
  /** Set if a blank line separates the field, with its doc, from the one before. */
  spaced?: true;
}

export interface FuncType {
  kind: 'func';
  parameters: Parameter[];
  results: Parameter[];
}

export interface StructType {
  kind: 'struct';
  fields: Field[];
  multiline?: true;
}

export interface InterfaceType {
  kind: 'interface';
  fields: Field[];
  multiline?: true;
}

export interface Literal {
  kind: 'int' | 'float' | 'imaginary' | 'rune' | 'string';
  /** The literal as written, without carriage returns. */
  text: string;
}

export interface CompositeLiteral {
  kind: 'composite';
  /** The literal's type, absent where it is elided inside another literal. */
  type?: Expr;
  /** The elements, absent if they were dropped because they are too large or will not be shown. */
  elements?: Expr[];
  /** A count of the dropped elements of a `[...]T` literal, whose length depends on them. */
  extent?: ElementRun[];
  multiline?: true;
}

/** `count` elements in a row, from the index `key`, or else from zero. */
export interface ElementRun {
  key?: Expr;
  count: number;
}

/** A type or an expression. As in go/ast, `T(x)` is a call, `A | ~B` is binary, and `*T` is unary. */
export type Expr =
  /** Only `parseBodies` gives names their `offset` in the text. */
  | { kind: 'name'; name: string; offset?: number }
  | { kind: 'selector'; operand: Expr; name: string; offset?: number }
  | { kind: 'paren'; operand: Expr }
  | { kind: 'unary'; operator: string; operand: Expr }
  /** A long chain of one associative operator is balanced, so `right` may be binary with no `paren` around it. */
  | { kind: 'binary'; operator: string; left: Expr; right: Expr }
  | { kind: 'call'; callee: Expr; arguments: Expr[]; spread?: true }
  /** An index expression, or a generic instance. */
  | { kind: 'index'; operand: Expr; indices: Expr[] }
  | { kind: 'slicing'; operand: Expr; bounds: (Expr | null)[] }
  | { kind: 'assertion'; operand: Expr; type: Expr }
  | { kind: 'keyed'; key: Expr; value: Expr }
  /** A function literal. Only `parseBodies` gives it a body. */
  | { kind: 'closure'; signature: FuncType; body?: Statement[] }
  /** Without `length` it is `[...]T`. */
  | { kind: 'array'; length?: Expr; element: Expr }
  | { kind: 'slice'; element: Expr }
  | { kind: 'map'; key: Expr; element: Expr }
  | { kind: 'chan'; direction: 'both' | 'send' | 'receive'; element: Expr }
  /** An expression that was cut or could not be read. */
  | { kind: 'omitted' }
  | Literal
  | CompositeLiteral
  | FuncType
  | StructType
  | InterfaceType;

/** A statement, reduced to the names that it declares and the expressions that it holds. */
export type Statement =
  /** Any statement or condition that declares nothing. */
  | { kind: 'expressions'; values: Expr[] }
  /** A scope: a block, a clause, or a whole `if`, `for` or `switch`. */
  | { kind: 'block'; statements: Statement[] }
  /** `names := values`. In the header of an `if`, `for` or `switch`, every name is new. */
  | { kind: 'define'; names: string[]; values: Expr[]; inHeader: boolean }
  /** `names := range operand`. */
  | { kind: 'range'; names: string[]; operand: Expr }
  | { kind: 'typeSwitch'; name: string | undefined; operand: Expr; clauses: TypeClause[] }
  | Pick<ValueDeclaration, 'kind' | 'specs'>
  | Pick<TypeDeclaration, 'kind' | 'specs'>;

export interface TypeClause {
  /** Empty for `default`. */
  types: Expr[];
  statements: Statement[];
}

export type ExprOf<Kind extends Expr['kind']> = Extract<Expr, { kind: Kind }>;
