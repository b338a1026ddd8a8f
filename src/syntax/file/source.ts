import { type GoSyntaxError, asSyntaxError } from '../error.ts';
import type { Shapes } from '../grammar/shapes.ts';
import { commentText, type CommentGroup } from '../lexer/comments.ts';
import { detach, isWide } from '../lexer/compact.ts';
import { Scanner } from '../lexer/scanner.ts';
import { Locator } from '../lexer/text.ts';
import type { Commented, Located, SourceError } from '../tree.ts';
import { NoteCollector } from './notes.ts';

/** The state of one file while it is parsed. */
export class SourceState {
  readonly text: string;
  readonly shapes: Shapes;
  readonly locator: Locator;
  readonly notes: NoteCollector;
  readonly errors: SourceError[] = [];
  private readonly errorOffsets = new Set<number>();

  private readonly wide: boolean;

  constructor(text: string, shapes: Shapes) {
    this.text = text;
    this.wide = isWide(text);
    this.shapes = shapes;
    this.locator = new Locator(text);
    this.notes = new NoteCollector(text);
  }

  scanner(): Scanner {
    return new Scanner(this.text, this.notes);
  }

  locate(offset: number): Located {
    return this.locator.locate(offset);
  }

  /** Records a syntax error. A second one at the same offset is a consequence of the first, and is dropped. */
  report({ offset, message }: GoSyntaxError): void {
    if (this.errorOffsets.has(offset)) return;
    this.errorOffsets.add(offset);
    this.errors.push({ ...this.locate(offset), message });
  }

  /** Reads something, or reports its syntax error and returns undefined. */
  tryRead<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (thrown) {
      this.report(asSyntaxError(thrown));
      return undefined;
    }
  }

  /** Attaches a doc comment and a line comment to `target`, which is on `line`. */
  comment(target: Commented, line: number, above: CommentGroup | undefined, trailing?: CommentGroup): void {
    if (!above && !trailing) return;
    const onDirective = (directive: string): void => void (target.directives ??= []).push(directive);
    if (above) {
      above.ownerLine = line;
      const doc = this.textOf(above, onDirective);
      if (doc) target.doc = doc;
    }
    if (trailing) {
      const comment = this.textOf(trailing, onDirective);
      if (comment) target.comment = comment;
    }
  }

  /** A comment's text is a copy already, but in a wide file it may be wider than it need be. */
  private textOf({ bounds }: CommentGroup, onDirective: (directive: string) => void): string {
    const text = commentText(this.text, bounds, onDirective);
    return this.wide ? detach(text) : text;
  }
}
