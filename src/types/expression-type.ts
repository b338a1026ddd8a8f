// Types expressions, and folds those that are constant. The input is an expression and the `Environment` that it is
// written in, and the output is an `Operand`. This is not a checker: it looks only at the parts that decide the type,
// so `f(x)` has the type of f's result whatever x is. Where one of those parts is unknown, so is the result.
import type { CompositeLiteral, Expr, ExprOf } from '../syntax/tree.ts';
import { integer, wholeValue } from './constants/constant.ts';
import { basicOf, convert } from './constants/convert.ts';
import { declaredValue, evaluate } from './constants/evaluate.ts';
import { literalValue } from './constants/literals.ts';
import { coreType } from './core-type.ts';
import { genericResults, instantiatedValue, renameTypeParameters } from './generic-call.ts';
import { memoizeWithCycleGuard, withDepthLimit } from './limits.ts';
import { type Selection, keyInPackage, mayHaveLost, memberType, membersOf } from './members.ts';
import type { ConstObject, GoObject, VarObject } from './objects.ts';
import { type Environment, type Operand, UNKNOWN, type Value, defaultType, fromConstant, typed } from './operand.ts';
import { binaryValue, builtinValue, indexValue, slicedValue, unaryValue } from './operations.ts';
import { isPredeclared } from './predeclared.ts';
import { resolveSignature, resolveType, signatureOf, typeOfObject } from './resolve.ts';
import { within } from './substitute.ts';
import { type Signature, type Type, pointerTo } from './type.ts';
import { underlying } from './underlying.ts';

const BUILTINS_WITHOUT_RESULT = new Set(['clear', 'close', 'delete', 'panic', 'print', 'println']);

/** Returns a constant's type, or undefined if it is untyped or unknown. */
export function constantType(object: ConstObject): Type | undefined {
  if (object.typeExpr) return resolveType(object.typeExpr, { file: object.file });
  const value = declaredValue(object);
  return value.mode === 'typed' ? value.type : undefined;
}

export function variableType(object: VarObject): Type | undefined {
  if (object.type === undefined) memoizeWithCycleGuard(object, 'type', null, () => inferVariable(object) ?? null);
  return object.type ?? undefined;
}

function inferVariable({ spec, index, file }: VarObject): Type | undefined {
  if (spec.type) return resolveType(spec.type, { file });
  return defaultType(assignedValue(spec.values ?? [], index, spec.names.length, { file }));
}

/** The value that one of `count` variables gets from the right side of `=` or `:=`. */
export function assignedValue(right: Expr[], index: number, count: number, environment: Environment): Value {
  if (right.length === count) return valueOf(right[index], environment);
  if (right.length !== 1) return UNKNOWN;
  const expr = withoutParentheses(right[0]);
  const isReceive = expr.kind === 'unary' && expr.operator === '<-';
  if (count === 2 && (isReceive || expr.kind === 'index' || expr.kind === 'assertion')) {
    return index === 0 ? valueOf(expr, environment) : { mode: 'untyped', kind: 'bool' };
  }
  const results = operandOf(expr, environment);
  return results.mode === 'tuple' && results.values.length === count ? results.values[index] : UNKNOWN;
}

/** Types an expression that must be a single value. */
export function valueOf(expr: Expr, environment: Environment): Value {
  return asValue(operandOf(expr, environment));
}

function asValue(operand: Operand): Value {
  if (operand.mode === 'generic') return instantiatedValue(operand);
  return operand.mode === 'typed' || operand.mode === 'untyped' ? operand : UNKNOWN;
}

/** Says what an expression denotes. */
export function operandOf(written: Expr, environment: Environment): Operand {
  const expr = withoutParentheses(written);
  switch (expr.kind) {
    case 'int':
    case 'float':
    case 'imaginary':
    case 'rune':
    case 'string':
      return fromConstant(literalValue(expr)) ?? UNKNOWN;
    case 'name':
      return nameOperand(expr.name, environment);
    case 'selector':
      return qualifiedOperand(expr, environment) ?? withDepthLimit(() => selectedOperand(expr, environment));
    case 'unary':
      return withDepthLimit(() => unaryOperand(expr, environment));
    case 'binary':
      return withDepthLimit(() => chainValue(expr, environment));
    case 'call':
      return withDepthLimit(() => callOperand(expr, environment));
    case 'index':
      return withDepthLimit(() => indexOperand(expr, environment));
    case 'slicing':
      return withDepthLimit(() => slicedValue(valueOf(expr.operand, environment)));
    case 'assertion':
      return typed(resolveType(expr.type, environment));
    case 'composite':
      return typed(compositeType(expr, environment));
    case 'closure':
      return typed(resolveSignature(expr.signature, environment));
    default:
      return typeOperand(expr, environment);
  }
}

function withoutParentheses(written: Expr): Expr {
  let expr = written;
  while (expr.kind === 'paren') expr = expr.operand;
  return expr;
}

function typeOperand(expr: Expr, environment: Environment): Operand {
  const type = resolveType(expr, environment);
  // A name from C or from a missing package may be a function rather than a type.
  return type.kind === 'invalid' || type.kind === 'foreign' ? UNKNOWN : { mode: 'type', type };
}

function nameOperand(name: string, environment: Environment): Operand {
  const declared = declaredOperand(name, environment);
  if (declared) return declared;
  const { file, iota } = environment;
  if (!isPredeclared(name) || file.package.mayHaveLost(name)) return UNKNOWN;
  if (name === 'true' || name === 'false') return fromConstant({ kind: 'bool', value: name === 'true' })!;
  if (name === 'iota') return iota === undefined ? UNKNOWN : fromConstant(integer(BigInt(iota)))!;
  if (name === 'nil') return { mode: 'nil' };
  const type = typeOperand({ kind: 'name', name }, environment);
  return type.mode === 'type' ? type : { mode: 'builtin', name };
}

/** Finds a name that is neither predeclared nor an imported package's. */
function declaredOperand(name: string, environment: Environment): Operand | undefined {
  const local = environment.local?.(name);
  if (local) return local;
  const parameter = environment.typeParameters?.get(name);
  if (parameter) return { mode: 'type', type: parameter };
  const object = environment.file.lookup(name);
  return object && objectOperand(object, { kind: 'name', name }, environment);
}

/** Resolves `pkg.Name`. Returns undefined if the selector's operand is not an imported package that was found. */
function qualifiedOperand(expr: ExprOf<'selector'>, environment: Environment): Operand | undefined {
  if (expr.operand.kind !== 'name') return undefined;
  const { name } = expr.operand;
  if (environment.local?.(name) || environment.typeParameters?.has(name)) return undefined;
  const scope = environment.file.imported(name)?.scope;
  const object = scope?.objects.get(expr.name);
  return object ? objectOperand(object, expr, environment) : scope && UNKNOWN;
}

function objectOperand(object: GoObject, reference: Expr, environment: Environment): Operand {
  switch (object.kind) {
    case 'const':
      return declaredValue(object);
    case 'var':
      return typed(variableType(object));
    case 'type':
      return typeOperand(reference, environment);
    case 'func':
      if (object.file.package.path === 'unsafe') return { mode: 'builtin', name: `unsafe.${object.name}` };
      return functionOperand(signatureOf(object));
  }
}

function functionOperand(signature: Signature): Operand {
  return signature.typeParameters.length > 0 ? { mode: 'generic', signature, typeArguments: [] } : typed(signature);
}

/** Types a field, a method value `x.M`, or a method expression `T.M`. */
function selectedOperand(expr: ExprOf<'selector'>, environment: Environment): Operand {
  const base = operandOf(expr.operand, environment);
  if (base.mode !== 'typed' && base.mode !== 'type') return UNKNOWN;
  const member = selectMember(base.type, expr.name, environment);
  if (!member?.isMethod) return member && base.mode === 'typed' ? typed(memberType(member)) : UNKNOWN;

  let signature = memberType(member) as Signature;
  if (signature.typeParameters.length > 0) {
    signature = renameTypeParameters(signature, (constraint) => within(member.receiver!, constraint));
  }
  if (base.mode === 'typed') return functionOperand(signature);
  const receiver = { name: signature.parameters[0]?.name && '_', type: base.type };
  return functionOperand({ ...signature, identity: undefined, parameters: [receiver, ...signature.parameters] });
}

/** Finds the field or method that `x.name` means for an `x` of this type, if that is certain. */
export function selectMember(type: Type, name: string, { file }: Environment): Selection | undefined {
  const shape = underlying(type);
  const base = shape.kind === 'pointer' ? shape.element : type;
  const member = membersOf(base).found.get(keyInPackage(file.package.path, name));
  return member && member.via.length > 0 && mayHaveLost(base, name) ? undefined : member;
}

function unaryOperand(expr: ExprOf<'unary'>, environment: Environment): Operand {
  const operand = operandOf(expr.operand, environment);
  if (operand.mode === 'type' && expr.operator === '*') return { mode: 'type', type: pointerTo(operand.type) };
  return unaryValue(expr.operator, asValue(operand), wordBitsIn(environment));
}

/** Types a chain of binary operators with a loop, since generated code joins thousands of operands. */
function chainValue(expr: Expr, environment: Environment): Value {
  const steps: ExprOf<'binary'>[] = [];
  let first = expr;
  for (; first.kind === 'binary'; first = first.left) steps.push(first);
  let value = valueOf(first, environment);
  for (const { operator, right } of steps.reverse()) {
    value = binaryValue(operator, value, valueOf(right, environment), wordBitsIn(environment));
  }
  return value;
}

function indexOperand(expr: ExprOf<'index'>, environment: Environment): Operand {
  const base = operandOf(expr.operand, environment);
  if (base.mode === 'type') return typeOperand(expr, environment);
  if (base.mode !== 'generic') return indexValue(asValue(base));
  const typeArguments = expr.indices.map((index) => resolveType(index, environment));
  const fits = typeArguments.length <= base.signature.typeParameters.length;
  return fits && typeArguments.every(({ kind }) => kind !== 'invalid') ? { ...base, typeArguments } : UNKNOWN;
}

function callOperand(call: ExprOf<'call'>, environment: Environment): Operand {
  const callee = operandOf(call.callee, environment);
  switch (callee.mode) {
    case 'type':
      return conversionValue(callee.type, call.arguments, environment);
    case 'builtin':
      return builtinOperand(callee.name, call.arguments, environment);
    case 'generic':
      return resultsOperand(
        genericResults(callee, () => argumentsOf(call.arguments, environment), call.spread ?? false),
      );
    case 'typed': {
      const signature = coreType(callee.type);
      return signature?.kind === 'signature'
        ? resultsOperand(signature.results.map(({ type }) => typed(type)))
        : UNKNOWN;
    }
    default:
      return foreignConversion(call.callee, environment);
  }
}

/** Types `dep.T(x)` or `(*C.T)(x)` where it cannot be a call: in a constant, or through one of C's function pointers. */
function foreignConversion(callee: Expr, environment: Environment): Value {
  const type = resolveType(callee, environment);
  if (type.kind === 'foreign') return environment.iota === undefined ? UNKNOWN : typed(type);
  return type.kind === 'pointer' && type.element.kind === 'foreign' && type.element.cgo ? typed(type) : UNKNOWN;
}

function resultsOperand(values: Value[]): Operand {
  return values.length === 1 ? values[0] : { mode: 'tuple', values };
}

/** Types the arguments of a call. In `f(g())`, they are all of g's results. */
function argumentsOf(list: Expr[], environment: Environment): Operand[] {
  const operands = list.map((expr) => operandOf(expr, environment));
  return operands.length === 1 && operands[0].mode === 'tuple' ? operands[0].values : operands;
}

function conversionValue(type: Type, list: Expr[], environment: Environment): Value {
  if (list.length !== 1) return UNKNOWN;
  const constant = basicOf(type) && evaluate(list[0], environment);
  return fromConstant(constant && convert(constant, type, wordBitsIn(environment))) ?? typed(type);
}

function builtinOperand(name: string, list: Expr[], environment: Environment): Operand {
  if (BUILTINS_WITHOUT_RESULT.has(name)) return { mode: 'tuple', values: [] };
  if (name === 'recover') return typed(typeOfObject(environment.file.package.universe.builtin.type('any')!));
  if (list.length === 0) return UNKNOWN;
  if (name === 'make') return typed(resolveType(list[0], environment));
  if (name === 'new') {
    const operand = operandOf(list[0], environment);
    const element = operand.mode === 'type' ? operand.type : defaultType(asValue(operand));
    return typed(element && pointerTo(element));
  }
  return builtinValue(name, () => argumentsOf(list, environment).map(asValue), wordBitsIn(environment));
}

function compositeType(literal: CompositeLiteral, environment: Environment): Type | undefined {
  const { type } = literal;
  if (type?.kind !== 'array' || type.length) return type && resolveType(type, environment);
  const length = withDepthLimit(() => countElements(literal, environment));
  if (length === undefined) return undefined;
  return resolveType({ ...type, length: { kind: 'int', text: String(length) } }, environment);
}

/** The length of `[...]T{…}`: one more than its highest index. */
function countElements({ elements, extent }: CompositeLiteral, environment: Environment): bigint | undefined {
  const runs = extent ?? elements?.map((it) => ({ key: it.kind === 'keyed' ? it.key : undefined, count: 1 }));
  if (!runs) return undefined;
  let length = 0n;
  let next = 0n;
  for (const { key, count } of runs) {
    const start = key ? wholeValue(evaluate(key, environment)) : next;
    if (start === undefined) return undefined;
    next = start + BigInt(count);
    if (next > length) length = next;
  }
  return length;
}

function wordBitsIn({ file }: Environment): number {
  return file.package.universe.wordBits;
}
