// Puts the examples that a guide embeds into its tree, from which both printers take them.
import type { Id } from '../../model/id.ts';
import type { Example } from '../../model/model.ts';
import type { LineLink } from '../highlight/highlight.ts';
import { exampleLinks, outputTitle, PROGRAM_TITLE } from '../plan/examples.ts';
import type { EmbedExample } from './read.ts';
import { element, type Element, elementsOf, type Node } from './tree.ts';

export interface ExampleOptions {
  /** The examples that `![pkg.ExampleName]` may name. Without this, such a line is only Markdown. */
  examples?: Record<string, Example>;
  linkToSymbol?(id: Id): string | undefined;
}

/** An example's URLs and classes are trusted, so it passes the sanitiser as an empty element with an id. */
export class EmbeddedExamples {
  readonly #options: ExampleOptions;
  readonly #byPlaceholder = new Map<string | undefined, Example>();

  constructor(options: ExampleOptions) {
    this.#options = options;
  }

  readonly placeholderFor: EmbedExample = (qualifier, name) => {
    const example = this.#options.examples?.[`${qualifier}.${name}`];
    const placeholder = `embedded-example:${this.#byPlaceholder.size}`;
    if (example) this.#byPlaceholder.set(placeholder, example);
    return example && placeholder;
  };

  /** Replaces the placeholders in a tree. */
  fill(nodes: Node[]): void {
    if (this.#byPlaceholder.size === 0) return;
    for (const node of elementsOf(nodes)) {
      const example = this.#byPlaceholder.get(node.anchor);
      if (example)
        Object.assign(node, element('div', { class: 'example' }, this.#nodesOf(example)), { anchor: undefined });
    }
  }

  #nodesOf(example: Example): Node[] {
    const { code, output, program } = example;
    const nodes = [
      codeBlock(
        code,
        'go',
        exampleLinks(example, (id) => this.#options.linkToSymbol?.(id)),
      ),
    ];
    if (output) nodes.push(element('p', { class: 'label' }, [outputTitle(example)]), codeBlock(output));
    if (!program) return nodes;
    const summary = element('summary', {}, [PROGRAM_TITLE]);
    return [...nodes, element('details', { class: 'fold' }, [summary, codeBlock(program, 'go')])];
  }
}

function codeBlock(text: string, language?: string, links?: LineLink[]): Element {
  return element('pre', {}, [{ ...element('code', {}, [text.trimEnd()]), language, links }]);
}
