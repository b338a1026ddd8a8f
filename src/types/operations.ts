// The values that Go's operators and built-in functions give. Each is folded to a constant if its operands are known.
import { NUMBER_KINDS, type NumberKind } from './constants/constant.ts';
import { basicOf } from './constants/convert.ts';
import { knownLength } from './constants/evaluate.ts';
import { binary, callBuiltin, isComparison, lengthConstant, unary } from './constants/operators.ts';
import { commonOf, coreType } from './core-type.ts';
import { identical } from './identity.ts';
import { UNKNOWN, type Value, defaultType, fromConstant, typed, untyped } from './operand.ts';
import { UNSAFE_POINTER, basicType } from './predeclared.ts';
import { type Signature, type Type, type Underlying, pointerTo } from './type.ts';
import { underlying } from './underlying.ts';

export function unaryValue(operator: string, operand: Value, wordBits: number): Value {
  const type = operand.mode === 'typed' ? operand.type : undefined;
  switch (operator) {
    case '&':
      return typed(type && pointerTo(type));
    case '*':
      return typed(elementOf(type, 'pointer'));
    case '<-':
      return typed(elementOf(type, 'chan'));
    default:
      return fromConstant(operand.constant && unary(operator, operand.constant, wordBits)) ?? withoutConstant(operand);
  }
}

export function binaryValue(operator: string, left: Value, right: Value, wordBits: number): Value {
  const folded = fromConstant(
    left.constant && right.constant && binary(operator, left.constant, right.constant, wordBits),
  );
  if (folded) return folded;
  if (isComparison(operator)) return untyped('bool');
  if (operator !== '<<' && operator !== '>>') return matchValues(left, right);
  // Only integers can be shifted, so `1.0 << n` is an integer wherever it compiles.
  return left.mode === 'untyped' ? untyped(left.kind === 'rune' ? 'rune' : 'int') : withoutConstant(left);
}

/** The type that two operands must share. One typed operand settles it, even if the other is unknown. */
export function matchValues(a: Value, b: Value): Value {
  if (a.mode === 'typed') return b.mode !== 'typed' || identical(a.type, b.type) ? typed(a.type) : UNKNOWN;
  if (b.mode === 'typed') return typed(b.type);
  if (a.mode === 'unknown' || b.mode === 'unknown') return UNKNOWN;
  if (a.kind === b.kind) return untyped(a.kind);
  const ranks = [a, b].map(({ kind }) => NUMBER_KINDS.indexOf(kind as NumberKind));
  return ranks.includes(-1) ? UNKNOWN : untyped(NUMBER_KINDS[Math.max(...ranks)]);
}

function withoutConstant(value: Value): Value {
  return value.constant ? { ...value, constant: undefined } : value;
}

/** The value of `x[i]`. */
export function indexValue(operand: Value): Value {
  const type = defaultType(operand);
  return typed(type && commonOf(type, indexedElement));
}

function indexedElement(shape: Underlying): Type | undefined {
  if (shape.kind === 'basic') return shape.class === 'string' ? basicType('byte') : undefined;
  return shape.kind === 'slice' || shape.kind === 'map' ? shape.element : arrayOf(shape)?.element;
}

/** The value of `x[i:j]`. */
export function slicedValue(operand: Value): Value {
  const type = defaultType(operand);
  const sliced = (shape: Underlying): Type | undefined => {
    if (shape.kind === 'slice' || (shape.kind === 'basic' && shape.class === 'string')) return type;
    const array = arrayOf(shape);
    return array && { kind: 'slice', element: array.element };
  };
  return typed(type && commonOf(type, sliced));
}

/** The types of the variables of `for … := range x`, as far as they are known. */
export function rangeTypes(operand: Value): Type[] {
  const type = defaultType(operand);
  const shape = type && coreType(type);
  switch (shape?.kind) {
    case 'basic':
      return shape.class === 'string' ? [basicType('int'), basicType('rune')] : [type!];
    case 'map':
      return [shape.key, shape.element];
    case 'chan':
      return [shape.element];
    case 'signature': {
      const callback = shape.parameters[0] && coreType(shape.parameters[0].type);
      return callback?.kind === 'signature' ? parameterTypes(callback) : [];
    }
    default: {
      const element = shape && indexedElement(shape);
      return element ? [basicType('int'), element] : [];
    }
  }
}

/** The types that a function's parameters have in its body, where a variadic one is a slice. */
export function parameterTypes({ parameters, variadic }: Signature): Type[] {
  return parameters.map(({ type }, index) =>
    variadic && index === parameters.length - 1 ? { kind: 'slice', element: type } : type,
  );
}

/** The array that a type is or points to. */
function arrayOf(shape: Underlying): (Underlying & { kind: 'array' }) | undefined {
  const array = shape.kind === 'pointer' ? underlying(shape.element) : shape;
  return array.kind === 'array' ? array : undefined;
}

function elementOf(type: Type | undefined, kind: 'pointer' | 'chan' | 'slice'): Type | undefined {
  const shape = type && coreType(type);
  return shape?.kind === kind ? shape.element : undefined;
}

const FIXED_RESULTS = new Map<string, Type>([
  ['copy', basicType('int')],
  ['unsafe.Add', UNSAFE_POINTER],
  ['unsafe.Alignof', basicType('uintptr')],
  ['unsafe.Offsetof', basicType('uintptr')],
  ['unsafe.Sizeof', basicType('uintptr')],
  ['unsafe.String', basicType('string')],
  ['unsafe.StringData', pointerTo(basicType('byte'))],
]);

/** The result of a built-in function that takes only values. Its arguments are typed only if they matter. */
export function builtinValue(name: string, argumentValues: () => Value[], wordBits: number): Value {
  if (FIXED_RESULTS.has(name)) return typed(FIXED_RESULTS.get(name));
  const values = argumentValues();
  if (values.length === 0) return UNKNOWN;
  const constants = values.flatMap(({ constant }) => constant ?? []);
  const folded = constants.length === values.length && fromConstant(callBuiltin(name, constants, wordBits));
  if (folded) return folded;

  const first = defaultType(values[0]);
  switch (name) {
    case 'len':
    case 'cap':
      return lengthValue(first);
    case 'append':
      return typed(first);
    case 'min':
    case 'max':
      return withoutConstant(values.reduce(matchValues));
    case 'complex':
      return resized(values.reduce(matchValues), 'float', 'complex');
    case 'real':
    case 'imag':
      return resized(values[0], 'complex', 'float');
    case 'unsafe.Slice': {
      const element = elementOf(first, 'pointer');
      return typed(element && { kind: 'slice', element });
    }
    case 'unsafe.SliceData': {
      const element = elementOf(first, 'slice');
      return typed(element && pointerTo(element));
    }
    default:
      return UNKNOWN;
  }
}

function lengthValue(type: Type | undefined): Value {
  const array = type && arrayOf(underlying(type));
  const length = array && knownLength(array);
  return length === undefined ? typed(basicType('int')) : fromConstant(lengthConstant(length))!;
}

/** Goes from a float to the complex type that holds two of it, or back. */
function resized(value: Value, from: 'float' | 'complex', to: 'float' | 'complex'): Value {
  if (value.mode !== 'typed') return value.mode === 'untyped' ? untyped(to) : UNKNOWN;
  const basic = basicOf(value.type);
  if (basic?.class !== from) return UNKNOWN;
  return typed(basicType(to + String(to === 'complex' ? basic.bits! * 2 : basic.bits! / 2)));
}
