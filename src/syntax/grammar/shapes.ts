// Parses and caches shapes. How tokens parse depends only on their kinds, and real code repeats a few shapes. So
// tree-sitter parses each shape once, with `a` for every name and `{}` for every block, and the result is a template.
import { asSyntaxError } from '../error.ts';
import { Compiler, type Template } from './compiler.ts';
import type { Production } from './productions.ts';
import type { Grammar, GrammarNode } from './tree-sitter.ts';
import * as Kind from '../lexer/kinds.ts';

export interface Parsed<T> {
  template: Template<T>;
  height: number;
}

/** A shape's syntax error. Without a message, it means that the token at `index` was unexpected. */
export interface Rejected {
  index: number;
  message?: string;
}

const SAMPLE_TOKENS: Record<string, string> = {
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

/**
 * Matches the type in `struct{ T }.M` or `(interface{ M() }).M`. The grammar lacks these, and gets a literal instead.
 */
const METHOD_OWNER = /[SI](?=B\.)|(?<=(?<![a.mFB)\]])\(\*?)[SI](?=B\)\.)/g;

/** The length of the longest shape that is cached. Longer ones seldom repeat. */
const LONGEST_KEPT = 256;

export class Shapes {
  private readonly grammar: Grammar;
  private readonly known = new Map<Production<unknown>, Map<string, Parsed<unknown> | Rejected>>();

  constructor(grammar: Grammar) {
    this.grammar = grammar;
  }

  parse<T>(production: Production<T>, shape: string): Parsed<T> | Rejected {
    let results = this.known.get(production);
    if (!results) this.known.set(production, (results = new Map()));
    let result = results.get(shape);
    if (!result) {
      result = this.parseAnew(production, shape);
      if (shape.length <= LONGEST_KEPT) results.set(shape, result);
    }
    return result as Parsed<T> | Rejected;
  }

  accepts(production: Production<unknown>, shape: string): boolean {
    return 'template' in this.parse(production, shape);
  }

  private parseAnew<T>(production: Production<T>, shape: string): Parsed<T> | Rejected {
    const words = Array.from(shape.replace(METHOD_OWNER, Kind.NAME), (kind) => SAMPLE_TOKENS[kind] ?? kind);
    const text = `${production.before} ${words.join(' ')} ${production.after}\n`;
    const root = this.grammar.parse(text, -production.before.split(' ').filter((word) => word !== '{').length);
    if (!root) return { index: wordAt(words, this.grammar.errorOffset(text) - production.before.length) };
    let node: GrammarNode | undefined = root;
    for (const type of production.path) node = node?.children.find((child) => child.type === type);
    if (!node) return { index: 0 };
    try {
      const compiler = new Compiler(shape);
      return { template: production.compile(node, compiler), height: compiler.height };
    } catch (thrown) {
      const { offset, message } = asSyntaxError(thrown);
      return { index: offset, message };
    }
  }
}

/** Returns the index of the word that follows `offset`, which counts from the space before the first word. */
function wordAt(words: string[], offset: number): number {
  let index = 0;
  for (let end = 0; index < words.length; index++) {
    end += words[index].length + 1;
    if (end > offset) break;
  }
  return index;
}
