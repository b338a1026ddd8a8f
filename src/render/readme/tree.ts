// The tree that sanitising leaves. Only `tag`, `attributes` and text ever reach a page.
import { escapeHtml } from '../highlight/escape.ts';

export type Node = string | Element;

export interface Element {
  /** Empty where only the children are left. */
  tag: string;
  attributes: Record<string, string>;
  children: Node[];
  /** The author's `href` or `src`, not yet checked. */
  destination?: string;
  /** The author's `id` or `name`, not yet prefixed. */
  anchor?: string;
  /** The name after a code fence. */
  language?: string;
}

export function element(tag: string, attributes: Record<string, string>, children: Node[]): Element {
  return { tag, attributes, children };
}

/** Every element, parents before their children. */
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

/** What a screen reader says: the text, with the descriptions of images. */
export function spokenText(node: Node): string {
  if (typeof node === 'string') return node;
  return node.tag === 'img' ? (node.attributes.alt ?? '') : node.children.map(spokenText).join('');
}

export function headingLevel({ tag }: Element): number | undefined {
  return /^h[1-6]$/.test(tag) ? Number(tag[1]) : undefined;
}

const VOID_TAGS = new Set(['br', 'hr', 'img', 'input', 'wbr']);

/** `insides` holds ready-made HTML for some elements, in place of their children. */
export function toHtml(nodes: Node[], insides: Map<Element, string>): string {
  let html = '';
  for (const node of nodes) html += typeof node === 'string' ? escapeHtml(node) : elementHtml(node, insides);
  return html;
}

function elementHtml(node: Element, insides: Map<Element, string>): string {
  const inside = insides.get(node) ?? toHtml(node.children, insides);
  if (!node.tag) return inside;
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const start = `<${node.tag}${attributes.join('')}>`;
  return VOID_TAGS.has(node.tag) ? start : `${start}${inside}</${node.tag}>`;
}
