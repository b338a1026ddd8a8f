// Lists the files that are about the site's addresses: pages that forward, and the sitemap.
import { RULE_IDS } from '../../model/rules.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { SiteFile } from '../contract.ts';
import {
  assetFile,
  CHANGES_PAGE,
  HELP_PAGE,
  HOME_PAGE,
  packagePage,
  RATIONALE_PAGE,
  rulePage,
  RULES_PAGE,
} from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import { relativeUrl } from '../plan/urls.ts';
import { markup, toHtml } from './markup/markup.ts';

/** The pages that are known from the outline, and that readers are led to. */
function linkedPages(site: SiteContext): string[] {
  const pages = new Set([
    HOME_PAGE,
    ...site.outline.packages.map(({ path }) => packagePage(site.urls.folder(path)!)),
    ...[...site.modules.values()].flatMap(({ page, surfacePage }) => [page, surfacePage]),
    ...site.guides.map(({ page }) => page),
    CHANGES_PAGE,
    RATIONALE_PAGE,
    RULES_PAGE,
    ...RULE_IDS.map(rulePage),
    HELP_PAGE,
  ]);
  return [...pages].filter((page) => site.linksTo(page));
}

export function sitemapFile(site: SiteContext): SiteFile {
  async function render(): Promise<string> {
    const urls = linkedPages(site).map(
      (path) => `<url><loc>${escapeHtml(site.canonicalUrl(path) ?? '')}</loc></url>\n`,
    );
    const opening =
      '<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
    return `${opening}\n${urls.join('')}</urlset>\n`;
  }
  return { path: 'sitemap.xml', render };
}

/** The pages at other addresses of a guide, of the main module, and of the version at the root. */
export function forwardingPages(site: SiteContext): SiteFile[] {
  const moved = [...site.modules.values(), ...site.guides].flatMap(({ page, formerPage }) =>
    formerPage ? { from: formerPage, to: page } : [],
  );
  const aliased = (site.settings.versions?.aliases ?? []).flatMap((alias) =>
    [...linkedPages(site).map((page) => ({ from: page, to: page })), ...moved].map(({ from, to }) => ({
      from: alias + from,
      to,
    })),
  );
  return [...moved, ...aliased].map(({ from, to }) => ({ path: from, render: async () => forwarder(site, from, to) }));
}

function forwarder(site: SiteContext, from: string, to: string): string | Promise<string> {
  const url = relativeUrl(from, to);
  return toHtml(markup`
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${site.title}</title>
        <link rel="canonical" href="${site.canonicalUrl(to) ?? url}">
        <script src="${relativeUrl(from, assetFile('forward.js'))}" data-to="${url}"></script>
        <noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
      </head>
      <body><main><h1>${site.title}</h1><p><a href="${url}">Go on to the page</a></p></main></body>
    </html>`);
}
