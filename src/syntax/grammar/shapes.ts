// How tokens parse depends on their kinds alone, and real code repeats a few shapes endlessly. So tree-sitter parses
// each distinct shape once, with `a` for every name and `{ }` for every block, and its tree is kept as a template.
import { asFault } from '../fault.ts';
import * as Kind from '../lexer/kinds.ts';
import { Compiler } from './compiler.ts';
import type { Form } from './forms.ts';
import type { Grammar, Node } from './node.ts';
import type { Template } from './template.ts';

export interface Parsed<T> {
  template: Template<T>;
  height: number;
}

/** Without a message, the token at `index` was not expected. */
export interface Rejected {
  index: number;
  message?: string;
}

const SPELLINGS: Record<string, string> = {
  [Kind.ALLOCATOR]: 'make',
  [Kind.STRING]: '""',
  [Kind.BLOCK]: '{}',
  [Kind.ELLIPSIS]: '...',
  [Kind.ARROW]: '<-',
  [Kind.AND]: '&&',
  [Kind.OR]: '||',
  [Kind.FUNC]: 'func',
  [Kind.STRUCT]: 'struct',
  [Kind.INTERFACE]: 'interface',
  [Kind.MAP]: 'map',
  [Kind.CHAN]: 'chan',
  [Kind.SEND_CHAN]: 'chan',
  [Kind.RECEIVE_CHAN]: 'chan',
};

/** The grammar has no `struct{ T }.Method` or `(interface{ M() }).M`, so it is shown a composite literal there. */
const METHOD_OWNER = /[SI](?=B\.)|(?<=(?<![a.mFB)\]])\(\*?)[SI](?=B\)\.)/g;

/** Longer shapes do not come twice. */
const LONGEST_KEPT = 256;

export class Shapes {
  private readonly grammar: Grammar;
  private readonly known = new Map<Form<unknown>, Map<string, Parsed<unknown> | Rejected>>();

  constructor(grammar: Grammar) {
    this.grammar = grammar;
  }

  parse<T>(form: Form<T>, shape: string): Parsed<T> | Rejected {
    let results = this.known.get(form);
    if (!results) this.known.set(form, (results = new Map()));
    let result = results.get(shape);
    if (!result) {
      result = this.parseAnew(form, shape);
      if (shape.length <= LONGEST_KEPT) results.set(shape, result);
    }
    return result as Parsed<T> | Rejected;
  }

  accepts(form: Form<unknown>, shape: string): boolean {
    return 'template' in this.parse(form, shape);
  }

  private parseAnew<T>(form: Form<T>, shape: string): Parsed<T> | Rejected {
    const words = Array.from(shape.replace(METHOD_OWNER, Kind.NAME), (kind) => SPELLINGS[kind] ?? kind);
    const text = `${form.before} ${words.join(' ')} ${form.after}\n`;
    const root = this.grammar.parse(text, -form.before.split(' ').filter((word) => word !== '{').length);
    if (!root) return { index: wordAt(words, this.grammar.errorOffset(text) - form.before.length) };
    let node: Node | undefined = root;
    for (const type of form.path) node = node?.children.find((child) => child.type === type);
    if (!node) return { index: 0 };
    try {
      const compiler = new Compiler(shape);
      return { template: form.compile(node, compiler), height: compiler.height };
    } catch (thrown) {
      const { offset, message } = asFault(thrown);
      return { index: offset, message };
    }
  }
}

/** `offset` is where the word before it ends, counted from the space that precedes the first. */
function wordAt(words: string[], offset: number): number {
  let index = 0;
  for (let end = 0; index < words.length; index++) {
    end += words[index].length + 1;
    if (end > offset) break;
  }
  return index;
}
