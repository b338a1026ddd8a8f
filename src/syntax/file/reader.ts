// Fills the grammar's templates with the tokens of a run. body/bodies.ts extends it to read function bodies.
import { GoSyntaxError, MAX_DEPTH, tooDeep } from '../error.ts';
import type { Tokens } from '../grammar/compiler.ts';
import { ELEMENT, FIELD, INTERFACE_ELEMENT, TYPE, VALUES, type Production } from '../grammar/productions.ts';
import type { Parsed, Rejected } from '../grammar/shapes.ts';
import { elementRuns } from '../lexer/block.ts';
import { type RecentPieces, sharedName, trimCapacity } from '../lexer/compact.ts';
import { ALLOCATOR, NAME, STRING } from '../lexer/kinds.ts';
import type { Scanner } from '../lexer/scanner.ts';
import { TokenRun, unexpected } from '../lexer/token-run.ts';
import type { CompositeLiteral, ElementRun, Expr, Field, FuncType, InterfaceType, Name, StructType } from '../tree.ts';
import type { SourceState } from './source.ts';

/** Which composite literals keep their elements. */
export type Keep = 'all' | 'small' | 'none';

const MOST_ELEMENTS = 100;
const LONGEST_LITERAL = 2048;
const MOST_KEYS = 1000;
const ALLOCATORS = new Set(['make', 'new']);

/** Builds syntax trees from a token run, reading its blocks as they are needed. */
export class TokenRunReader implements Tokens {
  readonly run: TokenRun;
  readonly source: SourceState;
  protected depth = 0;
  protected base = 0;
  protected keep: Keep = 'all';
  private readonly outerDepth: number;

  constructor(source: SourceState, run: TokenRun, depth = 0) {
    this.source = source;
    this.run = run;
    this.outerDepth = depth;
  }

  read<T>(production: Production<T>, from: number, to: number, keep: Keep = 'all'): T {
    const { run } = this;
    if (from >= to) throw run.unexpected(from);
    const parsed = this.parse(production, from, to);
    if ('index' in parsed) {
      const index = from + parsed.index;
      throw parsed.message ? new GoSyntaxError(run.starts[index], parsed.message) : run.unexpected(index);
    }
    this.base = from;
    this.keep = keep;
    this.depth = this.outerDepth + parsed.height;
    if (this.depth > MAX_DEPTH) this.refuseDepth(0);
    return parsed.template(this);
  }

  /** Returns the cached result for the same source text, or else calls `make`. */
  shared<T>(recent: RecentPieces<T>, from: number, to: number, make: () => T): T {
    return from < to ? recent.of(this.source.text, this.run.starts[from], this.run.ends[to - 1], make) : make();
  }

  /** Reads a name. Unlike in the methods that templates call, `index` counts from the start of the run. */
  readName(index: number): Name {
    if (this.run.kinds[index] !== NAME) throw this.run.unexpected(index);
    const { line, column } = this.source.locate(this.run.starts[index]);
    return { name: this.run.textOf(index), line, column };
  }

  text(index: number): string {
    const text = this.run.textOf(this.base + index);
    return this.run.kinds[this.base + index] === STRING && text.includes('\r') ? text.replaceAll('\r', '') : text;
  }

  name(index: number): Name {
    return this.readName(this.base + index);
  }

  reference(index: number): Expr {
    return sharedName(this.source.text, this.run.starts[this.base + index], this.run.ends[this.base + index]);
  }

  selector(index: number, operand: Expr): Expr {
    return { kind: 'selector', operand, name: this.text(index) };
  }

  closure(_index: number, signature: FuncType): Expr {
    return { kind: 'closure', signature };
  }

  refuseDepth(index: number): never {
    throw tooDeep(this.run.starts[this.base + index]);
  }

  members(index: number, kind: 'struct' | 'interface'): StructType | InterfaceType {
    const { source } = this;
    const firstLine = source.locator.lineOf(this.run.starts[this.base + index]);
    const scanner = this.open(index);
    const fields: Field[] = [];
    while (scanner.kind !== '}') {
      const run = new TokenRun(scanner).read(';').finish();
      const { line, column } = source.locate(run.starts[0] ?? run.limit);
      const production = kind === 'struct' ? FIELD : INTERFACE_ELEMENT;
      const { names, type: fieldType, tag } = this.nested(run).read(production, 0, run.length);
      const field: Field = names ? { line, column, names, type: fieldType } : { line, column, type: fieldType };
      if (tag !== undefined) field.tag = tag;
      if (run.spaced && fields.length > 0) field.spaced = true;
      source.comment(field, line, run.above, run.trailing);
      fields.push(field);
    }
    const multiline = source.locator.lineOf(scanner.start) > firstLine;
    return multiline ? { kind, fields: trimCapacity(fields), multiline } : { kind, fields: trimCapacity(fields) };
  }

  composite(index: number, type: Expr | undefined): Expr {
    const start = this.run.starts[this.base + index];
    const end = this.run.ends[this.base + index];
    const literal: CompositeLiteral = type ? { kind: 'composite', type } : { kind: 'composite' };
    const keep = this.keep === 'all' || end - start === 2 || (this.keep === 'small' && end - start <= LONGEST_LITERAL);
    const elements = keep ? this.elements(this.open(index)) : undefined;
    if (elements && (this.keep === 'all' || elements.length <= MOST_ELEMENTS)) literal.elements = elements;
    else if (type?.kind === 'array' && !type.length) this.measure(literal, start, end);
    if (this.source.text.slice(start, end).includes('\n')) literal.multiline = true;
    return literal;
  }

  /** Returns the reader for a run inside one of this run's blocks. */
  protected nested(run: TokenRun): TokenRunReader {
    return new TokenRunReader(this.source, run, this.depth);
  }

  private elements(scanner: Scanner): Expr[] {
    const elements: Expr[] = [];
    while (scanner.kind !== '}') {
      const run = new TokenRun(scanner).read(',');
      elements.push(this.nested(run).read(ELEMENT, 0, run.length, this.keep));
      if (scanner.kind === ',') scanner.next();
      else if (scanner.kind !== '}') throw unexpected(scanner.text, scanner.start, scanner.end, ', expected a comma');
    }
    return trimCapacity(elements);
  }

  private measure(literal: CompositeLiteral, start: number, end: number): void {
    const runs = elementRuns(this.source.text, start + 1, end - 1);
    if (runs.length > MOST_KEYS) return;
    const scanner = this.source.scanner();
    literal.extent = runs.map(({ keyStart, count }): ElementRun => {
      if (keyStart === undefined) return { count };
      const run = new TokenRun(scanner.seek(keyStart)).read(':');
      return { key: this.nested(run).read(ELEMENT, 0, run.length), count };
    });
  }

  private open(index: number): Scanner {
    return this.source.scanner().seek(this.run.starts[this.base + index] + 1);
  }

  protected parse<T>(production: Production<T>, from: number, to: number): Parsed<T> | Rejected {
    const parsed = this.source.shapes.parse(production, this.run.shape(from, to));
    if ('template' in parsed) return parsed;
    this.markAllocators(from, to);
    return this.source.shapes.parse(production, this.run.shape(from, to));
  }

  /**
   * Marks each `make` and `new` whose first argument can only be a type. The grammar allows a type argument only in
   * those calls, and allows nothing else there: https://github.com/tree-sitter/tree-sitter-go/issues/189.
   */
  protected markAllocators(from: number, to: number): void {
    const { run } = this;
    const { kinds } = run;
    const { shapes } = this.source;
    for (let index = to - 3; index >= from; index--) {
      if (kinds[index + 1] !== '(' || kinds[index - 1] === '.' || !ALLOCATORS.has(run.textOf(index))) continue;
      const argument = run.shape(index + 2, run.find(',', index + 2));
      if (shapes.accepts(TYPE, argument) && !shapes.accepts(VALUES, argument)) kinds[index] = ALLOCATOR;
    }
  }
}
