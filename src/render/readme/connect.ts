// Gives links and images their URLs, and the names that screen readers need.
import { element, elementsOf, spokenText, type Element, type Node } from './tree.ts';

export interface Urls {
  link(destination: string): string | undefined;
  image(destination: string): string | undefined;
}

const ONE_THEME = /#gh-(light|dark)-mode-only$/;

export function connect(nodes: Node[], urls: Urls, inLink = false): void {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.tag === 'img') connectImage(node, urls, inLink);
    else if (node.tag === 'a') connectLink(node, urls, inLink);
    // A link inside a summary would be one control inside another.
    else connect(node.children, urls, inLink || node.tag === 'summary');
  }
}

function connectLink(link: Element, urls: Urls, inLink: boolean): void {
  const href = inLink || link.destination === undefined ? undefined : urls.link(link.destination);
  connect(link.children, urls, inLink || href !== undefined);
  if (href !== undefined && nameLink(link)) link.attributes.href = href;
  else link.tag = link.attributes.id ? 'span' : '';
}

/** Says whether the link has anything to show. A badge without a description is named after its link. */
function nameLink(link: Element): boolean {
  if (spokenText(link).trim()) return true;
  const images = elementsOf(link.children).filter(({ tag }) => tag === 'img');
  for (const image of images) image.attributes.alt = shortName(link.destination!);
  return images.length > 0;
}

function connectImage(image: Element, urls: Urls, inLink: boolean): void {
  const { destination = '', attributes } = image;
  const theme = ONE_THEME.exec(destination)?.[1];
  if (theme) attributes.class = `${theme}-only`;
  const alt = attributes.alt?.trim() || (attributes.title?.trim() ?? '');
  const src = urls.image(destination);
  if (src !== undefined) {
    Object.assign(attributes, { src, alt, loading: 'lazy', referrerpolicy: 'no-referrer' });
    return;
  }
  const href = inLink ? undefined : urls.link(destination);
  const text = alt || (inLink || href !== undefined ? shortName(destination) : '');
  const kept = Object.entries({ id: attributes.id, class: attributes.class, href }).filter(([, value]) => value);
  Object.assign(image, element(href ? 'a' : 'span', Object.fromEntries(kept) as Record<string, string>, [text]));
}

function shortName(destination: string): string {
  return destination.replace(/^\w+:\/\/|\?.*/gs, '').slice(0, 80) || 'image';
}
