// Formats types canonically. Both type identity and the model's type text are built on this.
import { makeId } from '../model/id.ts';
import type { TypeText } from '../model/symbol.ts';
import { compareText } from '../support/collections.ts';
import { arrayLength } from './constants/evaluate.ts';
import { decodeString } from './constants/literals.ts';
import { memberKey } from './members.ts';
import { typeSetOf } from './type-set.ts';
import {
  type Unaliased,
  type DeclaredMember,
  type Interface,
  type Invalid,
  type Signature,
  type Term,
  type Type,
  type TypeParameter,
  isUnknown,
} from './type.ts';
import { unalias } from './underlying.ts';

export type Formattable = Exclude<Unaliased, TypeParameter | Invalid>;
type FormatPart = (part: Type) => string;

export const CHAN_PREFIXES = { both: 'chan ', send: 'chan<- ', receive: '<-chan ' } as const;

/** Formats a type's outermost level, calling `part` for the types in it. Returns undefined if it is unknown. */
export function formatType(type: Formattable, part: FormatPart): string | undefined {
  switch (type.kind) {
    case 'basic':
      return type.identity;
    case 'named':
      return type.object.id + formatArguments(type.arguments, part);
    case 'foreign':
      return makeId(type.path, type.cgo ? `C.${type.name}` : type.name) + formatArguments(type.arguments, part);
    case 'pointer':
      return `*${part(type.element)}`;
    case 'slice':
      return `[]${part(type.element)}`;
    case 'array': {
      const length = arrayLength(type);
      return length && `[${length}]${part(type.element)}`;
    }
    case 'map':
      return `map[${part(type.key)}]${part(type.element)}`;
    case 'chan': {
      const element = part(type.element);
      return CHAN_PREFIXES[type.direction] + (element.startsWith('<-') ? `(${element})` : element);
    }
    case 'signature':
      return `func${formatSignature(type, part)}`;
    case 'struct':
      return `struct{${type.fields.map((field) => formatField(field, part)).join('; ')}}`;
    case 'interface':
      return formatInterface(type, part);
    case 'union':
      return formatInterface({ kind: 'interface', methods: [], embedded: [type] }, part);
  }
}

function formatArguments(typeArguments: Type[], part: FormatPart): string {
  return typeArguments.length === 0 ? '' : `[${typeArguments.map((argument) => part(argument)).join(', ')}]`;
}

function formatSignature({ parameters, results, variadic }: Signature, part: FormatPart): string {
  let text = '(';
  for (let index = 0; index < parameters.length; index++) {
    if (index > 0) text += ', ';
    if (variadic && index === parameters.length - 1) text += '...';
    text += part(parameters[index].type);
  }
  if (results.length === 0) return `${text})`;
  if (results.length === 1) return `${text}) ${part(results[0].type)}`;
  return `${text}) (${results.map(({ type }) => part(type)).join(', ')})`;
}

function formatField(field: DeclaredMember, part: FormatPart): string {
  const { names, tag } = field.syntax;
  const tagValue = tag && decodeString(tag);
  const text = `${names ? '' : 'embedded '}${memberKey(field)} ${part(field.type)}`;
  return tagValue ? `${text} ${JSON.stringify(tagValue)}` : text;
}

function formatInterface(type: Interface, part: FormatPart): string {
  const { methods, terms, comparable, unknown } = typeSetOf(type);
  const sorted = [...methods].sort(([a], [b]) => compareText(a, b));
  const elements = sorted.map(([key, method]) => key + formatSignature(method.type, part));
  if (comparable) elements.push('comparable');
  if (terms) elements.push(formatTerms(terms, part));
  for (const embedded of unknown) elements.push(part(embedded));
  return elements.length === 0 ? 'any' : `interface{${elements.join('; ')}}`;
}

function formatTerms(terms: Term[], part: FormatPart): string {
  const texts = terms.map(({ tilde, type }) => (tilde ? '~' : '') + part(type));
  return texts.sort(compareText).join(' | ') || 'nothing';
}

/** Limits on the text: nested aliases can double it at each level, and an unnamed interface can contain itself. */
const LONGEST_PART = 16_384;
const MAX_DEPTH = 100;

/** Formats a type as the model's type text. Returns undefined if part of it is unknown or too large. */
export function typeText(root: Type): TypeText | undefined {
  const { text, isWhole } = partialText(root);
  return isWhole ? text : undefined;
}

export interface PartialText {
  /** The type text, with `?` for each part that is invalid. A type that is too large is a single `?`. */
  text: TypeText;
  isWhole: boolean;
}

/**
 * Formats as much of a type as is known. `onUnknown` gets each part that is invalid, that is named in a package which
 * was not found, or that is an array of unknown length.
 */
export function partialText(root: Type, onUnknown?: (part: Type) => void): PartialText {
  const formatted = new Map<Type, string>();
  let depth = 0;
  let isWhole = true;
  let fits = true;

  function part(written: Type): string {
    const type = unalias(written);
    if (type.kind === 'basic') return type.identity;
    if (type.kind === 'parameter') return `$${type.index}`;
    if (type.kind === 'named' && type.arguments.length === 0) return type.object.id;
    fits &&= depth + 1 < MAX_DEPTH;
    if (!fits) return '';
    const text = formatted.get(type) ?? format(type);
    fits &&= depth === 0 || text.length <= LONGEST_PART;
    if (fits && depth > 0) formatted.set(type, text);
    return fits ? text : '';
  }

  function format(type: Formattable | Invalid): string {
    depth++;
    const text = type.kind === 'invalid' ? undefined : formatType(type, part);
    depth--;
    isWhole &&= text !== undefined;
    const lacksLength = type.kind === 'array' && !/^\[\d/.test(text ?? '');
    if (lacksLength || isUnknown(type)) onUnknown?.(type);
    return text ?? '?';
  }

  const text = part(root);
  return fits ? { text, isWhole } : { text: '?', isWhole: false };
}
