// Follows every link of a built site without a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

const PAGE_LIMIT = 2_000_000;

const TAG = /<[a-z][a-z\d]*\s(?:"[^"]*"|[^>"])*>/g;
const ATTRIBUTE = /\s([\w:-]+)="([^"]*)"/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

function decode(html: string) {
  return html.replace(/&(?:#(\d+)|(amp|lt|gt|quot));/g, (_, code, name) =>
    code ? String.fromCodePoint(Number(code)) : ENTITIES[name],
  );
}

export function filesOf(directory: string): string[] {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(directory, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
}

export function attributesOf(html: string, ...names: string[]): string[] {
  const values: string[] = [];
  for (const [tag] of html.matchAll(TAG)) {
    for (const [, name, value] of tag.matchAll(ATTRIBUTE)) if (names.includes(name)) values.push(decode(value));
  }
  return values;
}

export function textOf(html: string): string {
  return decode(html.replace(/<(?:"[^"]*"|[^>"])*>/g, ''));
}

/** One line for each dead link or fragment, doubled id, inline script or style, and page that is too large. */
export function crawl(directory: string, base = '/base/'): string[] {
  const files = new Set(filesOf(directory));
  const pages = [...files].filter((file) => file.endsWith('.html'));
  const read = (page: string) => readFileSync(join(directory, page), 'utf8');
  const faults = new Set<string>();
  const anchors = new Map<string, Set<string>>();
  for (const page of pages) {
    const html = read(page);
    const ids = new Set<string>();
    for (const id of attributesOf(html, 'id')) {
      if (ids.has(id)) faults.add(`${page}: two of #${id}`);
      ids.add(id);
    }
    anchors.set(page, ids);
    if (Buffer.byteLength(html) > PAGE_LIMIT) faults.add(`${page}: too large`);
    if (/<style|<script(?![^>]* src=)/.test(html) || attributesOf(html, 'style').length > 0) {
      faults.add(`${page}: inline script or style`);
    }
  }
  /** A split package's first page forwards an anchor to the part that has it. */
  const hasAnchor = (page: string, anchor: string) =>
    anchors.get(page)?.has(anchor) ||
    pages.some((part) => part.replace(/part-\d+\.html$/, 'index.html') === page && anchors.get(part)!.has(anchor));
  for (const page of pages) {
    const here = `http://site${base}${page.split('/').map(encodeURIComponent).join('/')}`;
    for (const link of new Set(attributesOf(read(page), 'href', 'src'))) {
      const url = new URL(link, here);
      if (url.host !== 'site') {
        if (!/^(https?|mailto|ftp|data):$/.test(url.protocol)) faults.add(`${page}: unsafe ${link}`);
        continue;
      }
      const target = decodeURIComponent(url.pathname).slice(base.length);
      if (!url.pathname.startsWith(base) || !files.has(target)) faults.add(`${page}: dead ${link}`);
      else if (url.hash && !hasAnchor(target, decodeURIComponent(url.hash.slice(1))))
        faults.add(`${page}: no anchor ${link}`);
    }
  }
  return [...faults];
}

export function fileUrl(directory: string): string {
  return `${pathToFileURL(directory).href}/`;
}
