// Example functions, chosen as go/doc chooses them.
import { commentsInBlock } from '../lexer/block-comments.ts';
import { commentText } from '../lexer/comments.ts';
import { FUNC, IMPORT, NAME, PACKAGE } from '../lexer/kinds.ts';
import { detach } from '../lexer/strings.ts';
import type { SourceExample } from '../tree.ts';
import { dedent } from './dedent.ts';
import type { Outline } from './outline.ts';
import type { Source } from './source.ts';

const TEST_NAME = /^(?:Test|Benchmark|Fuzz)(?!\p{Ll})/u;
const EXAMPLE_NAME = /^Example(?!\p{Ll})/u;
const EXAMPLE_SHAPE = /^a\(\)(?:\(\))?B$/;
const OUTPUT_PREFIX = /^\s*(unordered )?output: *\n?/i;

export function mayHoldExamples(text: string): boolean {
  return text.includes('Example');
}

export class ExampleCollector {
  private readonly source: Source;
  private readonly found: Outline[] = [];
  private packageStart = 0;
  private declarations = 0;
  private hasTests = false;

  constructor(source: Source) {
    this.source = source;
  }

  add(outline: Outline): void {
    const { keyword, phrases } = outline;
    if (keyword === PACKAGE) this.packageStart = outline.start;
    if (keyword === PACKAGE || keyword === IMPORT || (keyword === FUNC && phrases[0].kinds[0] !== NAME)) return;
    this.declarations++;
    if (keyword !== FUNC) return;
    const name = phrases[0].textOf(0);
    if (TEST_NAME.test(name)) this.hasTests = true;
    if (EXAMPLE_NAME.test(name) && EXAMPLE_SHAPE.test(phrases[0].kinds.join(''))) this.found.push(outline);
  }

  examples(): SourceExample[] {
    const wholeFile = this.found.length === 1 && this.declarations > 1 && !this.hasTests;
    return this.found.map((outline) => this.example(outline, wholeFile));
  }

  private example({ above, phrases: [phrase] }: Outline, wholeFile: boolean): SourceExample {
    const { text } = this.source;
    const start = phrase.starts.at(-1)! + 1;
    const end = phrase.ends.at(-1)! - 1;
    const last = commentsInBlock(text, start - 1, end + 1).at(-1)?.bounds ?? [];
    const lastText = commentText(text, last);
    const prefix = OUTPUT_PREFIX.exec(lastText);
    const [from, to] = wholeFile ? [this.packageStart, text.length] : [start, end];
    const code = prefix ? without(text.slice(from, last[0]), text.slice(last.at(-1), to)) : text.slice(from, to);

    const name = phrase.textOf(0);
    const example: SourceExample = { name, ...this.source.locate(phrase.starts[0]), code: detach(dedent(code)) };
    const doc = above && commentText(text, above.bounds);
    if (doc) example.doc = doc;
    if (prefix) example.output = lastText.slice(prefix[0].length);
    if (prefix?.[1]) example.unordered = true;
    return example;
  }
}

/** Joins the code on both sides of a comment, leaving no blank line where it was. */
function without(before: string, after: string): string {
  return before.trimEnd() + after.replace(/^\s*\n/, '\n');
}
