// Resolves the types that type and function declarations write out.
import { getOrCreate } from '../support/collections.ts';
import type { Expr, FuncType, Parameter } from '../syntax/tree.ts';
import type { FileScope } from './file-scope.ts';
import type { FuncObject, TypeObject } from './objects.ts';
import { COMPARABLE } from './predeclared.ts';
import { type TypeScope, declareTypeParameters, resolveSignature, resolveType, typeOfObject } from './resolve.ts';
import type { Signature, Type, TypeParameter } from './type.ts';

/** Returns the type to the right of a declared type's name, in terms of its own type parameters. */
export function definitionOf(object: TypeObject): Type {
  if (object.definition) return object.definition;
  typeOfObject(object);
  const scope = scopeWith(object.file, object.typeParameters!);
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

function scopeWith(file: FileScope, parameters: TypeParameter[]): Required<TypeScope> {
  return { file, typeParameters: new Map(parameters.map((parameter) => [parameter.name, parameter])) };
}

function resolveConstraints(parameters: TypeParameter[], list: Parameter[] | undefined, scope: TypeScope): void {
  let index = 0;
  for (const group of list ?? []) {
    const constraint = resolveType(group.type, scope);
    for (const _ of group.names ?? []) parameters[index++].constraint = constraint;
  }
}

function receiverArguments(receiver: Expr | undefined): Expr[] {
  let expr = receiver;
  while (expr?.kind === 'unary' || expr?.kind === 'paren') expr = expr.operand;
  return expr?.kind === 'index' ? expr.indices : [];
}
