// Turns type expressions into types. It never looks inside the declaration that a name refers to.
import { isExported } from '../model/id.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Expr, Field, FuncType, InterfaceType, Parameter, StructType } from '../syntax/tree.ts';
import type { FileScope } from './file-scope.ts';
import type { TypeObject, FuncObject } from './objects.ts';
import type { Environment } from './operand.ts';
import { BASIC_TYPES, UNSAFE_POINTER, basicType, COMPARABLE } from './predeclared.ts';
import {
  type Alias,
  type DeclaredMember,
  type Interface,
  type Named,
  type Signature,
  type Struct,
  type Term,
  type Type,
  type TypeParameter,
  type Variable,
  invalid,
  pointerTo,
} from './type.ts';

const NONE: readonly never[] = [];

/** Resolves a type expression. `owner` is the declared type that `expr` defines, if any. */
export function resolveType(expr: Expr, scope: Environment, owner?: TypeObject): Type {
  switch (expr.kind) {
    case 'name':
      return resolveName(expr.name, scope);
    case 'selector':
      if (expr.operand.kind !== 'name' || scope.local?.(expr.operand.name)) return invalid();
      return resolveQualified(expr.operand.name, expr.name, scope.file);
    case 'paren':
      return resolveType(expr.operand, scope, owner);
    case 'index':
      return instantiate(
        resolveType(expr.operand, scope),
        expr.indices.map((it) => resolveType(it, scope)),
      );
    case 'unary':
      return expr.operator === '*' ? pointerTo(resolveType(expr.operand, scope)) : resolveUnion(expr, scope);
    case 'binary':
      return resolveUnion(expr, scope);
    case 'slice':
      return { kind: 'slice', element: resolveType(expr.element, scope) };
    case 'array': {
      const length = { ...scope, expr: expr.length ?? { kind: 'omitted' } } as const;
      return { kind: 'array', element: resolveType(expr.element, scope), length };
    }
    case 'map':
      return { kind: 'map', key: resolveType(expr.key, scope), element: resolveType(expr.element, scope) };
    case 'chan':
      return { kind: 'chan', direction: expr.direction, element: resolveType(expr.element, scope) };
    case 'func':
      return resolveSignature(expr, scope);
    case 'struct':
      return resolveStruct(expr, scope, owner);
    case 'interface':
      return resolveInterface(expr, scope, owner);
    default:
      return invalid();
  }
}

export function resolveSignature(expr: FuncType, scope: Environment, own: readonly TypeParameter[] = NONE): Signature {
  return {
    kind: 'signature',
    typeParameters: own,
    parameters: resolveVariables(expr.parameters, scope),
    results: resolveVariables(expr.results, scope),
    variadic: expr.parameters.at(-1)?.variadic ?? false,
  };
}

/** Makes type parameters without their constraints, which may refer back to them. */
export function declareTypeParameters(list: Parameter[] | undefined, firstIndex = 0): TypeParameter[] {
  if (!list) return [];
  const names = list.flatMap((group) => group.names ?? []);
  return names.map((name, index) => ({ kind: 'parameter', name, index: firstIndex + index, constraint: invalid() }));
}

/** A declared type over its own parameters: `List[T]`. */
export function typeOfObject(object: TypeObject): Named | Alias {
  if (object.type) return object.type;
  object.typeParameters = declareTypeParameters(object.syntax.typeParameters);
  const kind = object.syntax.alias ? 'alias' : 'named';
  const type: Named | Alias = { kind, object, arguments: object.typeParameters };
  object.type = type;
  return type;
}

function resolveName(name: string, { file, typeParameters, local }: Environment): Type {
  const declared = local?.(name);
  if (declared) return declared.mode === 'type' ? declared.type : invalid(name);
  const parameter = typeParameters?.get(name);
  if (parameter) return parameter;
  const object = file.lookup(name) ?? file.package.universe.builtin.type(name);
  if (object) return object.kind === 'type' ? referTo(object) : invalid(name);
  return BASIC_TYPES.get(name) ?? fromMissingDotImport(name, file);
}

function fromMissingDotImport(name: string, file: FileScope): Type {
  const missing = file.dotImports().filter(({ scope }) => !scope);
  if (missing.length !== 1 || !isExported(name)) return invalid(name);
  return { kind: 'foreign', path: missing[0].path, qualifier: '', name, arguments: [], cgo: false };
}

function resolveQualified(qualifier: string, name: string, file: FileScope): Type {
  const imported = file.imported(qualifier);
  if (imported && !imported.scope) {
    const cgo = imported.path === 'C';
    return { kind: 'foreign', path: cgo ? file.package.path : imported.path, qualifier, name, arguments: [], cgo };
  }
  const object = imported?.scope?.type(name);
  return object ? referTo(object) : invalid(`${qualifier}.${name}`);
}

/** Returns the type that an object denotes. For the placeholders in `unsafe` and `builtin`, that is the real one. */
function referTo(object: TypeObject): Type {
  const declaring = object.file.package;
  if (object.id === UNSAFE_POINTER.identity) return UNSAFE_POINTER;
  if (declaring.path !== 'builtin') return typeOfObject(object);
  return BASIC_TYPES.has(object.name)
    ? basicType(object.name)
    : typeOfObject(declaring.universe.builtin.type(object.name) ?? object);
}

function instantiate(generic: Type, typeArguments: Type[]): Type {
  if (generic.kind === 'foreign') return { ...generic, arguments: typeArguments };
  if (generic.kind !== 'named' && generic.kind !== 'alias') return invalid();
  if (generic.arguments.length !== typeArguments.length) return invalid(generic.object.name);
  return { kind: generic.kind, object: generic.object, arguments: typeArguments };
}

function resolveUnion(expr: Expr, scope: Environment): Type {
  const operands: Expr[] = [];
  let rest = expr;
  for (; rest.kind === 'binary' && rest.operator === '|'; rest = rest.left) operands.push(rest.right);
  operands.push(rest);
  return { kind: 'union', terms: operands.reverse().map((operand) => resolveTerm(operand, scope)) };
}

function resolveTerm(expr: Expr, scope: Environment): Term {
  if (expr.kind === 'unary' && expr.operator === '~') return { tilde: true, type: resolveType(expr.operand, scope) };
  const isValue = expr.kind === 'binary' || (expr.kind === 'unary' && expr.operator !== '*');
  return { tilde: false, type: isValue ? invalid() : resolveType(expr, scope) };
}

function resolveVariables(list: Parameter[], scope: Environment): Variable[] {
  // Exact-sized arrays matter here: generated code has hundreds of thousands of signatures.
  const groups = list.map((group) => ({ name: group.names?.[0], type: resolveType(group.type, scope) }));
  if (list.every(({ names }) => !names || names.length === 1)) return groups;
  return groups.flatMap((first, index) => list[index].names?.map((name) => ({ name, type: first.type })) ?? [first]);
}

function resolveStruct(expr: StructType, scope: Environment, owner?: TypeObject): Struct {
  const fields: DeclaredMember[] = [];
  for (const syntax of expr.fields) {
    const type = resolveType(syntax.type, scope);
    for (const name of fieldNames(syntax)) fields.push({ name, type, syntax, file: scope.file, owner });
  }
  return { kind: 'struct', fields };
}

function fieldNames(field: Field): string[] {
  if (field.names) return field.names.map(({ name }) => name);
  let expr = field.type;
  while (expr.kind === 'unary' || expr.kind === 'index' || expr.kind === 'paren') expr = expr.operand;
  return [expr.kind === 'name' || expr.kind === 'selector' ? expr.name : '_'];
}

function resolveInterface(expr: InterfaceType, scope: Environment, owner?: TypeObject): Interface {
  const result: Interface = { kind: 'interface', methods: [], embedded: [] };
  for (const syntax of expr.fields) {
    const type = resolveType(syntax.type, scope);
    if (syntax.names && type.kind === 'signature') {
      result.methods.push({ name: syntax.names[0].name, type, syntax, file: scope.file, owner });
    } else {
      result.embedded.push(type);
    }
  }
  return result;
}

/** Returns the type to the right of a declared type's name, in terms of its own type parameters. */
export function definitionOf(object: TypeObject): Type {
  if (object.definition) return object.definition;
  typeOfObject(object);
  const scope = scopeWith(object.file, object.typeParameters!);
  const { local } = object;
  if (local) scope.local = (name) => (scope.typeParameters.has(name) ? undefined : local(name));
  resolveConstraints(object.typeParameters!, object.syntax.typeParameters, scope);
  const isComparable = object.id === 'builtin#comparable';
  object.definition = isComparable ? COMPARABLE : resolveType(object.syntax.type, scope, object);
  return object.definition;
}

/** A type's parameters, with their constraints. */
export function typeParametersOf(object: TypeObject): TypeParameter[] {
  definitionOf(object);
  return object.typeParameters!;
}

/** Returns a function's type. A method's uses the type parameters of its receiver's declaration. */
export function signatureOf(object: FuncObject): Signature {
  if (object.signature) return object.signature;
  const { syntax, receiver, file } = object;
  const inherited = receiver?.syntax.typeParameters ? typeParametersOf(receiver) : [];
  if (inherited.length === 0 && !syntax.typeParameters) {
    const resolve = (): Signature => resolveSignature(syntax.signature, { file });
    const isCommon = syntax.signature.parameters.length === 0;
    const known = isCommon && (file.commonSignatures ??= new Map<FuncType, Signature>());
    return (object.signature = known ? getOrCreate(known, syntax.signature, resolve) : resolve());
  }
  const own = declareTypeParameters(syntax.typeParameters, inherited.length);
  const scope = scopeWith(file, own);
  receiverArguments(syntax.receiver?.type).forEach((argument, index) => {
    if (argument.kind === 'name' && inherited[index]) scope.typeParameters.set(argument.name, inherited[index]);
  });
  resolveConstraints(own, syntax.typeParameters, scope);
  object.signature = resolveSignature(syntax.signature, scope, own);
  return object.signature;
}

function scopeWith(
  file: FileScope,
  parameters: TypeParameter[],
): Environment & { typeParameters: Map<string, TypeParameter> } {
  return { file, typeParameters: new Map(parameters.map((parameter) => [parameter.name, parameter])) };
}

export function resolveConstraints(
  parameters: TypeParameter[],
  list: Parameter[] | undefined,
  scope: Environment,
): void {
  let index = 0;
  for (const group of list ?? []) {
    const constraint = resolveType(group.type, scope);
    for (const _ of group.names ?? []) parameters[index++].constraint = constraint;
  }
}

/** The names that a receiver such as `*List[T]` gives to its type's parameters. */
export function receiverArguments(receiver: Expr | undefined): Expr[] {
  let expr = receiver;
  while (expr?.kind === 'unary' || expr?.kind === 'paren') expr = expr.operand;
  return expr?.kind === 'index' ? expr.indices : [];
}
