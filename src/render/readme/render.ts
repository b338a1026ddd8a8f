// READMEs, guides and notes: GitHub-flavoured Markdown to HTML that is safe to put in a page.
import type { MarkdownFile } from '../../model/prose.ts';
import { highlight } from '../highlight/highlight.ts';
import { Anchors, type Heading } from './anchors.ts';
import { connect } from './connect.ts';
import type { LinkName } from './gfm.ts';
import { ImageResolver } from './images.ts';
import { LinkResolver } from './links.ts';
import type { MarkdownOptions } from './options.ts';
import { proseHtml } from './prose.ts';
import { readMarkdown } from './read.ts';
import { improveStructure } from './structure.ts';
import { elementsOf, textOf, toHtml, type Element, type Node } from './tree.ts';

export type { FileLink, MarkdownOptions } from './options.ts';

export interface MarkdownDocument {
  headings: Heading[];
  html(): Promise<string>;
  /** Lean HTML for full-text search. */
  proseHtml(): string;
}

export function parseMarkdown(markdown: MarkdownFile, options: MarkdownOptions): MarkdownDocument {
  // The URLs of doc links are ours. They cross the sanitiser under stand-ins, so as not to be taken for an author's.
  const docLinks = new Map<string, string>();
  const linkName: LinkName = (qualifier, name) => {
    const url = options.linkToName?.(qualifier, name);
    if (url === undefined) return undefined;
    const standIn = `doc-link:${docLinks.size}`;
    docLinks.set(standIn, url);
    return standIn;
  };

  const nodes = readMarkdown(markdown.text, options.linkToName && linkName);
  const elements = elementsOf(nodes);
  const anchors = new Anchors(elements, options);
  const links = new LinkResolver(markdown.file, options, anchors);
  const images = new ImageResolver(markdown, options);
  connect(nodes, {
    link: (destination) => docLinks.get(destination) ?? links.urlOf(destination),
    image: (destination) => images.sourceOf(destination),
  });
  elements.forEach(improveStructure);
  return {
    headings: anchors.headings,
    html: async () => toHtml(nodes, await highlightFences(nodes)),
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
