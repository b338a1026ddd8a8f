// What a site gets once its address is known: canonical links, a sitemap and a 404 page.
import { RULE_IDS } from '../../../model/rules.ts';
import type { SiteFile } from '../../contract.ts';
import {
  HELP_PAGE,
  HOME_PAGE,
  NOT_FOUND_PAGE,
  packagePage,
  RATIONALE_PAGE,
  rulePage,
  RULES_PAGE,
} from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import { encodePath, safeUrl } from '../../plan/urls.ts';
import { markup } from '../markup/markup.ts';
import { Page } from '../page.ts';
import { pageFile } from '../render.ts';

export function canonicalUrl(site: SiteContext, path: string): string | undefined {
  const { siteUrl } = site.settings;
  if (!siteUrl || path === NOT_FOUND_PAGE) return undefined;
  return safeUrl(siteUrl + encodePath(site.base + path.replace(/(?<=^|\/)index\.html$/, '')));
}

export function hostingFiles(site: SiteContext): SiteFile[] {
  const { siteUrl } = site.settings;
  if (!siteUrl || site.base !== '') return [];
  // A host shows this page at whatever address was missed, so its links cannot be relative.
  const root = new URL(siteUrl, 'http://localhost').pathname;
  return [
    pageFile(NOT_FOUND_PAGE, 'missing', () => ({ page: new Page(site, NOT_FOUND_PAGE, { root }) })),
    { path: 'sitemap.xml', render: async () => sitemap(site) },
  ];
}

function sitemap(site: SiteContext): string {
  const pages = new Set([
    HOME_PAGE,
    ...site.outline.packages.map(({ path }) => packagePage(site.urls.folder(path)!)),
    ...[...site.modules.values()].flatMap(({ page, surfacePage }) => [page, surfacePage]),
    ...site.guides.map(({ page }) => page),
    RATIONALE_PAGE,
    RULES_PAGE,
    ...RULE_IDS.map(rulePage),
    HELP_PAGE,
  ]);
  const entries = [...pages].map((path) => [markup`<url><loc>${canonicalUrl(site, path)}</loc></url>`, '\n']);
  const urls = markup`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${'\n'}${entries}</urlset>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${urls.html}\n`;
}
