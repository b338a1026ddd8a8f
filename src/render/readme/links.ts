// Turns authors' link destinations into safe URLs. A link that is unsafe or leads nowhere becomes its text.
import { posix } from 'node:path';
import type { PackageSummary } from '../../model/model.ts';
import type { MarkdownFile } from '../../model/prose.ts';
import { isStandardPackage } from '../../model/upgrade.ts';
import type { Outline } from '../../model/view.ts';
import { fragment as urlFragment, safeUrl } from '../plan/urls.ts';
import { Anchors } from './anchors.ts';
import { readMarkdown } from './read.ts';
import { element, type Element, elementsOf, type Node, spokenText } from './tree.ts';

export interface FileLinkOptions {
  /** The module's folder in its repository, whose top a leading slash means. */
  moduleFolder?: string;
  /** Returns where a file or folder can be read. `path` is relative to the module's root, and may start with `../`. */
  linkToFile(path: string): FileLink | undefined;
}

export interface FileLink {
  url: string;
  inSite: boolean;
  /** The Markdown that a page of the site shows, so that a link to one of its headings can be kept. */
  shows?: { markdown: MarkdownFile; idPrefix: string };
}

/** Returns the URL for an `href` that is written in `file`, whose own ids are `anchors`. */
export function linkUrl(written: string, file: string, anchors: Anchors, options: FileLinkOptions): string | undefined {
  const destination = destinationOf(written, file, options.moduleFolder);
  if (destination?.kind !== 'local') return destination && safeUrl(destination.url.href);
  const { path, fragment } = destination;
  if (path === file && (fragment || /^#?$/.test(written))) return urlFragment(anchors.idFor(fragment)) || undefined;
  const link = options.linkToFile(path);
  if (!link || !fragment) return link?.url;
  const id = link.inSite ? link.shows && idIn(link.shows.markdown, link.shows.idPrefix, fragment) : fragment;
  return id ? link.url.replace(/#.*/, '') + urlFragment(id) : link.url;
}

const anchorsByFile = new WeakMap<MarkdownFile, Anchors>();

function idIn(markdown: MarkdownFile, idPrefix: string, fragment: string): string | undefined {
  let anchors = anchorsByFile.get(markdown);
  if (!anchors) {
    anchors = new Anchors(elementsOf(readMarkdown(markdown.text)), { idPrefix: '', topHeading: 1 });
    anchorsByFile.set(markdown, anchors);
  }
  const id = anchors.idFor(fragment);
  return id && idPrefix + id;
}

type Destination =
  | { kind: 'remote'; url: URL }
  /** `path` is relative to the module's root. `fragment` is decoded, and empty where there is none. */
  | { kind: 'local'; path: string; fragment: string };

const PARTS = /^([^?#]*)[^#]*#?(.*)$/s;

/** Parses an `href` or `src` that is written in the file `from`. */
export function destinationOf(written: string, from: string, moduleFolder = ''): Destination | undefined {
  const text = written.trim();
  const absolute = text.startsWith('//') ? `https:${text}` : text;
  if (URL.canParse(absolute)) return { kind: 'remote', url: new URL(absolute) };
  const [, encodedPath, fragment] = PARTS.exec(text)!;
  if (/^[^/]*:/.test(encodedPath)) return undefined;
  return { kind: 'local', path: resolvePath(decode(encodedPath), from, moduleFolder), fragment: decode(fragment) };
}

function resolvePath(path: string, from: string, moduleFolder: string): string {
  if (!path) return from;
  if (moduleFolder && path.startsWith('/')) return posix.relative(`/${moduleFolder}`, path);
  const joined = posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A lone percent sign stands for itself.
    return text;
  }
}

export interface UrlResolver {
  link(destination: string): string | undefined;
  image(destination: string): string | undefined;
}

const ONE_THEME = /#gh-(light|dark)-mode-only$/;

/** Gives links and images their URLs, and the names that screen readers need. */
export function applyUrls(nodes: Node[], urls: UrlResolver, inLink = false): void {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.tag === 'img') applyImageUrl(node, urls, inLink);
    else if (node.tag === 'a') applyLinkUrl(node, urls, inLink);
    // A link inside a summary would be one control inside another.
    else applyUrls(node.children, urls, inLink || node.tag === 'summary');
  }
}

function applyLinkUrl(link: Element, urls: UrlResolver, inLink: boolean): void {
  const href = inLink || link.destination === undefined ? undefined : urls.link(link.destination);
  applyUrls(link.children, urls, inLink || href !== undefined);
  if (href !== undefined && nameLink(link)) link.attributes.href = href;
  else link.tag = link.attributes.id ? 'span' : '';
}

/** Names a link's images after it if it has no other text, and reports whether it has anything to show. */
function nameLink(link: Element): boolean {
  if (spokenText(link).trim()) return true;
  const images = elementsOf(link.children).filter(({ tag }) => tag === 'img');
  for (const image of images) image.attributes.alt = shortName(link.destination!);
  return images.length > 0;
}

function applyImageUrl(image: Element, urls: UrlResolver, inLink: boolean): void {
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

/** Finds the documented package that the qualifier of `[qualifier.Name]` means: by its path, else by its name. */
export function documentedPackage(packages: PackageSummary[], qualifier: string): string | undefined {
  const named = packages.filter(({ name }) => name === qualifier);
  const exact = packages.find(({ path }) => path === qualifier);
  return (exact ?? named.find(({ visibility }) => visibility === 'public') ?? named[0])?.path;
}

/** The package that `[qualifier.name]` means. A document has no imports, so the site's own packages come first. */
export function packageNamed(outline: Outline, qualifier: string, name: string | undefined): string | undefined {
  const own = documentedPackage(outline.packages, qualifier);
  if (own) return own;
  const isOutside = qualifier.includes('/') || (name !== undefined && isStandardPackage(outline, qualifier));
  return isOutside ? qualifier : undefined;
}
