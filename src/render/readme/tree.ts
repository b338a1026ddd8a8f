// The sanitised tree of a document, and its printers. Only `tag`, `attributes` and text ever reach a page.
import { escapeHtml } from '../../support/escape-html.ts';
import type { LineLink } from '../highlight/highlight.ts';

export type Node = string | Element;

export interface Element {
  /** The tag's name. If it is empty, only the children are printed. */
  tag: string;
  attributes: Record<string, string>;
  children: Node[];
  /** The author's `href` or `src`, not yet checked. */
  destination?: string;
  /** The author's `id` or `name`, not yet prefixed. */
  anchor?: string;
  /** The name after a code fence. */
  language?: string;
  /** The links in the code of an embedded example. */
  links?: LineLink[];
}

export function element(tag: string, attributes: Record<string, string>, children: Node[]): Element {
  return { tag, attributes, children };
}

/** Lists every element, parents before their children. */
export function elementsOf(nodes: Node[], found: Element[] = []): Element[] {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    found.push(node);
    elementsOf(node.children, found);
  }
  return found;
}

export function textOf(node: Node): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

/** Returns what a screen reader says: the text, with the descriptions of images. */
export function spokenText(node: Node): string {
  if (typeof node === 'string') return node;
  return node.tag === 'img' ? (node.attributes.alt ?? '') : node.children.map(spokenText).join('');
}

export function headingLevel({ tag }: Element): number | undefined {
  return /^h[1-6]$/.test(tag) ? Number(tag[1]) : undefined;
}

const VOID_TAGS = new Set(['br', 'hr', 'img', 'input', 'wbr']);

/** Prints a tree. `innerHtml` has ready-made HTML for some elements, which replaces their children. */
export function treeHtml(nodes: Node[], innerHtml: Map<Element, string>): string {
  let html = '';
  for (const node of nodes) html += typeof node === 'string' ? escapeHtml(node) : elementHtml(node, innerHtml);
  return html;
}

function elementHtml(node: Element, innerHtml: Map<Element, string>): string {
  const inside = innerHtml.get(node) ?? treeHtml(node.children, innerHtml);
  if (!node.tag) return inside;
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const start = `<${node.tag}${attributes.join('')}>`;
  return VOID_TAGS.has(node.tag) ? start : `${start}${inside}</${node.tag}>`;
}

const BREAKS = /^(?:blockquote|br|dd|div|dt|figcaption|li|p|summary|td|th)$/;

/** Prints a tree for full-text search: headings with their ids, and the words below each, without code blocks. */
export function proseHtml(nodes: Node[]): string {
  let html = '';
  let words = '';
  const endParagraph = (): void => {
    const text = words.replace(/\s+/g, ' ').trim();
    if (text) html += `<p>${escapeHtml(text)}</p>`;
    words = '';
  };
  const visit = (node: Node): void => {
    if (typeof node === 'string') words += node;
    else if (headingLevel(node)) {
      endParagraph();
      html += `<${node.tag} id="${escapeHtml(node.attributes.id)}">${escapeHtml(textOf(node).trim())}</${node.tag}>`;
    } else if (node.tag !== 'pre' && node.tag !== 'button') {
      node.children.forEach(visit);
      if (BREAKS.test(node.tag)) endParagraph();
    }
  };
  nodes.forEach(visit);
  endParagraph();
  return html;
}
