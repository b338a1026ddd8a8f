// Opens authors' Markdown for a page, and decides where its links and images lead.
import { posix } from 'node:path';
import { type Id, makeId } from '../../../model/id.ts';
import type { MarkdownFile } from '../../../model/prose.ts';
import { isStandardPackage } from '../../../model/upgrade.ts';
import type { SiteFile } from '../../contract.ts';
import { rawFileUrl } from '../../plan/forge.ts';
import { isFolderPage } from '../../plan/guides.ts';
import { HOME_PAGE, packageFile } from '../../plan/paths.ts';
import type { SiteContext, SiteModule } from '../../plan/site.ts';
import { forgeUrl } from '../../plan/sources.ts';
import { markdownImages } from '../../readme/images.ts';
import { documentedPackage } from '../../readme/links.ts';
import { type FileLink, type MarkdownDocument, parseMarkdown } from '../../readme/render.ts';
import type { PackagePage, Page, TocItem } from './page.ts';

/** The folder for the images of documents that belong to no package. No package has it. */
export const SHARED_FOLDER = '-';

const LONGEST_DOCUMENT = 400_000;

const README_PREFIX = 'readme-';

/** The module and package that a document belongs to. */
export interface DocumentOwner {
  module: SiteModule | undefined;
  /** The folder of the package that brings its images. */
  folder: string;
}

interface DocumentOptions extends DocumentOwner {
  idPrefix: string;
  topHeading: number;
  title?: string;
  /** The names that it links to and that do not exist. */
  missing?: Id[];
}

export function openMarkdown(page: Page, markdown: MarkdownFile, options: DocumentOptions): MarkdownDocument {
  const { module, folder, missing, ...rest } = options;
  const { text } = markdown;
  const shown =
    text.length > LONGEST_DOCUMENT ? `${text.slice(0, LONGEST_DOCUMENT)}\n\n(The rest is too long to show.)` : text;
  return parseMarkdown(
    { ...markdown, text: shown },
    {
      ...rest,
      moduleFolder: module && folderOf(module),
      copyButtons: true,
      forgeImageUrl: (path) => module && forgeImageUrl(module, path),
      remoteImages: page.site.settings.remoteImages,
      linkToFile: (path) => linkToFile(page, module, path),
      linkToName: (qualifier, name) => {
        const path = packageNamed(page.site, qualifier, name);
        if (path && name && missing?.includes(makeId(path, name))) return undefined;
        return path && page.links.package(path, name);
      },
      imageUrl: (fileName) => page.links.file(packageFile('images', folder, fileName)),
    },
  );
}

export function openPackageReadme(page: PackagePage, readme: MarkdownFile): MarkdownDocument {
  const { pkg, module, folder } = page.plan;
  // At the site's root, the main module's README is on the same page.
  const idPrefix = page.path === HOME_PAGE && page.site.mainModule?.readme ? `pkg-${README_PREFIX}` : README_PREFIX;
  return openMarkdown(page, readme, { module, folder, idPrefix, topHeading: 3, title: pkg.name });
}

export function openModuleReadme(page: Page, module: SiteModule): MarkdownDocument | undefined {
  const options = { module, folder: SHARED_FOLDER, idPrefix: README_PREFIX, topHeading: 3 };
  return (
    module.readme &&
    openMarkdown(page, module.readme, {
      ...options,
      title: module.path
        .replace(/\/v\d+$/, '')
        .split('/')
        .at(-1),
    })
  );
}

export function imageFiles(documents: (MarkdownFile | undefined)[], folder: string): SiteFile[] {
  const images = documents.flatMap((markdown) => (markdown?.images ? markdownImages(markdown) : []));
  const distinct = new Map(images.map(({ fileName, bytes }) => [fileName, bytes]));
  return [...distinct].map(([name, bytes]) => ({
    path: packageFile('images', folder, name),
    render: async () => bytes,
  }));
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

/** A module's folder below the top of its repository, or else of the documented modules. */
function folderOf({ repositoryFolder, directory }: SiteModule): string {
  return repositoryFolder ?? directory ?? '';
}

function forgeImageUrl(module: SiteModule, path: string): string | undefined {
  const url = posix.join(folderOf(module), path).startsWith('..') ? undefined : forgeUrl(module, path);
  return url && URL.canParse(url) ? rawFileUrl(new URL(url)) : undefined;
}

/** Where a link leads: to the page that shows the file or folder, in any module of the site, or else to the forge. */
function linkToFile(page: Page, module: SiteModule | undefined, path: string): FileLink | undefined {
  const { site, links } = page;
  const guide =
    site.guides.find(({ markdown }) => markdown.file === path) ??
    site.guides.find(({ slug, markdown }) => isFolderPage(slug) && posix.dirname(markdown.file) === path);
  if (guide) return { url: links.file(guide.page), inSite: true, shows: { markdown: guide.markdown, idPrefix: '' } };
  if (!module) return undefined;
  // The innermost module that holds the file is tried first.
  const owners = [...site.modules.values()]
    .filter((other) => other === module || folderOf(other) !== folderOf(module))
    .map((owner) => ({ owner, file: posix.relative(`/${folderOf(owner)}`, `/${posix.join(folderOf(module), path)}`) }))
    .filter(({ file }) => !file.startsWith('..') && !posix.join(folderOf(module), path).startsWith('..'))
    .sort((a, b) => a.file.length - b.file.length);
  for (const { owner, file } of owners) {
    if (file === owner.readme?.file)
      return { url: links.file(owner.page), inSite: true, shows: { markdown: owner.readme, idPrefix: README_PREFIX } };
    const directory = file.replace(/(^|\/)readme\.md$/i, '');
    const packagePath = posix.join(owner.path === 'std' ? '' : owner.path, directory).replace(/\/$/, '');
    if (site.tree.node(packagePath)) return { url: links.package(packagePath)!, inSite: true };
    if (file === '' && owner !== module) return { url: links.file(owner.page), inSite: true };
  }
  const url = forgeUrl(module, path);
  return url === undefined ? undefined : { url, inSite: false };
}

/** The package that `[qualifier.name]` means. A document has no imports, so the site's own packages come first. */
function packageNamed(site: SiteContext, qualifier: string, name: string | undefined): string | undefined {
  const own = documentedPackage(site.outline.packages, qualifier);
  if (own) return own;
  const isOutside = qualifier.includes('/') || (name !== undefined && isStandardPackage(site.outline, qualifier));
  return isOutside ? qualifier : undefined;
}
