// Renders the Markdown of READMEs, guides and notes. GitHub-flavoured Markdown goes in, and HTML that is safe to put in
// a page comes out. read.ts parses and sanitises it into a tree, and the later steps change that tree in place: heading
// ids, then emoji, links and images, then accessibility. An author's URL or id reaches the page only through them.
import type { MarkdownFile } from '../../model/prose.ts';
import { highlight } from '../highlight/highlight.ts';
import { Anchors, type Heading, type HeadingOptions } from './anchors.ts';
import { applyEmoji } from './emoji.ts';
import { type ImageOptions, imageResolver } from './images.ts';
import { applyUrls, type LinkOptions, linkUrl } from './links.ts';
import { type EmbedExample, type LinkName, readMarkdown } from './read.ts';
import { addCopyButton, improveStructure } from './structure.ts';
import { type Element, elementsOf, type Node, proseHtml, textOf, toHtml } from './tree.ts';

export type { FileLink } from './links.ts';

export interface MarkdownOptions extends HeadingOptions, LinkOptions, ImageOptions {
  /** Returns the URL for `[qualifier]` or `[qualifier.Name]`. Without this, brackets are only Markdown. */
  linkToName?: LinkName;
  /** Returns what prints the example that `![pkg.ExampleName]` names, if there is one. Its HTML is trusted. */
  exampleNamed?(name: string): (() => string | Promise<string>) | undefined;
  /** Whether each code block gets a button that copies it. */
  copyButtons?: boolean;
}

export interface MarkdownDocument {
  headings: Heading[];
  /** The finished tree, for a printer of another format. */
  nodes: Node[];
  html(): Promise<string>;
  /** Returns only the headings and words, for full-text search. */
  proseHtml(): string;
}

export function parseMarkdown(markdown: MarkdownFile, options: MarkdownOptions): MarkdownDocument {
  // The URLs of doc links are trusted. They pass the sanitiser as placeholders, so as not to be checked as an author's.
  const docLinks = new Map<string, string>();
  const linkName: LinkName = (qualifier, name) => {
    const url = options.linkToName?.(qualifier, name);
    if (url === undefined) return undefined;
    const placeholder = `doc-link:${docLinks.size}`;
    docLinks.set(placeholder, url);
    return placeholder;
  };

  // So do embedded examples.
  const printers = new Map<string | undefined, () => string | Promise<string>>();
  const embed: EmbedExample = (qualifier, name) => {
    const print = options.exampleNamed?.(`${qualifier}.${name}`);
    const placeholder = `embedded-example:${printers.size}`;
    if (print) printers.set(placeholder, print);
    return print && placeholder;
  };

  const nodes = readMarkdown(markdown.text, options.linkToName && linkName, options.exampleNamed && embed);
  const elements = elementsOf(nodes);
  const examples = elements.flatMap((node) => {
    const print = printers.get(node.anchor);
    return print ? { node: Object.assign(node, { anchor: undefined, attributes: { class: 'example' } }), print } : [];
  });
  const anchors = new Anchors(elements, options);
  applyEmoji(nodes);
  applyUrls(nodes, {
    link: (destination) => docLinks.get(destination) ?? linkUrl(destination, markdown.file, anchors, options),
    image: imageResolver(markdown, options),
  });
  elements.forEach(improveStructure);
  if (options.copyButtons) elements.filter(({ tag }) => tag === 'pre').forEach(addCopyButton);
  return {
    headings: anchors.headings,
    nodes,
    async html() {
      const innerHtml = await highlightFences(nodes);
      for (const { node, print } of examples) innerHtml.set(node, await print());
      return toHtml(nodes, innerHtml);
    },
    proseHtml: () => proseHtml(nodes),
  };
}

async function highlightFences(nodes: Node[]): Promise<Map<Element, string>> {
  const highlighted = new Map<Element, string>();
  for (const node of elementsOf(nodes)) {
    if (node.language && node.children.every((child) => typeof child === 'string')) {
      highlighted.set(node, await highlight(textOf(node).replace(/\n$/, ''), node.language));
    }
  }
  return highlighted;
}
