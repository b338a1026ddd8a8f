// Opens authors' Markdown for an HTML page.
import type { MarkdownFile } from '../../../model/prose.ts';
import { getOrCreate } from '../../../support/collections.ts';
import { HOME_PAGE } from '../../plan/paths.ts';
import type { SiteModule } from '../../plan/site.ts';
import {
  type DocumentHost,
  type DocumentOptions,
  openDocument,
  README_PREFIX,
  SHARED_FOLDER,
} from '../../readme/in-site.ts';
import type { MarkdownDocument } from '../../readme/render.ts';
import type { PackagePage, Page, TocItem } from './page.ts';

export function hostOf({ site, links }: Page): DocumentHost {
  return { site, links, copyButtons: true, guideFile: ({ page }) => page, readmeFile: ({ page }) => page };
}

export function openMarkdown(page: Page, markdown: MarkdownFile, options: DocumentOptions): MarkdownDocument {
  return openDocument(hostOf(page), markdown, options);
}

export function openPackageReadme(page: PackagePage, readme: MarkdownFile): MarkdownDocument {
  const { pkg, module, folder } = page.plan;
  // At the site's root, the main module's README is on the same page.
  const idPrefix = page.path === HOME_PAGE && page.site.mainModule?.readme ? `pkg-${README_PREFIX}` : README_PREFIX;
  return openMarkdown(page, readme, { module, folder, idPrefix, topHeading: 3, title: pkg.name });
}

const moduleReadmes = new WeakMap<SiteModule, MarkdownDocument>();

/** `page` is the module's. That page and its prose for search come from one parse, unless a package shares the page. */
export function openModuleReadme(page: Page, module: SiteModule): MarkdownDocument | undefined {
  const { readme, path } = module;
  if (!readme) return undefined;
  const title = path
    .replace(/\/v\d+$/, '')
    .split('/')
    .at(-1);
  const options = { module, folder: SHARED_FOLDER, idPrefix: README_PREFIX, topHeading: 3, title };
  if (page.packagePath !== undefined) return openMarkdown(page, readme, options);
  return getOrCreate(moduleReadmes, module, () => openMarkdown(page, readme, options));
}

/** Nests a document's headings two deep. A lone heading above all the others is its title, and is left out. */
export function headingsToc(headings: MarkdownDocument['headings'], topLevel = headings[0]?.level): TocItem[] {
  const hasTitle = headings.length > 1 && headings.slice(1).every(({ level }) => level > topLevel);
  const top = hasTitle ? topLevel + 1 : topLevel;
  const items: TocItem[] = [];
  for (const { level, text, id } of headings) {
    const parent = items.at(-1);
    if (level === top) items.push({ title: text, anchor: id });
    else if (level === top + 1 && parent) (parent.children ??= []).push({ title: text, anchor: id });
  }
  return items;
}
