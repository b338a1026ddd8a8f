// Prints resolved types as Go source with links, for types that no declaration writes out.
import { type Code, type Span, codeText } from '../model/code.ts';
import { makeId } from '../model/id.ts';
import { arrayLength } from './constants/evaluate.ts';
import { CHAN_PREFIXES } from './format.ts';
import type { TypeObject } from './objects.ts';
import type { Basic, DeclaredMember, Foreign, Signature, Type, Variable } from './type.ts';

/** The most types printed in one piece of code. Nested generic instances can double in size at each level. */
const MAX_PARTS = 500;

export interface CodeStyle {
  /** The path of the package that shows the code, whose own names need no qualifier. */
  from: string;
  linkable(object: TypeObject): boolean;
  /** Qualifies names by import path, for when two packages share a name. */
  fullPaths?: boolean;
}

export function typeCode(type: Type, style: CodeStyle): Code {
  return new Writer(style).type(type).code;
}

export function fieldCode(name: string, type: Type, style: CodeStyle): Code {
  return new Writer(style).add(`${name} `).type(type).code;
}

/** Prints a method as `Read(p []byte) (n int, err error)`. With `marked`, it drops names and marks those positions. */
export function methodCode(name: string, signature: Signature, style: CodeStyle, marked?: number[]): Code {
  return new Writer(style).add(name).signature(signature, marked).code;
}

class Writer {
  readonly code: Code = [];
  readonly #style: CodeStyle;
  #partsLeft = MAX_PARTS;

  constructor(style: CodeStyle) {
    this.#style = style;
  }

  add(span: Span): this {
    const last = this.code.at(-1);
    if (typeof span === 'string' && typeof last === 'string') this.code[this.code.length - 1] = last + span;
    else this.code.push(span);
    return this;
  }

  type(type: Type): this {
    if (this.#partsLeft-- <= 0) return this.add('…');
    switch (type.kind) {
      case 'basic':
        return this.#basic(type);
      case 'named':
      case 'alias':
        return this.#name(type.object).#arguments(type.arguments);
      case 'foreign':
        return this.#foreign(type).#arguments(type.arguments);
      case 'parameter':
      case 'invalid':
        return this.add(type.name);
      case 'pointer':
        return this.add('*').type(type.element);
      case 'slice':
        return this.add('[]').type(type.element);
      case 'array':
        return this.add(`[${arrayLength(type)?.replace(/.*#/, '') ?? '…'}]`).type(type.element);
      case 'map':
        return this.add(['keyword', 'map']).add('[').type(type.key).add(']').type(type.element);
      case 'chan':
        this.add(['keyword', CHAN_PREFIXES[type.direction].trim()]).add(' ');
        if (type.element.kind !== 'chan' || type.element.direction !== 'receive') return this.type(type.element);
        return this.add('(').type(type.element).add(')');
      case 'signature':
        return this.add(['keyword', 'func']).signature(type);
      case 'struct':
        return this.#braced('struct', type.fields, (field) => this.#field(field));
      case 'interface':
        return this.#braced('interface', [...type.embedded, ...type.methods], (element) =>
          'kind' in element ? this.type(element) : this.add(element.name).signature(element.type),
        );
      case 'union':
        return this.#list(type.terms, ' | ', (term) => this.add(term.tilde ? '~' : '').type(term.type));
    }
  }

  signature({ typeParameters, parameters, results, variadic }: Signature, marked?: number[]): this {
    const variable = ({ name, type }: Variable, position: number): void => {
      if (name && !marked) this.add(`${name} `);
      if (variadic && position === parameters.length - 1) this.add('...');
      if (marked?.includes(position)) this.add(['differs', codeText(typeCode(type, this.#style))]);
      else this.type(type);
    };
    if (typeParameters.length > 0) {
      const list = new Writer(this.#style);
      list
        .add('[')
        .#list(typeParameters, ', ', (it) => list.add(`${it.name} `).type(it.constraint))
        .add(']');
      for (const span of marked ? [['differs', codeText(list.code)] satisfies Span] : list.code) this.add(span);
    }
    this.add('(').#list(parameters, ', ', variable).add(')');
    if (results.length === 0) return this;
    const bare = results.length === 1 && (marked || !results[0].name);
    this.add(bare ? ' ' : ' (').#list(results, ', ', (result, index) => variable(result, parameters.length + index));
    return bare ? this : this.add(')');
  }

  #basic({ name, identity, class: basicClass }: Basic): this {
    if (basicClass !== 'pointer') return this.add(['link', name, makeId('builtin', name)]);
    return this.#qualifier('unsafe', 'unsafe').add(['link', name, identity]);
  }

  #name(object: TypeObject): this {
    const { path, name } = object.file.package.source;
    return this.#qualifier(name, path).add(
      this.#style.linkable(object) ? ['link', object.name, object.id] : object.name,
    );
  }

  #foreign({ cgo, qualifier, path, name }: Foreign): this {
    return cgo ? this.add(`C.${name}`) : this.#qualifier(qualifier, path).add(['link', name, makeId(path, name)]);
  }

  #qualifier(name: string, path: string): this {
    if (path === this.#style.from || path === 'builtin' || name === '') return this;
    return this.add(['package', this.#style.fullPaths ? JSON.stringify(path) : name, path]).add('.');
  }

  #arguments(types: Type[]): this {
    return types.length === 0
      ? this
      : this.add('[')
          .#list(types, ', ', (type) => this.type(type))
          .add(']');
  }

  #field({ name, type, syntax }: DeclaredMember): void {
    if (syntax.names) this.add(`${name} `);
    this.type(type);
    if (syntax.tag) this.add(' ').add(['string', syntax.tag]);
  }

  #braced<T>(keyword: string, items: T[], write: (item: T) => void): this {
    this.add(['keyword', keyword]);
    return items.length === 0 ? this.add('{}') : this.add('{ ').#list(items, '; ', write).add(' }');
  }

  #list<T>(items: readonly T[], separator: string, write: (item: T, index: number) => void): this {
    items.forEach((item, index) => {
      if (index > 0) this.add(separator);
      write(item, index);
    });
    return this;
  }
}
