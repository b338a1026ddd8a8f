// The home page, and the page of each module where a site has several.
import type { PackageSummary } from '../../../model/model.ts';
import { cutByWeight, groupBy } from '../../../support/collections.ts';
import type { ProseRecord, SiteFile } from '../../contract.ts';
import { HOME_PAGE } from '../../plan/paths.ts';
import type { SiteContext, SiteModule } from '../../plan/site.ts';
import { comparePaths } from '../../plan/tree.ts';
import type { MarkdownDocument } from '../../readme/render.ts';
import { pageProse } from '../../search/prose.ts';
import { headingOutline, openMarkdown, README_PREFIX, SHARED_FOLDER } from '../documents.ts';
import { type Content, link, markup } from '../markup/markup.ts';
import { packageRows, rowWeight } from '../markup/packages.ts';
import { fold } from '../markup/relations.ts';
import { shortened } from '../markup/words.ts';
import { type Draft, type NavLink, Page, type Section } from '../page.ts';
import { pagedFiles } from '../render.ts';

export interface HomeProps {
  page: Page;
  title: string;
  /** The module that the page is about, if it is about one. */
  module: SiteModule | undefined;
  packageCount: number;
  parts: NavLink[];
  sections: Section[];
}

const ROWS_LIMIT = 1_200_000;
const LONGEST_LICENSE = 100_000;
const MOST_OPEN_INTERNAL = 12;

export function homePages(site: SiteContext): SiteFile[] {
  const modules = [...site.modules.values()];
  const own = modules.filter(({ page }) => page !== HOME_PAGE);
  return [
    ...listingPages(site, HOME_PAGE, site.title, modules, site.mainModule),
    ...own.flatMap((module) => listingPages(site, module.page, module.title, [module], module)),
  ];
}

export function homeProse(site: SiteContext): ProseRecord[] {
  return [...site.modules.values()].flatMap((module) => {
    const readme = openReadme(new Page(site, module.page), module);
    return readme ? [pageProse(module.page, `README of ${module.title}`, readme.proseHtml())] : [];
  });
}

function listingPages(
  site: SiteContext,
  firstPage: string,
  title: string,
  modules: SiteModule[],
  about?: SiteModule,
): SiteFile[] {
  const packages = modules.flatMap((module) => module.packages.toSorted((a, b) => comparePaths(a.path, b.path)));
  const runs = cutByWeight(packages, rowWeight, ROWS_LIMIT);
  return pagedFiles(firstPage, 'home', runs, async (path, run, parts): Promise<HomeProps> => {
    const page = new Page(site, path, { module: about?.path });
    const drafts = modules.length > 1 ? moduleSections(page, run) : [packagesSection(page, run)];
    if (about && path === firstPage) drafts.push(...documentSections(page, about));
    const module = modules.length === 1 ? about : undefined;
    return { page, title, module, packageCount: packages.length, parts, sections: await page.sections(drafts) };
  });
}

function packagesSection(page: Page, packages: PackageSummary[]): Draft {
  return { text: 'Packages', anchor: 'packages', content: packagesHtml(page, packages) };
}

function moduleSections(page: Page, packages: PackageSummary[]): Draft[] {
  return [...groupBy(packages, (pkg) => page.site.moduleOf(pkg))].map(([module, own]) => {
    const links = markup`
      <ul class="facts">
        <li>${link(page.links.file(module.page), 'About this module')}</li>
        <li>${link(page.links.file(module.surfacePage), 'Surface')}</li>
      </ul>`;
    return { text: module.title, anchor: `module-${module.path}`, content: [links, packagesHtml(page, own)] };
  });
}

function packagesHtml(page: Page, packages: PackageSummary[]): Content {
  const groups = groupBy(packages, ({ visibility }) => visibility);
  const [open, commands, internal] = [groups.get('public'), groups.get('command'), groups.get('internal')];
  const isShort = (list: PackageSummary[]): boolean => !open || list.length <= MOST_OPEN_INTERNAL;
  return [
    open && packageRows(page, open),
    commands && fold('Commands', commands.length, packageRows(page, commands), isShort(commands)),
    internal && fold('Internal packages', internal.length, packageRows(page, internal), isShort(internal)),
  ];
}

function openReadme(page: Page, module: SiteModule): MarkdownDocument | undefined {
  const options = { module, folder: SHARED_FOLDER, idPrefix: README_PREFIX, topHeading: 3 };
  return module.readme && openMarkdown(page, module.readme, { ...options, title: module.path.split('/').at(-1) });
}

function documentSections(page: Page, module: SiteModule): Draft[] {
  const drafts: Draft[] = [];
  const readme = openReadme(page, module);
  if (readme) {
    const content = markup`<div class="markdown">${page.later(readme.html())}</div>`;
    drafts.push({ text: 'README', anchor: 'readme', content, children: headingOutline(readme.headings, 3) });
  }
  if (module.license) {
    const { file, text } = module.license;
    const content = markup`<details class="fold"><summary>${file}</summary><pre class="wrapped">${shortened(text, LONGEST_LICENSE)}</pre></details>`;
    drafts.push({ text: 'Licence', anchor: 'license', content });
  }
  return drafts;
}
