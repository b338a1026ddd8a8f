import type { Code, Span } from '../../../model/code.ts';

/** What the printer has to know about the file that a declaration is in. */
export interface Scope {
  /** Whether unexported members are shown. */
  unexported: boolean;
  /** An unqualified name: a link, or plain text where it has nowhere to land. */
  name(name: string): Span;
  /** The spans of `qualifier` and `name`, if `qualifier` is an imported package. */
  imported(qualifier: string, name: string): [Span, Span] | undefined;
  isPredeclared(name: string): boolean;
  /** A comment's lines without their slashes, with doc links as link spans. */
  comment(text: string): Code[];
}

export const KEYWORD = {
  chan: ['keyword', 'chan'],
  const: ['keyword', 'const'],
  func: ['keyword', 'func'],
  interface: ['keyword', 'interface'],
  map: ['keyword', 'map'],
  struct: ['keyword', 'struct'],
  type: ['keyword', 'type'],
  var: ['keyword', 'var'],
} satisfies Record<string, Span>;

/** Stands for source that is not shown. */
export const ELLIPSIS: Span = ['comment', '…'];

/** Collects the spans of one declaration. */
export class Printer {
  readonly scope: Scope;
  /** The type parameters in scope, which hide other names. */
  readonly typeParameters: ReadonlySet<string> | undefined;
  #spans: Code = [];
  #pendingText = '';
  #indent = '';

  constructor(scope: Scope, typeParameters?: ReadonlySet<string>) {
    this.scope = scope;
    this.typeParameters = typeParameters;
  }

  write(span: Span): void {
    if (typeof span === 'string') {
      this.#pendingText += span;
      return;
    }
    this.#flush();
    this.#spans.push(span);
  }

  append(code: Code): void {
    for (const span of code) this.write(span);
  }

  commaSeparated<Item>(items: readonly Item[], print: (item: Item) => void): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.write(', ');
      print(items[index]);
    }
  }

  newline(): void {
    this.#pendingText += `\n${this.#indent}`;
  }

  /** Runs `print` one tab further in, then starts the line of the closing bracket. */
  indented(print: () => void): void {
    const outer = this.#indent;
    this.#indent += '\t';
    print();
    this.#indent = outer;
    this.newline();
  }

  /** Returns what `print` writes, to be measured before it is placed. */
  capture(print: () => void): Code {
    const spans = this.#spans;
    const pendingText = this.#pendingText;
    this.#spans = [];
    this.#pendingText = '';
    print();
    this.#flush();
    const captured = this.#spans;
    this.#spans = spans;
    this.#pendingText = pendingText;
    return captured;
  }

  finish(): Code {
    this.#flush();
    // A copy has none of the spare room that an array gains as it grows.
    return this.#spans.slice();
  }

  #flush(): void {
    if (this.#pendingText === '') return;
    this.#spans.push(this.#pendingText);
    this.#pendingText = '';
  }
}

export function spanText(span: Span): string {
  return typeof span === 'string' ? span : span[1];
}

const LINE_FEED = 0x0a;
const isTrailingSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;

/** Counts code points, as gofmt does. Code of several lines is infinitely wide. */
export function widthOf(code: Code): number {
  let width = 0;
  for (const span of code) {
    const text = spanText(span);
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit === LINE_FEED) return Infinity;
      if (!isTrailingSurrogate(unit)) width++;
    }
  }
  return width;
}
