// The canonical spelling that both identity and the model's type text are built on.
import { makeId } from '../model/id.ts';
import { compareText } from '../support/collections.ts';
import { arrayLength } from './constants/array-length.ts';
import { decodeString } from './constants/literals.ts';
import { memberKey } from './member-key.ts';
import { typeSetOf } from './type-set.ts';
import type { Actual, Component, Interface, Invalid, Signature, Term, Type, TypeParameter } from './type.ts';

export type Formattable = Exclude<Actual, TypeParameter | Invalid>;
type SpellPart = (part: Type) => string;

export const CHAN_PREFIXES = { both: 'chan ', send: 'chan<- ', receive: '<-chan ' } as const;

/** Spells a type's outermost level. Undefined where even that is not known. */
export function formatType(type: Formattable, part: SpellPart): string | undefined {
  switch (type.kind) {
    case 'basic':
      return type.identity;
    case 'named':
      return type.object.id + spellArguments(type.arguments, part);
    case 'foreign':
      return makeId(type.path, type.cgo ? `C.${type.name}` : type.name) + spellArguments(type.arguments, part);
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
      return `func${spellSignature(type, part)}`;
    case 'struct':
      return `struct{${type.fields.map((field) => spellField(field, part)).join('; ')}}`;
    case 'interface':
      return spellInterface(type, part);
    case 'union':
      return spellInterface({ kind: 'interface', methods: [], embedded: [type] }, part);
  }
}

function spellArguments(typeArguments: Type[], part: SpellPart): string {
  return typeArguments.length === 0 ? '' : `[${typeArguments.map((argument) => part(argument)).join(', ')}]`;
}

function spellSignature({ parameters, results, variadic }: Signature, part: SpellPart): string {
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

function spellField(field: Component, part: SpellPart): string {
  const { names, tag } = field.syntax;
  const tagValue = tag && decodeString(tag);
  const text = `${names ? '' : 'embedded '}${memberKey(field)} ${part(field.type)}`;
  return tagValue ? `${text} ${JSON.stringify(tagValue)}` : text;
}

function spellInterface(type: Interface, part: SpellPart): string {
  const { methods, terms, comparable, unknown } = typeSetOf(type);
  const sorted = [...methods].sort(([a], [b]) => compareText(a, b));
  const elements = sorted.map(([key, method]) => key + spellSignature(method.type, part));
  if (comparable) elements.push('comparable');
  if (terms) elements.push(spellTerms(terms, part));
  for (const embedded of unknown) elements.push(part(embedded));
  return elements.length === 0 ? 'any' : `interface{${elements.join('; ')}}`;
}

function spellTerms(terms: Term[], part: SpellPart): string {
  const spelled = terms.map(({ tilde, type }) => (tilde ? '~' : '') + part(type));
  return spelled.sort(compareText).join(' | ') || 'nothing';
}
