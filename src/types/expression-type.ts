// Infers the types of variables and constants, where a literal, a conversion or a simple call determines them.
import type { CompositeLiteral, Expr } from '../syntax/tree.ts';
import { type Constant, wholeValue } from './constants/constant.ts';
import { constantOf, evaluate } from './constants/evaluate.ts';
import type { FileScope } from './file-scope.ts';
import { Inference } from './infer.ts';
import { withDepthLimit, memoizeWithCycleGuard } from './limits.ts';
import { keyInPackage, memberType, membersOf } from './members.ts';
import type { ConstObject, VarObject } from './objects.ts';
import { basicType } from './predeclared.ts';
import { signatureOf, resolveSignature, resolveType } from './resolve.ts';
import { substitute } from './substitute.ts';
import { type Signature, type Type, pointerTo } from './type.ts';
import { unalias, underlying, withoutPointer } from './underlying.ts';

const DEFAULT_TYPES = {
  bool: 'bool',
  string: 'string',
  int: 'int',
  rune: 'rune',
  float: 'float64',
  complex: 'complex128',
};

/** Returns a constant's type, or undefined if it is untyped or unknown. */
export function constantType(object: ConstObject): Type | undefined {
  return object.typeExpr ? resolveType(object.typeExpr, { file: object.file }) : constantOf(object)?.type;
}

export function variableType(object: VarObject): Type | undefined {
  if (object.type === undefined) memoizeWithCycleGuard(object, 'type', null, () => inferVariable(object) ?? null);
  return object.type ?? undefined;
}

function inferVariable({ spec, index, file }: VarObject): Type | undefined {
  if (spec.type) return resolveType(spec.type, { file });
  if (spec.values?.length === spec.names.length) return expressionType(spec.values[index], file);
  const [call] = spec.values ?? [];
  return call?.kind === 'call' ? calledSignature(call.callee, call.arguments, file)?.results[index]?.type : undefined;
}

export function expressionType(expr: Expr, file: FileScope): Type | undefined {
  const constant = evaluate(expr, file);
  const type = constant ? typeOfValue(constant) : withDepthLimit(() => typeOfOperand(expr, file));
  return type?.kind === 'invalid' ? undefined : type;
}

function typeOfValue(constant: Constant): Type {
  return constant.type ?? basicType(DEFAULT_TYPES[constant.kind]);
}

function typeOfOperand(expr: Expr, file: FileScope): Type | undefined {
  switch (expr.kind) {
    case 'paren':
      return expressionType(expr.operand, file);
    case 'name':
    case 'selector':
      return typeOfName(expr, file);
    case 'composite':
      return typeOfComposite(expr, file);
    case 'closure':
      return resolveSignature(expr.signature, { file });
    case 'assertion':
      return resolveType(expr.type, { file });
    case 'unary':
      return typeOfUnary(expr.operator, expressionType(expr.operand, file));
    case 'call':
      return typeOfCall(expr.callee, expr.arguments, file);
    default:
      return undefined;
  }
}

function typeOfName(expr: Expr, file: FileScope): Type | undefined {
  const object = file.objectOf(expr);
  if (object?.kind === 'var') return variableType(object);
  if (object?.kind === 'const') return constantType(object);
  if (object?.kind === 'func') return object.syntax.typeParameters ? undefined : signatureOf(object);
  if (object || expr.kind !== 'selector') return undefined;
  const operand = expressionType(expr.operand, file);
  const found = operand && membersOf(withoutPointer(operand)).found;
  const member = found?.get(keyInPackage(file.package.path, expr.name));
  return member && !member.func?.syntax.typeParameters ? memberType(member) : undefined;
}

function typeOfComposite(literal: CompositeLiteral, file: FileScope): Type | undefined {
  const { type } = literal;
  if (type?.kind !== 'array' || type.length) return type && resolveType(type, { file });
  const length = countElements(literal, file);
  return length === undefined
    ? undefined
    : resolveType({ ...type, length: { kind: 'int', text: String(length) } }, { file });
}

/** The length of `[...]T{…}`: one more than its highest index. */
function countElements({ elements, extent }: CompositeLiteral, file: FileScope): bigint | undefined {
  const runs = extent ?? elements?.map((it) => ({ key: it.kind === 'keyed' ? it.key : undefined, count: 1 }));
  if (!runs) return undefined;
  let length = 0n;
  let next = 0n;
  for (const { key, count } of runs) {
    const start = key ? wholeValue(evaluate(key, file)) : next;
    if (start === undefined) return undefined;
    next = start + BigInt(count);
    if (next > length) length = next;
  }
  return length;
}

function typeOfUnary(operator: string, operand: Type | undefined): Type | undefined {
  if (!operand) return undefined;
  if (operator === '&') return pointerTo(operand);
  const shape = underlying(operand);
  if (operator === '*') return shape.kind === 'pointer' ? shape.element : undefined;
  return operator === '<-' ? undefined : operand;
}

function typeOfCall(callee: Expr, operands: Expr[], file: FileScope): Type | undefined {
  if (callee.kind === 'name' && !file.lookup(callee.name) && operands.length > 0) {
    if (callee.name === 'make') return asType(operands[0], file);
    if (callee.name === 'len' || callee.name === 'cap') return basicType('int');
    if (callee.name === 'new') return typeOfUnary('&', asType(operands[0], file) ?? expressionType(operands[0], file));
  }
  const conversion = asType(callee, file);
  // A name from C or from a missing package may be a function rather than a type.
  if (conversion) return conversion.kind === 'foreign' ? undefined : conversion;
  const results = calledSignature(callee, operands, file)?.results;
  return results?.length === 1 ? results[0].type : undefined;
}

function asType(expr: Expr, file: FileScope): Type | undefined {
  const type = resolveType(expr, { file });
  let base = type;
  while (base.kind === 'pointer') base = base.element;
  return base.kind === 'invalid' || base.kind === 'union' ? undefined : type;
}

function calledSignature(callee: Expr, operands: Expr[], file: FileScope): Signature | undefined {
  const object = file.objectOf(callee.kind === 'index' ? callee.operand : callee);
  if (object?.kind === 'func' && object.file.package.path === 'unsafe') return undefined;
  if (object?.kind === 'func' && object.syntax.typeParameters) {
    return instantiateCall(signatureOf(object), callee.kind === 'index' ? callee.indices : [], operands, file);
  }
  const type = expressionType(callee, file);
  const shape = type && underlying(type);
  return shape?.kind === 'signature' ? shape : undefined;
}

/** Instantiates a called generic function, if its type arguments are written or follow from a single operand. */
function instantiateCall(
  generic: Signature,
  written: Expr[],
  operands: Expr[],
  file: FileScope,
): Signature | undefined {
  const inference = new Inference(generic.typeParameters);
  written.slice(0, generic.typeParameters.length).forEach((expr, index) => {
    inference.match(generic.typeParameters[index], resolveType(expr, { file }));
  });
  // With several operands, assignability and untyped constants make the first one an unsafe guide.
  const [only] = operands;
  if (!inference.complete && operands.length === 1 && generic.parameters.length === 1 && !generic.variadic) {
    const operand = expressionType(only, file);
    if (operand && unalias(operand).kind !== 'invalid') inference.match(generic.parameters[0].type, operand);
  }
  return inference.complete ? substitute(generic, inference.bindings) : undefined;
}
