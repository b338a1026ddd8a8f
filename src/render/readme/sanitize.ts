// Parses HTML into a tree of the elements and attributes that are known to be harmless. Others leave only their text.
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5';
import { element, type Element, type Node } from './tree.ts';

const words = (list: string): Set<string> => new Set(list.split(' '));

const KEPT = words(
  'a abbr b bdi blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 ' +
    'hr i img ins kbd li mark ol p pre q rp rt ruby s samp small span strong sub summary sup table tbody td tfoot ' +
    'th thead tr u ul var wbr',
);
const RENAMED = new Map([
  ['tt', 'code'],
  ['strike', 's'],
  ['center', 'div'],
  ['section', 'div'],
  ['article', 'div'],
  ['video', 'a'],
  ['audio', 'a'],
]);
/** The elements that are dropped with their content, which is not prose. */
const DROPPED = words('iframe math noembed noframes noscript script select style svg template textarea title');
const PARENTS = new Map([
  ['li', ['ol', 'ul']],
  ['dd', ['dl']],
  ['dt', ['dl']],
  ['summary', ['details']],
]);

const SIZE = /^\d{1,4}(?:%|px)?$/;
const COUNT = /^\d{1,9}$/;
const ANYTHING = /^/;
/** Each allowed attribute's values, and its elements where it is not for all. */
const ATTRIBUTES = new Map<string, [values: RegExp, tags?: Set<string>]>([
  ['align', [/^(?:left|center|right|top|middle|bottom)$/i]],
  ['valign', [/^(?:top|middle|bottom)$/i, words('td th tr')]],
  ['dir', [/^(?:ltr|rtl|auto)$/]],
  ['title', [ANYTHING]],
  ['alt', [ANYTHING, words('img')]],
  ['width', [SIZE, words('img table td th')]],
  ['height', [SIZE, words('img')]],
  ['colspan', [COUNT, words('td th')]],
  ['rowspan', [COUNT, words('td th')]],
  ['start', [COUNT, words('ol')]],
  ['open', [ANYTHING, words('details')]],
]);

/** The deepest nesting allowed. The HTML standard's parser takes quadratic time in the depth. */
const MAX_DEPTH = 200;

/** Returns the harmless part of `html` as a tree. Throws a RangeError if elements nest too deeply. */
export function sanitize(html: string): Node[] {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_DEPTH) throw new RangeError('the HTML nests too deeply');
    },
    onItemPop: (): void => void depth--,
  };
  // Children of a wrapper, unlike those of the fragment, are not moved one by one when parsing ends.
  return convertAll(parseFragment(`<document>${html}`, { treeAdapter }).childNodes, '');
}

function convertAll(nodes: Html.ChildNode[], parentTag: string): Node[] {
  return nodes.flatMap((node) => {
    if (defaultTreeAdapter.isTextNode(node)) return node.value;
    return defaultTreeAdapter.isElementNode(node) ? convert(node, parentTag) : [];
  });
}

function convert(source: Html.Element, parentTag: string): Node | Node[] {
  if (DROPPED.has(source.tagName)) return [];
  if (source.tagName === 'input') return checkbox(source);
  if (source.tagName === 'picture') return picture(source);
  const known = RENAMED.get(source.tagName) ?? source.tagName;
  if (!KEPT.has(known)) return convertAll(source.childNodes, parentTag);

  const tag = PARENTS.get(known)?.includes(parentTag) === false ? 'div' : known;
  const result = element(tag, allowedAttributes(source, tag), convertAll(source.childNodes, tag));
  if (source.tagName === 'center') result.attributes.align = 'center';
  result.anchor = attribute(source, 'id') ?? (tag === 'a' ? attribute(source, 'name') : undefined);
  if (tag === 'a' || tag === 'img') result.destination = attribute(source, source.tagName === 'a' ? 'href' : 'src');
  if (tag === 'img') result.destination ??= firstCandidate(source);
  if (tag === 'code') result.language = /^language-([\w-]+)/.exec(attribute(source, 'class') ?? '')?.[1];
  // A page can load no video or sound, so it links to them.
  if (tag === 'a' && source.tagName !== 'a') result.children = [result.destination ?? ''];
  return result;
}

function attribute(source: Html.Element, name: string): string | undefined {
  return source.attrs.find((candidate) => candidate.name === name)?.value;
}

function allowedAttributes(source: Html.Element, tag: string): Record<string, string> {
  const allowed = source.attrs.filter(({ name, value }) => {
    const [values, tags] = ATTRIBUTES.get(name) ?? [];
    return values?.test(value) && (tags?.has(tag) ?? true);
  });
  return Object.fromEntries(allowed.map(({ name, value }) => [name, value]));
}

function checkbox(source: Html.Element): Node[] {
  if (attribute(source, 'type') !== 'checkbox') return [];
  const state: Record<string, string> =
    attribute(source, 'checked') === undefined ? { 'aria-label': 'To do' } : { 'aria-label': 'Done', checked: '' };
  return [element('input', { type: 'checkbox', disabled: '', ...state }, [])];
}

/**
 * Turns a `<picture>` with a light and a dark source into two images, of which the style sheet shows one. Its media
 * queries would follow the system and not the site's theme switch.
 */
function picture(source: Html.Element): Node[] {
  const children = convertAll(source.childNodes, '');
  const image = children.find((child): child is Element => typeof child !== 'string' && child.tag === 'img');
  const dark = sourceFor(source, 'dark');
  const light = sourceFor(source, 'light');
  if (!image || (dark ?? light) === undefined) return children;
  const variant = (scheme: string, destination = image.destination): Element => ({
    ...element('img', { ...image.attributes, class: `${scheme}-only` }, []),
    destination,
  });
  return [variant('light', light), variant('dark', dark)];
}

function sourceFor(parent: Html.Element, scheme: string): string | undefined {
  const source = parent.childNodes
    .filter((child) => defaultTreeAdapter.isElementNode(child))
    .find((child) => attribute(child, 'media')?.replaceAll(' ', '') === `(prefers-color-scheme:${scheme})`);
  return source && firstCandidate(source);
}

function firstCandidate(source: Html.Element): string | undefined {
  return /[^\s,]+/.exec(attribute(source, 'srcset') ?? '')?.[0];
}
