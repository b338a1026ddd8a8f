// Extracts the example functions of a test file, choosing them as go/doc does.
import { commentText } from '../lexer/comments.ts';
import { detach } from '../lexer/compact.ts';
import { BLOCK, FUNC, IMPORT, NAME, PACKAGE } from '../lexer/kinds.ts';
import { eachLexeme } from '../lexer/lexemes.ts';
import { commentsInBlock } from '../lexer/scanner.ts';
import type { Name, SourceExample } from '../tree.ts';
import type { SourceState } from './source.ts';
import type { TopLevel } from './top-level.ts';

const TEST_NAME = /^(?:Test|Benchmark|Fuzz)(?!\p{Ll})/u;
const EXAMPLE_NAME = /^Example(?!\p{Ll})/u;
const EXAMPLE_SHAPE = /^a\(\)(?:\(\))?B$/;
const OUTPUT_PREFIX = /^\s*(unordered )?output: *\n?/i;

export function mayHoldExamples(text: string): boolean {
  return text.includes('Example');
}

export class ExampleCollector {
  readonly malformed: Name[] = [];
  private readonly source: SourceState;
  private readonly found: TopLevel[] = [];
  private packageStart = 0;
  private declarations = 0;
  private hasTests = false;

  constructor(source: SourceState) {
    this.source = source;
  }

  add(topLevel: TopLevel): void {
    const { keyword, runs } = topLevel;
    if (keyword === PACKAGE) this.packageStart = topLevel.start;
    if (keyword === PACKAGE || keyword === IMPORT || (keyword === FUNC && runs[0].kinds[0] !== NAME)) return;
    this.declarations++;
    if (keyword !== FUNC) return;
    const name = runs[0].textOf(0);
    if (TEST_NAME.test(name)) this.hasTests = true;
    if (!EXAMPLE_NAME.test(name)) return;
    if (EXAMPLE_SHAPE.test(runs[0].kinds.join(''))) this.found.push(topLevel);
    else if (runs[0].kinds.at(-1) === BLOCK) this.malformed.push({ name, ...this.source.locate(runs[0].starts[0]) });
  }

  examples(): SourceExample[] {
    const wholeFile = this.found.length === 1 && this.declarations > 1 && !this.hasTests;
    return this.found.map((topLevel) => this.example(topLevel, wholeFile));
  }

  private example({ above, runs: [run] }: TopLevel, wholeFile: boolean): SourceExample {
    const { text } = this.source;
    const start = run.starts.at(-1)! + 1;
    const end = run.ends.at(-1)! - 1;
    const last = commentsInBlock(text, start - 1, end + 1).at(-1)?.bounds ?? [];
    const lastText = commentText(text, last);
    const prefix = OUTPUT_PREFIX.exec(lastText);
    const [from, to] = wholeFile ? [this.packageStart, text.length] : [start, end];
    const quote = (first: number, after: number): string =>
      prefix ? without(text.slice(first, last[0]), text.slice(last.at(-1), after)) : text.slice(first, after);

    const name = run.textOf(0);
    const example: SourceExample = {
      name,
      ...this.source.locate(run.starts[0]),
      code: detach(dedent(quote(from, to))),
      start: from,
      main: `func main${quote(run.ends[0], end + 1)}`,
    };
    if (wholeFile) example.wholeFile = true;
    const doc = above && commentText(text, above.bounds);
    if (doc) example.doc = doc;
    if (prefix) example.output = lastText.slice(prefix[0].length);
    if (prefix?.[1]) example.unordered = true;
    return example;
  }
}

/** Joins the code on both sides of a comment, leaving no blank line where it was. */
function without(before: string, after: string): string {
  const rest = after.replace(/^\s*\n/, '\n');
  // The code after a block comment must not join a line comment before it.
  return /^\n|^\s*$/.test(rest) ? before.trimEnd() + rest : before + rest.trimStart();
}

/** Drops blank lines at both ends, and the first line's indent from every line but those inside raw strings. */
function dedent(source: string): string {
  const code = source.replaceAll('\r', '').trimEnd();
  const first = code.length - code.trimStart().length;
  const indent = code.slice(code.lastIndexOf('\n', first) + 1, first);
  const outdent = (from: number, to?: number): string => code.slice(from, to).replaceAll(`\n${indent}`, '\n');
  const pieces: string[] = [];
  let done = first;
  eachLexeme(code, first, code.length, (lexeme, start, end) => {
    if (lexeme !== 'raw') return;
    pieces.push(outdent(done, start), code.slice(start, end));
    done = end;
  });
  return pieces.join('') + outdent(done);
}
