// Lists the files that need only the outline and the settings: assets, home pages, guides, the help and the changes.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { once } from '../../support/collections.ts';
import type { ProseRecord, SiteFile, SiteFiles, SiteSettings } from '../contract.ts';
import { dataScript } from '../data-script.ts';
import { articlesBesideHtml, llmsFile } from '../markdown/site.ts';
import { helpNote } from '../notes/notes.ts';
import { changeRuns } from '../plan/changes.ts';
import { homeParts } from '../plan/home.ts';
import type { MenuData } from '../plan/menu.ts';
import { assetFile, CHANGES_PAGE, HELP_PAGE, HOME_PAGE, logoFile, MENU_FILE, NOT_FOUND_PAGE } from '../plan/paths.ts';
import type { SiteContext, SiteModule } from '../plan/site.ts';
import { openGuide, sharedImageFiles } from '../readme/in-site.ts';
import type { MarkdownDocument } from '../readme/render.ts';
import { pageProse } from '../search/prose.ts';
import { forwardingPages, importRootPages, linkedPages } from './addresses.ts';
import { headingsToc, hostOf, openModuleReadme } from './markup/documents.ts';
import { Page } from './markup/page.ts';
import { LIST_PAGE_LIMIT, pagedFiles, pageFile } from './page-file.ts';
import ArticleTemplate from './pages/article.astro';
import ChangesTemplate from './pages/changes.astro';
import HomeTemplate from './pages/home.astro';
import MissingTemplate from './pages/missing.astro';
import { sitemapFiles } from './sitemap.ts';

/** What the package's build makes of the `*.entry.ts` and `*.entry.css` files. */
const BUILT = ['site.css', 'theme.js', 'page.js', 'forward.js', 'search.js', 'search.css'];

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#0b6c86"/>' +
  '<path d="M16 7 6 13l10 6 10-6z" fill="#fff"/><path d="m6 19 10 6 10-6" fill="none" stroke="#fff" stroke-width="2"/></svg>';

/** A CSS colour, with nothing that could end the declaration or load a file. */
const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]*\))$/i;

export function sharedFiles(site: SiteContext): SiteFiles {
  const modules = [...site.modules.values()];
  // A guide's page and its prose for search come from one parse.
  const opened = site.guides.map((guide) => once(() => openGuide(hostOf(new Page(site, guide.page)), guide)));
  const files = [
    ...assetFiles(site.settings),
    ...homePages(site, site.title, site.mainModule),
    ...modules.flatMap((module) => (module.page === HOME_PAGE ? [] : homePages(site, module.title, module))),
    ...articlePages(site, opened),
    ...changesPages(site),
    ...hostingFiles(site),
    ...forwardingPages(site),
    ...importRootPages(site),
    menuFile(site),
    ...sharedImageFiles(site),
    ...articlesBesideHtml(site),
    llmsFile(site),
  ];
  const prose = (): ProseRecord[] => [
    ...modules.flatMap((module) => {
      const readme = openModuleReadme(new Page(site, module.page, { module: module.path }), module);
      return readme ? pageProse(module.page, `README of ${module.title}`, readme.proseHtml()) : [];
    }),
    ...site.guides.map(({ page, title }, index) => pageProse(page, title, opened[index]().proseHtml())),
    pageProse(HELP_PAGE, helpNote().title, helpNote().proseHtml),
  ];
  return { files, prose };
}

function assetFiles(settings: SiteSettings): SiteFile[] {
  const fixed = (path: string, content: string | Uint8Array): SiteFile => ({ path, render: async () => content });
  const files: SiteFile[] = BUILT.map((name) => ({
    path: assetFile(name),
    render: () => readFile(createRequire(import.meta.url).resolve(`#dist/assets/${name}`)),
  }));
  files.push(fixed(assetFile('icon.svg'), ICON));
  const logo = logoFile(settings);
  if (logo) files.push(fixed(logo, settings.logo!.bytes));
  if (settings.accent || settings.css)
    files.push(fixed(assetFile('custom.css'), accentCss(settings.accent) + (settings.css ?? '')));
  return files;
}

/** Keeps the hue, and limits the lightness in each theme so that links stay readable. */
function accentCss(accent: string | undefined): string {
  if (!accent || !COLOUR.test(accent.trim())) return '';
  const light = 'oklch(from var(--brand) min(l, 0.48) c h)';
  const dark = 'oklch(from var(--brand) max(l, 0.78) min(c, 0.13) h)';
  return `:root { --brand: ${accent}; --accent: light-dark(${light}, ${dark}); }\n`;
}

/** The home page with every package, or a nested module's page with its own. A long list takes several pages. */
function homePages(site: SiteContext, title: string, module: SiteModule | undefined): SiteFile[] {
  const parts = homeParts(site, module);
  // A package at the site's root prints the first part on its own page.
  const own = parts.filter(({ path }) => path !== HOME_PAGE || !site.hasRootPackage);
  return own.map(({ path }) =>
    pageFile(path, HomeTemplate, () => ({ page: new Page(site, path, { module: module?.path }), title, parts })),
  );
}

/** The whole menu, for the lists that a page leaves out. */
function menuFile(site: SiteContext): SiteFile {
  const data = (): MenuData => ({ guides: site.menu().guides.items, packages: site.menu().packages.items });
  return { path: MENU_FILE, render: async () => dataScript(data()) };
}

/** The pages that are one document each: the owner's guides, and the help. */
function articlePages(site: SiteContext, opened: (() => MarkdownDocument)[]): SiteFile[] {
  const guides = site.guides.map((guide, index) =>
    pageFile(guide.page, ArticleTemplate, async () => {
      const page = new Page(site, guide.page);
      const document = opened[index]();
      const neighbours = Object.entries({ Previous: site.guides[index - 1], Next: site.guides[index + 1] }).flatMap(
        ([label, other]) => (other ? { text: `${label}: ${other.title}`, url: page.links.file(other.page) } : []),
      );
      return { page, title: guide.title, toc: headingsToc(document.headings), html: await document.html(), neighbours };
    }),
  );
  const help = pageFile(HELP_PAGE, ArticleTemplate, () => {
    const page = new Page(site, HELP_PAGE);
    const { title, headings, html } = helpNote();
    return { page, title, toc: headingsToc(headings), html: html((id) => page.ruleUrl(id)) };
  });
  return [...guides, help];
}

function changesPages(site: SiteContext): SiteFile[] {
  const all = site.settings.versions?.changes;
  if (!all) return [];
  const runs = changeRuns(all, LIST_PAGE_LIMIT);
  return pagedFiles(CHANGES_PAGE, ChangesTemplate, runs, (path, changes, pager) => ({
    page: new Page(site, path),
    changes,
    pager,
  }));
}

/** The 404 page and the sitemap, which need the site's address. */
function hostingFiles(site: SiteContext): SiteFile[] {
  const { siteUrl } = site.settings;
  if (!siteUrl || site.base !== '') return [];
  // A host shows this page at whatever address was missed, so its links cannot be relative.
  const root = new URL(siteUrl, 'http://localhost').pathname;
  return [
    pageFile(NOT_FOUND_PAGE, MissingTemplate, () => ({ page: new Page(site, NOT_FOUND_PAGE, { root }) })),
    ...sitemapFiles(
      siteUrl,
      linkedPages(site).flatMap((path) => site.canonicalUrl(path) ?? []),
    ),
  ];
}
