// Renders GitHub's alerts, and repairs authors' HTML so that it works with a keyboard and a screen reader.
import { element, type Element, type Node, spokenText } from './tree.ts';

const ALERT_MARK = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

export function improveStructure(node: Element): void {
  if (node.tag === 'blockquote') makeAlert(node);
  else if (node.tag === 'ul' || node.tag === 'ol') wrapStrays(node);
  else if (node.tag === 'dl' && !hasTermsWithDefinitions(node)) flattenDefinitions(node);
  // These scroll sideways, which a keyboard can do only to what takes the focus.
  else if (node.tag === 'pre' || node.tag === 'table') node.attributes.tabindex = '0';
  else if (node.tag === 'th' && !spokenText(node).trim()) node.tag = 'td';
  else if (node.tag === 'summary' && !spokenText(node).trim()) node.children.push('Details');
}

/** Wraps a code block, in place, with the button that the page's script makes work. */
export function addCopyButton(block: Element): void {
  const button = element('button', { class: 'copy', type: 'button' }, ['Copy']);
  Object.assign(block, element('div', { class: 'copyable' }, [{ ...block }, button]));
}

function isBlank(node: Node): boolean {
  return typeof node === 'string' && !node.trim();
}

function tagOf(node: Node): string | undefined {
  return typeof node === 'string' ? undefined : node.tag;
}

function makeAlert(quote: Element): void {
  const paragraph = quote.children.find((child) => !isBlank(child));
  if (typeof paragraph !== 'object' || paragraph.tag !== 'p') return;
  const [opening] = paragraph.children;
  const mark = typeof opening === 'string' ? ALERT_MARK.exec(opening) : null;
  if (!mark) return;
  paragraph.children[0] = mark.input.slice(mark[0].length);
  if (paragraph.children[0] === '' && tagOf(paragraph.children[1] ?? '') === 'br') paragraph.children.splice(1, 1);
  if (paragraph.children.every(isBlank)) paragraph.tag = '';

  const kind = mark[1].toLowerCase();
  quote.tag = 'div';
  Object.assign(quote.attributes, { class: `alert alert-${kind}`, role: 'note' });
  quote.children.unshift(element('p', { class: 'alert-title' }, [kind[0].toUpperCase() + kind.slice(1)]));
}

/** Moves a list's other children into the item before them, since a list may hold only items. */
function wrapStrays(list: Element): void {
  const items: Element[] = [];
  for (const child of list.children) {
    if (typeof child !== 'string' && child.tag === 'li') items.push(child);
    else if (items.length > 0) items.at(-1)!.children.push(child);
    else if (!isBlank(child)) items.push(element('li', {}, [child]));
  }
  list.children = items;
}

function hasTermsWithDefinitions(list: Element): boolean {
  const tags = list.children.filter((child) => !isBlank(child)).map(tagOf);
  return tags[0] === 'dt' && tags.at(-1) === 'dd' && tags.every((tag) => tag === 'dt' || tag === 'dd');
}

function flattenDefinitions(list: Element): void {
  for (const node of [list, ...list.children]) {
    if (typeof node !== 'string' && /^d[ltd]$/.test(node.tag)) node.tag = 'div';
  }
}
