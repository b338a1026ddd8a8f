// Resolves the names in one declaration, function bodies included.
//
// Its input is a declaration from `parseBodies` and the scope of its file. It reports each identifier that refers to a
// package-level name, or to a field or method of a package-level type. It is no checker: it follows scopes exactly,
// types only what a selector or a literal's key needs, and reports nothing that rests on something unknown.
import { type Id, makeId } from '../../model/id.ts';
import type { WholeDeclaration } from '../../syntax/body/bodies.ts';
import type {
  CompositeLiteral,
  Expr,
  ExprOf,
  FuncDeclaration,
  FuncType,
  Parameter,
  Statement,
  TypeSpec,
  ValueSpec,
} from '../../syntax/tree.ts';
import { specValue } from '../constants/evaluate.ts';
import { coreType } from '../core-type.ts';
import { assignedValue, operandOf, selectMember, valueOf } from '../expression-type.ts';
import type { FileScope } from '../file-scope.ts';
import type { Selection } from '../members.ts';
import type { GoObject, TypeObject } from '../objects.ts';
import { type Environment, UNKNOWN, defaultType, typed } from '../operand.ts';
import { parameterTypes, rangeTypes } from '../operations.ts';
import {
  declareTypeParameters,
  receiverArguments,
  resolveConstraints,
  resolveSignature,
  resolveType,
  typeOfObject,
  typeParametersOf,
} from '../resolve.ts';
import type { DeclaredMember, Type, Underlying } from '../type.ts';
import { LocalScopes } from './local-scopes.ts';

/** What an identifier refers to. A field or method has the type that declares it as its `owner`. */
export type Referent = Pick<DeclaredMember, 'name' | 'file'> & Partial<Pick<Selection, 'owner' | 'via'>>;

export interface Visitor {
  /** `operand` is the type that a field or method is selected from. */
  use(referent: Referent, offset: number, operand?: Type): void;
  /** Gets each unqualified name that is not local. The key of a literal of unknown type may be a field's instead. */
  freeName?(name: string, mayBeField: boolean): void;
  /** Gets each `qualifier.name` in place of `use`, so that the package need not be read. The qualifier is unchecked. */
  qualifiedName?(qualifier: string, name: string, offset: number): void;
}

type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export function walkUses(declaration: WholeDeclaration, file: FileScope, visitor: Visitor): void {
  new Walker(file, visitor).declaration(declaration);
}

export function idOf({ name, file, owner }: Referent): Id {
  return owner ? `${owner.id}.${name}` : makeId(file.package.path, name);
}

class Walker {
  readonly #file: FileScope;
  readonly #scopes: LocalScopes;
  readonly #visitor: Visitor;

  constructor(file: FileScope, visitor: Visitor) {
    this.#file = file;
    this.#scopes = new LocalScopes(file);
    this.#visitor = visitor;
  }

  get #environment(): Environment {
    return this.#scopes.environment;
  }

  declaration(declaration: WholeDeclaration): void {
    if (declaration.kind === 'func') this.#func(declaration);
    else if (declaration.kind === 'type') this.#typeSpec(declaration.spec);
    else this.#valueSpec(declaration.spec);
  }

  // Declarations.

  #func(func: FuncDeclaration): void {
    const { receiver, signature, body } = func;
    const base = receiver && this.#file.package.receiverOf(func)?.object;
    receiverArguments(receiver?.type).forEach((argument, index) => {
      const type = base && typeParametersOf(base)[index];
      if (argument.kind === 'name') this.#scopes.declare(argument.name, type ? { mode: 'type', type } : UNKNOWN);
    });
    this.#typeParameters(func.typeParameters);
    this.#function(receiver ? { ...signature, parameters: [receiver, ...signature.parameters] } : signature, body);
  }

  #function(signature: FuncType, body: Statement[] | undefined): void {
    this.#expression(signature);
    if (!body) return;
    const resolved = resolveSignature(signature, this.#environment);
    const types = [...parameterTypes(resolved), ...resolved.results.map(({ type }) => type)];
    this.#scopes.nested(() => {
      [...resolved.parameters, ...resolved.results].forEach(({ name }, index) => this.#variable(name, types[index]));
      this.#statements(body);
    });
  }

  #typeParameters(list: Parameter[] | undefined): void {
    const parameters = declareTypeParameters(list);
    for (const type of parameters) this.#scopes.declare(type.name, { mode: 'type', type });
    resolveConstraints(parameters, list, this.#environment);
    this.#typesOf(list ?? []);
  }

  #typeSpec({ typeParameters, type }: TypeSpec): void {
    this.#scopes.nested(() => {
      this.#typeParameters(typeParameters);
      this.#expression(type);
    });
  }

  #valueSpec({ type, values }: ValueSpec): void {
    this.#expression(type);
    this.#expressions(values ?? []);
  }

  #variable(name: string | undefined, type: Type | undefined): void {
    if (name !== undefined) this.#scopes.declare(name, typed(type));
  }

  #localType(syntax: TypeSpec): void {
    const { name, line, column } = syntax;
    const file = this.#file;
    // A type's identity is its id, so two local types of one name must not share it.
    const id = makeId(file.package.path, `${name}@${file.source.name}:${line}:${column}`);
    const object: TypeObject = { kind: 'type', name, id, file, syntax, methods: [] };
    this.#scopes.declare(name, { mode: 'type', type: typeOfObject(object) });
    object.local = this.#environment.local;
    this.#typeSpec(syntax);
  }

  #localConstants(specs: ValueSpec[]): void {
    let repeated: ValueSpec | undefined;
    specs.forEach((spec, iota) => {
      this.#valueSpec(spec);
      if (spec.values || spec.type) repeated = spec;
      const environment = { ...this.#environment, iota };
      spec.names.forEach(({ name }, index) =>
        this.#scopes.declare(name, specValue(repeated?.values?.[index], repeated?.type, environment)),
      );
    });
  }

  #localVariables(spec: ValueSpec): void {
    const names = spec.names.map(({ name }) => name);
    if (!spec.type) return this.#define(names, spec.values ?? [], true);
    this.#valueSpec(spec);
    const type = resolveType(spec.type, this.#environment);
    for (const name of names) this.#variable(name, type);
  }

  // Statements.

  #statements(statements: Statement[]): void {
    for (const statement of statements) this.#statement(statement);
  }

  #statement(statement: Statement): void {
    switch (statement.kind) {
      case 'expressions':
        return this.#expressions(statement.values);
      case 'block':
        return this.#scopes.nested(() => this.#statements(statement.statements));
      case 'define':
        return this.#define(statement.names, statement.values, statement.inHeader);
      case 'range':
        return this.#range(statement);
      case 'typeSwitch':
        return this.#typeSwitch(statement);
      case 'const':
        return this.#localConstants(statement.specs);
      case 'var':
        return statement.specs.forEach((spec) => this.#localVariables(spec));
      case 'type':
        return statement.specs.forEach((spec) => this.#localType(spec));
    }
  }

  /** Declares variables with the types of their values. `:=` only assigns to those that its scope already has. */
  #define(names: string[], values: Expr[], areAllNew: boolean): void {
    this.#expressions(values);
    const before = this.#environment;
    names.forEach((name, index) => {
      if (name === '_' || (!areAllNew && this.#scopes.isInInnermost(name))) return;
      this.#variable(name, defaultType(assignedValue(values, index, names.length, before)));
    });
  }

  #range({ names, operand }: StatementOf<'range'>): void {
    this.#expression(operand);
    const types = rangeTypes(valueOf(operand, this.#environment));
    names.forEach((name, index) => this.#variable(name, types[index]));
  }

  #typeSwitch({ name, operand, clauses }: StatementOf<'typeSwitch'>): void {
    this.#expression(operand);
    const outer = this.#environment;
    const general = defaultType(valueOf(operand, outer));
    for (const { types, statements } of clauses) {
      this.#expressions(types);
      const narrows = types.length === 1 && operandOf(types[0], outer).mode !== 'nil';
      this.#scopes.nested(() => {
        this.#variable(name, narrows ? resolveType(types[0], outer) : general);
        this.#statements(statements);
      });
    }
  }

  // Expressions and types.

  #expressions(list: (Expr | null | undefined)[]): void {
    for (const expr of list) this.#expression(expr);
  }

  #typesOf(list: { type: Expr }[]): void {
    for (const { type } of list) this.#expression(type);
  }

  #expression(expr: Expr | null | undefined): void {
    switch (expr?.kind) {
      case 'name':
        if (this.#scopes.lookup(expr.name)) return;
        this.#visitor.freeName?.(expr.name, false);
        return this.#useObject(this.#file.lookup(expr.name), expr);
      case 'selector':
        return this.#selector(expr);
      case 'paren':
      case 'unary':
        return this.#expression(expr.operand);
      case 'binary':
        return this.#expressions([expr.left, expr.right]);
      case 'call':
        return this.#expressions([expr.callee, ...expr.arguments]);
      case 'index':
        return this.#expressions([expr.operand, ...expr.indices]);
      case 'slicing':
        return this.#expressions([expr.operand, ...expr.bounds]);
      case 'assertion':
        return this.#expressions([expr.operand, expr.type]);
      case 'closure':
        return this.#function(expr.signature, expr.body);
      case 'composite':
        this.#expression(expr.type);
        return this.#elements(expr, expr.type && coreType(resolveType(expr.type, this.#environment)));
      case 'array':
        return this.#expressions([expr.length, expr.element]);
      case 'map':
        return this.#expressions([expr.key, expr.element]);
      case 'slice':
      case 'chan':
        return this.#expression(expr.element);
      case 'func':
        return this.#typesOf([...expr.parameters, ...expr.results]);
      case 'struct':
      case 'interface':
        return this.#typesOf(expr.fields);
    }
  }

  #selector(expr: ExprOf<'selector'>): void {
    const { operand } = expr;
    if (operand.kind === 'name' && !this.#scopes.lookup(operand.name) && !this.#file.lookup(operand.name)) {
      if (this.#visitor.qualifiedName) return this.#visitor.qualifiedName(operand.name, expr.name, expr.offset!);
      return this.#useObject(this.#file.objectOf(expr), expr);
    }
    this.#expression(operand);
    const base = operandOf(operand, this.#environment);
    if (base.mode !== 'typed' && base.mode !== 'type') return;
    this.#useMember(selectMember(base.type, expr.name, this.#environment), expr, base.type);
  }

  /** Walks the elements of a literal, whose type has the underlying type `shape` if that is known. */
  #elements({ elements = [] }: CompositeLiteral, shape: Underlying | undefined): void {
    const isContainer = shape?.kind === 'map' || shape?.kind === 'slice' || shape?.kind === 'array';
    const elementType = isContainer ? shape.element : undefined;
    for (const element of elements) {
      if (element.kind !== 'keyed') {
        this.#element(element, elementType);
        continue;
      }
      const { key, value } = element;
      // In a literal of unknown type, a lone name may be a field as well as a constant.
      if (isContainer || key.kind !== 'name') this.#element(key, shape?.kind === 'map' ? shape.key : undefined);
      else if (shape?.kind === 'struct') this.#useMember(this.#field(shape, key.name), key);
      else if (!this.#scopes.lookup(key.name)) this.#visitor.freeName?.(key.name, true);
      this.#element(value, elementType);
    }
  }

  /** Walks a key or value. If it is a literal without a type, it has `type`, or the type that `type` points to. */
  #element(expr: Expr, type: Type | undefined): void {
    if (expr.kind !== 'composite' || expr.type) return this.#expression(expr);
    const shape = type && coreType(type);
    this.#elements(expr, shape?.kind === 'pointer' ? coreType(shape.element) : shape);
  }

  #field(struct: Underlying & { kind: 'struct' }, name: string): Referent | undefined {
    return struct.fields.find((field) => field.name === name) ?? selectMember(struct, name, this.#environment);
  }

  #useObject(object: GoObject | undefined, { offset }: ExprOf<'name' | 'selector'>): void {
    if (object) this.#visitor.use(object, offset!);
  }

  #useMember(member: Referent | undefined, { offset }: ExprOf<'name' | 'selector'>, operand?: Type): void {
    if (member?.owner && !member.owner.local) this.#visitor.use(member, offset!, operand);
  }
}
