// Says where the Markdown files are. A site of Markdown alone has one layout, and the files beside HTML pages another.
import type { Module } from '../../model/model.ts';
import { once } from '../../support/collections.ts';
import { moduleNotice, type Notice, versionNotice } from '../plan/notices.ts';
import { modulePage, packageFolders, packageMarkdownFile, safeFolder, uniqueNames } from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import type { DocumentHost } from '../readme/in-site.ts';
import { escapeText, frontMatter } from './escape.ts';

export interface MarkdownLayout extends Pick<DocumentHost, 'guideFile' | 'readmeFile'> {
  /** A documented package's file. Part 0 is its main one. */
  fileOf(packagePath: string, part?: number): string;
  /** Whether a line of source may link to its HTML page. If not, it links to the forge. */
  linksToSourcePages: boolean;
  /** The top of a file, with its notices. A file that belongs to no module has the main module's. */
  opening(title: string, module?: Module, description?: string): string;
}

/** The file that lists all the others, in a site of Markdown alone. A package at the site's root shares it. */
export const CONTENTS_FILE = 'README.md';
/** The file that lists them in an HTML site. */
export const LLMS_FILE = 'llms.txt';

/** Names that a forge or a generator reads as a folder's own page, and folders that look like our files. */
const RESERVED_NAME = /(?<=^|\/)(?:_?index|readme)$|\.md(?=\/|$)/gi;

/**
 * A package is `<import path>.md` and not `<import path>/index.md`, because Hugo takes a folder with an index.md for one
 * page and hides the packages below it, and Starlight skips Hugo's `_index.md`. The same goes for guides and modules.
 */
export function layoutAlone(site: SiteContext): MarkdownLayout {
  const stemOf = (path: string): string => safeFolder(path).replace(RESERVED_NAME, '$&_');
  const paths = site.outline.packages.map(({ path }) => path);
  const packages = packageFolders(paths, site.settings.home, stemOf);
  const modules = uniqueNames(site.modules.keys(), stemOf);
  const guides = uniqueNames(
    site.guides.map(({ slug }) => slug),
    stemOf,
  );
  return {
    fileOf: (path, part) => `${packages.get(path) || 'README'}${part ? `@part-${part}` : ''}.md`,
    guideFile: ({ slug }) => `-/guides/${guides.get(slug)}.md`,
    readmeFile: ({ path, readme }) => (readme ? `-/modules/${modules.get(path)}.md` : CONTENTS_FILE),
    linksToSourcePages: false,
    opening: (title, module, description) => withNotices(frontMatter({ title, description }), site, module),
  };
}

export function layoutBesideHtml(site: SiteContext): MarkdownLayout {
  const beside = (page: string): string => page.replace(/html$/, 'md');
  const modules = once(() => uniqueNames(site.modules.keys(), safeFolder));
  return {
    fileOf: (path, part) => packageMarkdownFile(site.urls.folder(path)!, part),
    guideFile: ({ page }) => beside(page),
    readmeFile: ({ path, readme }) => (readme ? beside(modulePage(modules().get(path)!)) : LLMS_FILE),
    linksToSourcePages: true,
    opening: (title, module) => withNotices(`# ${escapeText(title)}`, site, module),
  };
}

function withNotices(opening: string, site: SiteContext, module: Module | undefined): string {
  const notices = [versionNotice(site.settings), moduleNotice(module ?? site.mainModule)];
  return [opening, ...notices.flatMap((notice) => (notice ? noticeMarkdown(notice) : []))].join('\n\n');
}

function noticeMarkdown({ headline, reason }: Notice): string {
  return `**${escapeText(headline)}** ${escapeText(reason.replace(/\s+/g, ' '))}`.trimEnd();
}
