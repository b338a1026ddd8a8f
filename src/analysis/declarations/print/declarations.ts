import type { Code } from '../../../model/code.ts';
import type {
  Expr,
  Field,
  FuncDeclaration,
  InterfaceType,
  Parameter,
  StructType,
  TypeSpec,
} from '../../../syntax/tree.ts';
import { printExpr, withoutParens } from './expression.ts';
import { printMember, printMembers } from './members.ts';
import { KEYWORD, Printer, widthOf, type Scope } from './printer.ts';
import { printParameters, printSignature, printTypeParameters } from './signature.ts';

/** A function that is wider than this gets a line for each parameter. */
const WIDEST_FUNC = 140;

export function printFunc(scope: Scope, func: FuncDeclaration, symbol: string): Code {
  const code = printFuncAs(scope, func, symbol, false);
  if (func.signature.parameters.length < 2) return code;
  const width = widthOf(code);
  return width > WIDEST_FUNC && width !== Infinity ? printFuncAs(scope, func, symbol, true) : code;
}

export function printType(scope: Scope, spec: TypeSpec): Code {
  const printer = new Printer(scope, typeParameterNames(spec.typeParameters));
  printer.append([KEYWORD.type, ' ', ['name', spec.name, spec.name]]);
  printTypeParameters(printer, spec.typeParameters, 'type');
  printer.write(spec.alias ? ' = ' : ' ');
  const literal = literalOf(spec);
  if (literal) printMembers(printer, literal, spec.name);
  else printExpr(printer, spec.type);
  return printer.finish();
}

/** A field or an interface's method on its own. */
export function printTypeMember(scope: Scope, owner: TypeSpec, field: Field): Code {
  const printer = new Printer(scope, typeParameterNames(owner.typeParameters));
  printMember(printer, literalOf(owner)!, field, owner.name);
  return printer.finish();
}

/** The literal whose members a type declares. */
export function literalOf(spec: TypeSpec): StructType | InterfaceType | undefined {
  const type = withoutParens(spec.type);
  return type.kind === 'struct' || type.kind === 'interface' ? type : undefined;
}

/** The type parameters that a function declares, in its receiver too. */
export function typeParametersOf({ typeParameters, receiver }: FuncDeclaration): Set<string> | undefined {
  const own = typeParameterNames(typeParameters);
  const ofReceiver = receiver && receiverTypeParameters(receiver.type);
  return ofReceiver ? new Set([...ofReceiver, ...(own ?? [])]) : own;
}

function printFuncAs(scope: Scope, func: FuncDeclaration, symbol: string, wrap: boolean): Code {
  const printer = new Printer(scope, typeParametersOf(func));
  printer.write(KEYWORD.func);
  printer.write(' ');
  if (func.receiver) {
    printParameters(printer, [func.receiver]);
    printer.write(' ');
  }
  printer.write(['name', func.name, symbol]);
  printTypeParameters(printer, func.typeParameters, 'func');
  printSignature(printer, func.signature, wrap);
  return printer.finish();
}

function typeParameterNames(parameters: Parameter[] | undefined): Set<string> | undefined {
  return parameters && new Set(parameters.flatMap(({ names }) => names ?? []));
}

function receiverTypeParameters(type: Expr): string[] | undefined {
  if (type.kind === 'paren' || type.kind === 'unary') return receiverTypeParameters(type.operand);
  if (type.kind !== 'index') return undefined;
  return type.indices.flatMap((index) => (index.kind === 'name' ? [index.name] : []));
}
