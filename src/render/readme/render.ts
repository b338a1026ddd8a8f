// Renders the Markdown of READMEs, guides and notes. GitHub-flavoured Markdown goes in, and HTML that is safe to put in
// a page comes out. read.ts parses and sanitises it into a tree, and the later steps change that tree in place: heading
// ids, then emoji, links and images, then accessibility. An author's URL or id reaches the page only through them.
import type { MarkdownFile } from '../../model/prose.ts';
import { highlight, highlightGo } from '../highlight/highlight.ts';
import { Anchors, type Heading, type HeadingOptions } from './anchors.ts';
import { applyEmoji } from './emoji.ts';
import { EmbeddedExamples, type ExampleOptions } from './examples.ts';
import { type ImageOptions, imageResolver } from './images.ts';
import { applyUrls, type FileLinkOptions, linkUrl } from './links.ts';
import { type LinkName, readMarkdown } from './read.ts';
import { addCopyButton, improveStructure } from './structure.ts';
import { type Element, elementsOf, type Node, proseHtml, textOf, treeHtml } from './tree.ts';

export type { FileLink } from './links.ts';

export interface MarkdownOptions extends HeadingOptions, FileLinkOptions, ImageOptions, ExampleOptions {
  /** Returns the URL for `[qualifier]` or `[qualifier.Name]`. Without this, brackets are only Markdown. */
  linkToName?: LinkName;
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

  const examples = new EmbeddedExamples(options);
  const nodes = readMarkdown(
    markdown.text,
    options.linkToName && linkName,
    options.examples && examples.placeholderFor,
  );
  examples.fill(nodes);
  const elements = elementsOf(nodes);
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
    html: async () => treeHtml(nodes, await highlightFences(nodes)),
    proseHtml: () => proseHtml(nodes),
  };
}

async function highlightFences(nodes: Node[]): Promise<Map<Element, string>> {
  const highlighted = new Map<Element, string>();
  for (const node of elementsOf(nodes)) {
    if (node.language && node.children.every((child) => typeof child === 'string')) {
      const code = textOf(node).replace(/\n$/, '');
      highlighted.set(node, node.links ? highlightGo(code, node.links) : await highlight(code, node.language));
    }
  }
  return highlighted;
}
