// The names that a package declares, read from its syntax alone.
import { getOrCreate } from '../support/collections.ts';
import type { Declaration, Expr, InterfaceType, SourceFile, StructType, TypeSpec } from '../syntax/tree.ts';
import type { ParsedPackage } from './parsing.ts';

const namesByPackage = new WeakMap<ParsedPackage, Set<string>>();

/** Returns every `Name` and `Type.Member` that a package declares, without promoted members. */
export function declaredNames(parsed: ParsedPackage): Set<string> {
  return getOrCreate(namesByPackage, parsed, () => new Set(parsed.files.flatMap(({ syntax }) => namesInFile(syntax))));
}

export function namesInFile({ declarations }: SourceFile): string[] {
  return declarations.flatMap(namesIn);
}

function namesIn(declaration: Declaration): string[] {
  if (declaration.kind === 'func') {
    const { receiver, name } = declaration;
    return [receiver ? `${baseName(receiver.type)}.${name}` : name];
  }
  if (declaration.kind !== 'type') return declaration.specs.flatMap(({ names }) => names.map(({ name }) => name));
  return declaration.specs.flatMap((spec) => {
    const members = literalOf(spec)?.fields.flatMap(({ names }) => names ?? []) ?? [];
    return [spec.name, ...members.map(({ name }) => `${spec.name}.${name}`)];
  });
}

export function withoutParens(expr: Expr): Expr {
  while (expr.kind === 'paren') expr = expr.operand;
  return expr;
}

/** The name in `T`, `*T`, `p.T` or `T[A]`. */
export function baseName(type: Expr): string | undefined {
  if (type.kind === 'name' || type.kind === 'selector') return type.name;
  const wraps = type.kind === 'paren' || type.kind === 'index' || (type.kind === 'unary' && type.operator === '*');
  return wraps ? baseName(type.operand) : undefined;
}

/** Returns the struct or interface literal of a type declaration, if it has one. */
export function literalOf(spec: TypeSpec): StructType | InterfaceType | undefined {
  const type = withoutParens(spec.type);
  return type.kind === 'struct' || type.kind === 'interface' ? type : undefined;
}
