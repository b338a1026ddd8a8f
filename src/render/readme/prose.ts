import { escapeHtml } from '../highlight/escape.ts';
import { headingLevel, textOf, type Node } from './tree.ts';

const BREAKS = /^(?:blockquote|br|dd|div|dt|figcaption|li|p|summary|td|th)$/;

/** For full-text search: headings with their ids, and the words below each. Code blocks are left out. */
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
    } else if (node.tag !== 'pre') {
      node.children.forEach(visit);
      if (BREAKS.test(node.tag)) endParagraph();
    }
  };
  nodes.forEach(visit);
  endParagraph();
  return html;
}
