import { Fault, MAX_DEPTH, tooDeep } from '../fault.ts';
import { ELEMENT, FIELD, INTERFACE_ELEMENT, TYPE, VALUES, type Form } from '../grammar/forms.ts';
import type { Parsed, Rejected } from '../grammar/shapes.ts';
import type { Tokens } from '../grammar/template.ts';
import { elementRuns } from '../lexer/elements.ts';
import { ALLOCATOR, NAME, STRING } from '../lexer/kinds.ts';
import { Phrase, unexpected } from '../lexer/phrase.ts';
import type { Scanner } from '../lexer/scanner.ts';
import { type RecentPieces, sharedName } from '../lexer/strings.ts';
import type { CompositeLiteral, ElementRun, Expr, Field, InterfaceType, Name, StructType } from '../tree.ts';
import { fitted } from './fitted.ts';
import type { Source } from './source.ts';

/** Which composite literals keep their elements. */
export type Keep = 'all' | 'small' | 'none';

const MOST_ELEMENTS = 100;
const LONGEST_LITERAL = 2048;
const MOST_KEYS = 1000;
const ALLOCATORS = new Set(['make', 'new']);

/** Makes trees of a phrase's tokens, opening its blocks as they are needed. */
export class PhraseReader implements Tokens {
  readonly phrase: Phrase;
  private readonly source: Source;
  private readonly outerDepth: number;
  private depth = 0;
  private base = 0;
  private keep: Keep = 'all';

  constructor(source: Source, phrase: Phrase, depth = 0) {
    this.source = source;
    this.phrase = phrase;
    this.outerDepth = depth;
  }

  read<T>(form: Form<T>, from: number, to: number, keep: Keep = 'all'): T {
    const { phrase } = this;
    if (from >= to) throw phrase.unexpected(from);
    const parsed = this.parse(form, from, to);
    if ('index' in parsed) {
      const index = from + parsed.index;
      throw parsed.message ? new Fault(phrase.starts[index], parsed.message) : phrase.unexpected(index);
    }
    this.base = from;
    this.keep = keep;
    this.depth = this.outerDepth + parsed.height;
    if (this.depth > MAX_DEPTH) this.refuseDepth(0);
    return parsed.template(this);
  }

  /** What `make` gave for the same text before, if that is still known. */
  shared<T>(recent: RecentPieces<T>, from: number, to: number, make: () => T): T {
    return from < to ? recent.of(this.source.text, this.phrase.starts[from], this.phrase.ends[to - 1], make) : make();
  }

  /** Unlike the methods that templates call, it counts from the start of the phrase. */
  readName(index: number): Name {
    if (this.phrase.kinds[index] !== NAME) throw this.phrase.unexpected(index);
    const { line, column } = this.source.locate(this.phrase.starts[index]);
    return { name: this.phrase.textOf(index), line, column };
  }

  text(index: number): string {
    const text = this.phrase.textOf(this.base + index);
    return this.phrase.kinds[this.base + index] === STRING && text.includes('\r') ? text.replaceAll('\r', '') : text;
  }

  name(index: number): Name {
    return this.readName(this.base + index);
  }

  reference(index: number): Expr {
    return sharedName(this.source.text, this.phrase.starts[this.base + index], this.phrase.ends[this.base + index]);
  }

  refuseDepth(index: number): never {
    throw tooDeep(this.phrase.starts[this.base + index]);
  }

  members(index: number, kind: 'struct' | 'interface'): StructType | InterfaceType {
    const { source } = this;
    const firstLine = source.locator.lineOf(this.phrase.starts[this.base + index]);
    const scanner = this.open(index);
    const fields: Field[] = [];
    while (scanner.kind !== '}') {
      const phrase = new Phrase(scanner).read(';').finish();
      const { line, column } = source.locate(phrase.starts[0] ?? phrase.limit);
      const form = kind === 'struct' ? FIELD : INTERFACE_ELEMENT;
      const { names, type: fieldType, tag } = new PhraseReader(source, phrase, this.depth).read(form, 0, phrase.length);
      const field: Field = names ? { line, column, names, type: fieldType } : { line, column, type: fieldType };
      if (tag !== undefined) field.tag = tag;
      if (phrase.spaced && fields.length > 0) field.spaced = true;
      source.comment(field, line, phrase.above, phrase.trailing);
      fields.push(field);
    }
    const multiline = source.locator.lineOf(scanner.start) > firstLine;
    return multiline ? { kind, fields: fitted(fields), multiline } : { kind, fields: fitted(fields) };
  }

  composite(index: number, type: Expr | undefined): Expr {
    const start = this.phrase.starts[this.base + index];
    const end = this.phrase.ends[this.base + index];
    const literal: CompositeLiteral = type ? { kind: 'composite', type } : { kind: 'composite' };
    const keep = this.keep === 'all' || end - start === 2 || (this.keep === 'small' && end - start <= LONGEST_LITERAL);
    const elements = keep ? this.elements(this.open(index)) : undefined;
    if (elements && (this.keep === 'all' || elements.length <= MOST_ELEMENTS)) literal.elements = elements;
    else if (type?.kind === 'array' && !type.length) this.measure(literal, start, end);
    if (this.source.text.slice(start, end).includes('\n')) literal.multiline = true;
    return literal;
  }

  private elements(scanner: Scanner): Expr[] {
    const elements: Expr[] = [];
    while (scanner.kind !== '}') {
      const phrase = new Phrase(scanner).read(',');
      elements.push(new PhraseReader(this.source, phrase, this.depth).read(ELEMENT, 0, phrase.length, this.keep));
      if (scanner.kind === ',') scanner.next();
      else if (scanner.kind !== '}') throw unexpected(scanner.text, scanner.start, scanner.end, ', expected a comma');
    }
    return fitted(elements);
  }

  private measure(literal: CompositeLiteral, start: number, end: number): void {
    const runs = elementRuns(this.source.text, start + 1, end - 1);
    if (runs.length > MOST_KEYS) return;
    const scanner = this.source.scanner();
    literal.extent = runs.map(({ keyStart, count }): ElementRun => {
      if (keyStart === undefined) return { count };
      const phrase = new Phrase(scanner.seek(keyStart)).read(':');
      return { key: new PhraseReader(this.source, phrase, this.depth).read(ELEMENT, 0, phrase.length), count };
    });
  }

  private open(index: number): Scanner {
    return this.source.scanner().seek(this.phrase.starts[this.base + index] + 1);
  }

  private parse<T>(form: Form<T>, from: number, to: number): Parsed<T> | Rejected {
    const parsed = this.source.shapes.parse(form, this.phrase.shape(from, to));
    if ('template' in parsed) return parsed;
    this.markAllocators(from, to);
    return this.source.shapes.parse(form, this.phrase.shape(from, to));
  }

  /** The grammar takes a type literal as an argument only after `make(` and `new(`, and there it takes nothing else. */
  private markAllocators(from: number, to: number): void {
    const { phrase } = this;
    const { kinds } = phrase;
    const { shapes } = this.source;
    for (let index = to - 3; index >= from; index--) {
      if (kinds[index + 1] !== '(' || kinds[index - 1] === '.' || !ALLOCATORS.has(phrase.textOf(index))) continue;
      const argument = phrase.shape(index + 2, phrase.find(',', index + 2));
      if (shapes.accepts(TYPE, argument) && !shapes.accepts(VALUES, argument)) kinds[index] = ALLOCATOR;
    }
  }
}
