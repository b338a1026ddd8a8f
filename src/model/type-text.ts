// Parses the model's type text into a tree.
import { compareText } from '../support/collections.ts';
import type { Id } from './id.ts';
import type { TypeText } from './symbol.ts';

/** A parsed type. Two types are identical when their labels and their parts are. */
export interface TypeTree {
  /** `unknown` is a `?`, or an array whose length is given by a constant's id. */
  kind: 'unknown' | 'named' | 'parameter' | 'chan' | 'struct' | 'field' | 'interface' | 'method' | 'union' | 'other';
  /** A named type's id, a parameter's `$0`, or all of the text that is in no part. */
  label: string;
  parts: TypeTree[];
  text: TypeText;
  /** The name of a field or method, without the package of an unexported one. */
  name?: string;
  /** A field's tag. */
  tag?: string;
}

const MAX_DEPTH = 500;
const WORD = /untyped \w+|[^\s()[\]{},;]+/y;
const PREFIX = /\*|~|\.\.\.|\[\d*\]/y;
const UNKNOWN_LENGTH = /\[[^\]]+\]/y;
const CHAN = /(?:<-chan|chan<-|chan) /y;
const METHOD_NAME = /(?!func\(|[*~])[^\s()[\]{},;]+(?=\()/y;
const TAG = / "(?:[^"\\]|\\.)*"/y;
const BEFORE_RESULT = / (?![|"])/y;

/** Parses a type text. Malformed text becomes a single leaf, which is identical only to the same text. */
export function parseTypeText(text: TypeText): TypeTree {
  try {
    return new TypeReader(text).whole();
  } catch (error) {
    if (error instanceof SyntaxError) return { kind: 'other', label: text, parts: [], text };
    throw error;
  }
}

/** Makes the tree of a defined type over its own type parameters, such as `G[$0, $1]`. */
export function namedType(id: Id, parameterCount: number): TypeTree {
  const parts = Array.from({ length: parameterCount }, (_, index) => parseTypeText(`$${index}`));
  return { kind: 'named', label: id, parts, text: id };
}

class TypeReader {
  private readonly text: string;
  private at = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  whole(): TypeTree {
    const type = this.type();
    if (this.at < this.text.length) throw new SyntaxError();
    return type;
  }

  private type(): TypeTree {
    if (++this.depth > MAX_DEPTH) throw new SyntaxError();
    const type = this.skip('(') ? this.list(', ', ')', () => this.type())[0] : this.bareType();
    if (!type) throw new SyntaxError();
    this.depth--;
    return type;
  }

  private bareType(): TypeTree {
    const start = this.at;
    const prefix = this.match(PREFIX);
    if (prefix) return this.node(start, 'other', prefix, [this.type()]);
    const length = this.match(UNKNOWN_LENGTH);
    if (length) return this.node(start, 'unknown', length, [this.type()]);
    const chan = this.match(CHAN);
    if (chan) return this.node(start, 'chan', chan.trim(), [this.type()]);
    if (this.skip('map[')) return this.node(start, 'other', 'map', [...this.types(']'), this.type()]);
    if (this.skip('func(')) return this.signature(start);
    if (this.skip('struct{'))
      return this.node(
        start,
        'struct',
        'struct',
        this.list('; ', '}', () => this.field()),
      );
    if (this.skip('interface{')) return this.node(start, 'interface', 'interface', this.elements());
    const word = this.word();
    if (word === '?') return this.node(start, 'unknown', word, []);
    if (word === 'any') return this.node(start, 'interface', 'interface', []);
    if (word.includes('#')) return this.node(start, 'named', word, this.skip('[') ? this.types(']') : []);
    return this.node(start, word.startsWith('$') ? 'parameter' : 'other', word, []);
  }

  private signature(start: number): TypeTree {
    const parameters = this.types(')');
    let results: TypeTree[] = [];
    if (this.match(BEFORE_RESULT)) results = this.skip('(') ? this.types(')') : [this.type()];
    return this.node(start, 'other', `func ${parameters.length}`, [...parameters, ...results]);
  }

  private field(): TypeTree {
    const start = this.at;
    const embedded = this.skip('embedded ');
    const name = withoutPackage(this.word());
    this.skip(' ');
    const type = this.type();
    const tag = this.match(TAG);
    const label = `${embedded ? 'embedded ' : ''}${name}${tag ?? ''}`;
    return { ...this.node(start, 'field', label, [type]), name, tag: tag && JSON.parse(tag) };
  }

  /** Reads an interface's elements and sorts them by bare name, as package paths change with the major version. */
  private elements(): TypeTree[] {
    const elements = this.list('; ', '}', () => this.element());
    return elements.sort((a, b) => compareText(a.name ?? '', b.name ?? ''));
  }

  private element(): TypeTree {
    const start = this.at;
    const key = this.match(METHOD_NAME);
    if (key === undefined) {
      const terms = [this.type()];
      while (this.skip(' | ')) terms.push(this.type());
      return this.node(start, 'union', 'union', terms);
    }
    const signature = this.signature(this.at++);
    const name = withoutPackage(key);
    return { ...this.node(start, 'method', name, [{ ...signature, text: `func${signature.text}` }]), name };
  }

  private types(closer: string): TypeTree[] {
    return this.list(', ', closer, () => this.type());
  }

  private list(separator: string, closer: string, read: () => TypeTree): TypeTree[] {
    const items: TypeTree[] = [];
    while (!this.skip(closer)) {
      if (items.length > 0 && !this.skip(separator)) throw new SyntaxError();
      items.push(read());
    }
    return items;
  }

  private node(start: number, kind: TypeTree['kind'], label: string, parts: TypeTree[]): TypeTree {
    return { kind, label, parts, text: this.text.slice(start, this.at) };
  }

  private word(): string {
    const word = this.match(WORD);
    if (word === undefined) throw new SyntaxError();
    return word;
  }

  private skip(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }
}

function withoutPackage(key: string): string {
  return key.slice(key.lastIndexOf('#') + 1);
}
