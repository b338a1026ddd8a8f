// Writes the sitemap, in the format of sitemaps.org.
import { cutByWeight } from '../../support/collections.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { SiteFile } from '../contract.ts';

/** The most URLs that the format allows in one file. */
const MOST_URLS = 50_000;

/** `sitemap.xml` lists the URLs or, if they are too many, the files beside it that do. */
export function sitemapFiles(siteUrl: string, urls: string[]): SiteFile[] {
  if (urls.length <= MOST_URLS) return [listFile('sitemap.xml', 'urlset', 'url', urls)];
  const runs = cutByWeight(urls, () => 1, MOST_URLS);
  const parts = runs.map((run, index) => listFile(`sitemap-${index + 1}.xml`, 'urlset', 'url', run));
  const partUrls = parts.map(({ path }) => siteUrl + path);
  return [listFile('sitemap.xml', 'sitemapindex', 'sitemap', partUrls), ...parts];
}

function listFile(path: string, listTag: string, itemTag: string, urls: string[]): SiteFile {
  async function render(): Promise<string> {
    const items = urls.map((url) => `<${itemTag}><loc>${escapeHtml(url)}</loc></${itemTag}>\n`);
    const opening = `<${listTag} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n${opening}\n${items.join('')}</${listTag}>\n`;
  }
  return { path, render };
}
