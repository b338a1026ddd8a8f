// Splits a block into statements at Go's keywords. The expressions and types between them go to the grammar as shapes.
import { type GoSyntaxError, MAX_DEPTH, tooDeep } from '../error.ts';
import type { TokenRunReader } from '../file/reader.ts';
import type { SourceState } from '../file/source.ts';
import { readTypeSpec, readValueSpec } from '../file/specs.ts';
import { TYPE, VALUES } from '../grammar/productions.ts';
import * as Kind from '../lexer/kinds.ts';
import type { Scanner } from '../lexer/scanner.ts';
import { TokenRun, unexpected } from '../lexer/token-run.ts';
import type { Expr, Statement, TypeClause } from '../tree.ts';
import { readExpressionRun } from './expression-run.ts';

type MakeReader = (run: TokenRun, depth: number) => TokenRunReader;

/** The shape of `.(type)`. */
const TYPE_GUARD = `.(${Kind.TYPE})`;

/** Reads the contents of one pair of braces, which the scanner has found to be balanced. */
export class BlockReader {
  readonly #source: SourceState;
  readonly #scanner: Scanner;
  readonly #depth: number;
  readonly #makeReader: MakeReader;

  constructor(source: SourceState, brace: number, outerDepth: number, makeReader: MakeReader) {
    if (outerDepth >= MAX_DEPTH) throw tooDeep(brace);
    this.#source = source;
    this.#scanner = source.scanner().seek(brace + 1);
    this.#depth = outerDepth + 1;
    this.#makeReader = makeReader;
  }

  statements(): Statement[] {
    const statements = this.#list([]);
    if (this.#scanner.kind !== '}') throw this.#unexpected();
    return statements;
  }

  /** Adds the statements up to the end of the block or clause to `list`. */
  #list(list: Statement[]): Statement[] {
    while (!this.#isAtEndOfList()) {
      if (this.#accept(';')) continue;
      const statement = this.#statement();
      if (!statement) continue;
      list.push(statement);
      if (this.#scanner.kind !== ';' && this.#scanner.kind !== '}') throw this.#unexpected();
    }
    return list;
  }

  #isAtEndOfList(): boolean {
    return this.#scanner.kind === '}' || this.#isAt('case') || this.#isAt('default');
  }

  /** Reads a statement, or a label, for which it returns undefined. */
  #statement(): Statement | undefined {
    const { kind } = this.#scanner;
    if (kind === Kind.BLOCK) return this.#block();
    if (kind === Kind.TYPE) return { kind: 'type', specs: this.#specs(readTypeSpec) };
    if (kind === Kind.CONST || kind === Kind.VAR) {
      const keyword = kind === Kind.CONST ? 'const' : 'var';
      return { kind: keyword, specs: this.#specs((reader) => readValueSpec(reader, keyword)) };
    }
    if (kind === Kind.STATEMENT || kind === Kind.LAST_OF_STATEMENT) return this.#keywordStatement();
    const run = readExpressionRun(this.#scanner, false);
    const isLabel = run.length === 1 && run.kinds[0] === Kind.NAME && this.#accept(':');
    return isLabel ? undefined : this.#simple(false, run);
  }

  #keywordStatement(): Statement {
    if (this.#accept('if')) return this.#if();
    if (this.#accept('for')) return block([...this.#header(), this.#block()]);
    if (this.#accept('switch')) return this.#switch();
    if (this.#accept('select')) return block(this.#enter().#clauses((inner) => inner.#selectClause()));
    if (this.#accept('return') || this.#accept('go') || this.#accept('defer')) {
      const run = readExpressionRun(this.#scanner, false);
      return expressions(run.length > 0 ? this.#values(run) : []);
    }
    if (!['break', 'continue', 'goto', 'fallthrough'].some((word) => this.#accept(word))) throw this.#unexpected();
    if (this.#scanner.kind === Kind.NAME) this.#scanner.next();
    return expressions([]);
  }

  #specs<Spec>(read: (reader: TokenRunReader) => Spec): Spec[] {
    const readOne = (): Spec => read(this.#makeReader(new TokenRun(this.#scanner).read(';'), this.#depth));
    this.#scanner.next();
    if (!this.#accept('(')) return [readOne()];
    const specs: Spec[] = [];
    while (!this.#accept(')')) {
      specs.push(readOne());
      this.#accept(';');
    }
    return specs;
  }

  /** Reads an expression, an assignment, a send or a `:=`. In a header, it may be a range clause or a type guard. */
  #simple(inHeader: boolean, left = readExpressionRun(this.#scanner, inHeader)): Statement {
    const { kind } = this.#scanner;
    if (inHeader && left.length === 0 && this.#accept('range')) return expressions(this.#nextValues(true));
    if (this.#accept(':=')) return this.#definition(namesIn(left), inHeader);
    if (inHeader && isTypeGuard(left)) return this.#typeGuard(undefined, left);
    const values = this.#values(left);
    if (this.#accept('++') || this.#accept('--')) return expressions(values);
    const assigns = (kind === Kind.STATEMENT || kind === '=') && this.#token().endsWith('=');
    if (!assigns && kind !== Kind.ARROW) return expressions(values);
    this.#scanner.next();
    if (inHeader) this.#accept('range');
    return expressions(values.concat(this.#nextValues(inHeader)));
  }

  #definition(names: string[], inHeader: boolean): Statement {
    if (inHeader && this.#accept('range')) return { kind: 'range', names, operand: this.#nextValues(true)[0] };
    const right = readExpressionRun(this.#scanner, inHeader);
    if (inHeader && isTypeGuard(right)) return this.#typeGuard(names[0], right);
    return { kind: 'define', names, values: this.#values(right), inHeader };
  }

  #typeGuard(name: string | undefined, run: TokenRun): Statement {
    const [operand] = this.#values(run, run.length - TYPE_GUARD.length);
    return { kind: 'typeSwitch', name, operand, clauses: [] };
  }

  /** Reads the simple statements between a keyword and its body. */
  #header(): Statement[] {
    const parts: Statement[] = [];
    for (let semicolons = 0; this.#scanner.kind !== Kind.BLOCK; semicolons++) {
      if (semicolons > 2) throw this.#unexpected();
      if (this.#scanner.kind !== ';') parts.push(this.#simple(true));
      if (!this.#accept(';')) break;
    }
    return parts;
  }

  /** Reads a chain of `else if` as one flat scope, so that its length does not count as nesting. */
  #if(): Statement {
    const parts: Statement[] = [];
    do {
      parts.push(...this.#header(), this.#block());
      if (!this.#accept('else')) return block(parts);
    } while (this.#accept('if'));
    parts.push(this.#block());
    return block(parts);
  }

  #switch(): Statement {
    const header = this.#header();
    const guard = header.at(-1);
    const body = this.#enter();
    if (guard?.kind !== 'typeSwitch') return block(header.concat(body.#clauses((inner) => inner.#valueClause())));
    guard.clauses = body.#clauses((inner) => inner.#typeClause());
    return block(header);
  }

  #clauses<Clause>(read: (reader: BlockReader) => Clause): Clause[] {
    const clauses: Clause[] = [];
    while (this.#scanner.kind !== '}') clauses.push(read(this));
    return clauses;
  }

  #valueClause(): Statement {
    return block(this.#list(this.#clauseHead(() => [expressions(this.#nextValues(false))])));
  }

  #selectClause(): Statement {
    return block(this.#list(this.#clauseHead(() => [this.#simple(false)])));
  }

  #typeClause(): TypeClause {
    return { types: this.#clauseHead(() => this.#types()), statements: this.#list([]) };
  }

  /** Reads `case …:` with `read`, or `default:`. */
  #clauseHead<Part>(read: () => Part[]): Part[] {
    const isDefault = this.#accept('default');
    if (!isDefault && !this.#accept('case')) throw this.#unexpected();
    const parts = isDefault ? [] : read();
    if (!this.#accept(':')) throw this.#unexpected();
    return parts;
  }

  #types(): Expr[] {
    const run = new TokenRun(this.#scanner).read(':');
    const reader = this.#makeReader(run, this.#depth);
    const types: Expr[] = [];
    for (let from = 0; from <= run.length;) {
      const to = run.find(',', from);
      types.push(reader.read(TYPE, from, to));
      from = to + 1;
    }
    return types;
  }

  #nextValues(inHeader: boolean): Expr[] {
    return this.#values(readExpressionRun(this.#scanner, inHeader));
  }

  /** Reads a list one expression at a time, since single expressions have far fewer shapes than lists. */
  #values(run: TokenRun, end = run.length): Expr[] {
    const reader = this.#makeReader(run, this.#depth);
    const values: Expr[] = [];
    for (let from = 0; from <= end;) {
      const to = Math.min(run.find(',', from), end);
      values.push(...reader.read(VALUES, from, to));
      from = to + 1;
    }
    return values;
  }

  #block(): Statement {
    return block(this.#enter().statements());
  }

  /** Steps over a block, and returns a reader for its inside. */
  #enter(): BlockReader {
    const { kind, start } = this.#scanner;
    if (kind !== Kind.BLOCK) throw this.#unexpected();
    this.#scanner.next();
    return new BlockReader(this.#source, start, this.#depth, this.#makeReader);
  }

  /** Steps over the current token, if it is this keyword or mark. */
  #accept(token: string): boolean {
    const isThere = this.#isAt(token);
    if (isThere) this.#scanner.next();
    return isThere;
  }

  #isAt(token: string): boolean {
    const { kind, text, start, end } = this.#scanner;
    return kind === token || (end - start === token.length && text.startsWith(token, start));
  }

  #token(): string {
    return this.#scanner.text.slice(this.#scanner.start, this.#scanner.end);
  }

  #unexpected(): GoSyntaxError {
    return unexpected(this.#scanner.text, this.#scanner.start, this.#scanner.end);
  }
}

function block(statements: Statement[]): Statement {
  return { kind: 'block', statements };
}

function expressions(values: Expr[]): Statement {
  return { kind: 'expressions', values };
}

function isTypeGuard(run: TokenRun): boolean {
  return run.length > TYPE_GUARD.length && run.shape(run.length - TYPE_GUARD.length, run.length) === TYPE_GUARD;
}

/** The names on the left of `:=`. */
function namesIn(run: TokenRun): string[] {
  const names: string[] = [];
  for (let index = 0; index <= run.length; index += 2) {
    if (run.kinds[index] !== Kind.NAME) throw run.unexpected(index);
    if (index + 1 < run.length && run.kinds[index + 1] !== ',') throw run.unexpected(index + 1);
    names.push(run.textOf(index));
  }
  return names;
}
