// Reads a file in full: with function bodies, every element of its literals, and the offset of each name.
import { TokenRunReader } from '../file/reader.ts';
import type { SourceState } from '../file/source.ts';
import { hasBody, readFunc, readTypeSpec, readValueSpec } from '../file/specs.ts';
import { eachTopLevel } from '../file/top-level.ts';
import type { Production } from '../grammar/productions.ts';
import type { Parsed, Rejected } from '../grammar/shapes.ts';
import type { RecentPieces } from '../lexer/compact.ts';
import { CONST, FUNC, TYPE, VAR } from '../lexer/kinds.ts';
import type { TokenRun } from '../lexer/token-run.ts';
import type { Expr, FuncDeclaration, FuncType, SourceError, Statement, TypeSpec, ValueSpec } from '../tree.ts';
import { BlockReader } from './statements.ts';

export type WholeDeclaration = FuncDeclaration | { kind: 'type'; spec: TypeSpec } | { kind: 'value'; spec: ValueSpec };

export function readBodies(source: SourceState, visit: (declaration: WholeDeclaration) => void): SourceError[] {
  eachTopLevel(source, ({ keyword, runs }) => {
    for (const run of runs) {
      const declaration = source.tryRead(() => readWhole(source, keyword, run));
      if (declaration) visit(declaration);
    }
    return true;
  });
  return source.errors;
}

export function readWhole(source: SourceState, keyword: string, run: TokenRun): WholeDeclaration | undefined {
  const reader = new WholeReader(source, run);
  switch (keyword) {
    case FUNC: {
      const func = readFunc(reader);
      // A broken statement may have declared any name, so it costs the whole body.
      if (hasBody(run)) func.body = source.tryRead(() => readBody(source, run.starts.at(-1)!, 0));
      return func;
    }
    case TYPE:
      return { kind: 'type', spec: readTypeSpec(reader) };
    case CONST:
    case VAR:
      return { kind: 'value', spec: readValueSpec(reader, keyword === CONST ? 'const' : 'var') };
    default:
      return undefined;
  }
}

function readBody(source: SourceState, brace: number, depth: number): Statement[] {
  return new BlockReader(source, brace, depth, (run, inner) => new WholeReader(source, run, inner)).statements();
}

/** A reader that drops nothing and shares no node, so that each name has its own offset. */
class WholeReader extends TokenRunReader {
  override shared<T>(_recent: RecentPieces<T>, _from: number, _to: number, make: () => T): T {
    return make();
  }

  override reference(index: number): Expr {
    return { kind: 'name', name: this.text(index), offset: this.run.starts[this.base + index] };
  }

  override selector(index: number, operand: Expr): Expr {
    return { kind: 'selector', operand, name: this.text(index), offset: this.run.starts[this.base + index] };
  }

  override closure(index: number, signature: FuncType): Expr {
    return { kind: 'closure', signature, body: readBody(this.source, this.run.starts[this.base + index], this.depth) };
  }

  override composite(index: number, type: Expr | undefined): Expr {
    this.keep = 'all';
    return super.composite(index, type);
  }

  protected override nested(run: TokenRun): TokenRunReader {
    return new WholeReader(this.source, run, this.depth);
  }

  /** Marks `make` and `new` at once: bodies are full of them, and a rejected shape is slow to parse. */
  protected override parse<T>(production: Production<T>, from: number, to: number): Parsed<T> | Rejected {
    this.markAllocators(from, to);
    return this.source.shapes.parse(production, this.run.shape(from, to));
  }
}
