// A symbol's type and value.
import { isExported } from '../../model/id.ts';
import type { ApiSymbol, TypeText } from '../../model/symbol.ts';
import { setList } from '../../support/collections.ts';
import { isComparable } from '../../types/comparable.ts';
import { constantOf } from '../../types/constants/evaluate.ts';
import { constantValue } from '../../types/constants/format.ts';
import { typeParametersOf } from '../../types/declared.ts';
import type { ConstObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { typeText } from '../../types/text.ts';
import type { Type, TypeParameter } from '../../types/type.ts';
import { underlying } from '../../types/underlying.ts';
import { type Entity, type TypeEntity, isType, valueType } from './entity.ts';

export function addShape(entity: Entity): void {
  if (isType(entity)) return addTypeShape(entity);
  const { symbol, object, member } = entity;
  const type = valueType(entity);
  if (object.kind === 'const') addConstant(symbol, object);
  setType(symbol, type && typeText(type));
  if (type?.kind === 'signature') addConstraints(symbol, type.typeParameters);
  if (member?.func?.pointerReceiver) symbol.pointerReceiver = true;
}

function addConstant(symbol: ApiSymbol, object: ConstObject): void {
  const constant = constantOf(object);
  const value = constant && constantValue(constant);
  if (value !== undefined) symbol.value = value;
  if (constant && !constant.type) symbol.type = `untyped ${constant.kind}`;
}

function addTypeShape({ symbol, object, members }: TypeEntity): void {
  const type = typeOfObject(object);
  setType(symbol, object.syntax.alias ? typeText(type) : underlyingText(type));
  addConstraints(symbol, typeParametersOf(object));
  if (isComparable(type, 'assumed') === false) symbol.incomparable = true;
  if (members.incomplete) symbol.incomplete = true;
}

/** A struct's unexported fields are no part of the API. */
export function underlyingText(type: Type): TypeText | undefined {
  const shape = underlying(type);
  if (shape.kind !== 'struct') return typeText(shape);
  return typeText({ kind: 'struct', fields: shape.fields.filter(({ name }) => isExported(name)) });
}

function addConstraints(symbol: ApiSymbol, parameters: readonly TypeParameter[]): void {
  if (parameters.length === 0) return;
  // A constraint that cannot be spelled still holds its place.
  setList(
    symbol,
    'typeParameters',
    parameters.map(({ constraint }) => typeText(constraint) ?? '?'),
  );
}

function setType(symbol: ApiSymbol, text: TypeText | undefined): void {
  if (text !== undefined) symbol.type = text;
}
