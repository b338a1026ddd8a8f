// Says where the Markdown files are. A site of Markdown alone has one layout, and the files beside HTML pages another.
import { once } from '../../support/collections.ts';
import { modulePage, packageFolders, packageMarkdownFile, safeFolder, uniqueNames } from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import type { DocumentHost } from '../readme/in-site.ts';
import { escapeText, frontMatter } from './escape.ts';

export interface MarkdownLayout extends Pick<DocumentHost, 'guideFile' | 'readmeFile'> {
  /** A documented package's file. Part 0 is its main one. */
  fileOf(packagePath: string, part?: number): string;
  /** Whether a line of source may link to its HTML page. If not, it links to the forge. */
  linksToSourcePages: boolean;
  /** The top of a file. */
  opening(title: string, description?: string): string;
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
    opening: (title, description) => withRetraction(frontMatter({ title, description }), site),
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
    opening: (title) => withRetraction(`# ${escapeText(title)}`, site),
  };
}

/** Follows a page's opening with the notice that its version is retracted, if it is. */
function withRetraction(opening: string, { settings: { versions } }: SiteContext): string {
  if (versions?.retracted === undefined) return opening;
  const reason = escapeText(versions.retracted.replace(/\s+/g, ' '));
  return `${opening}\n\n**${escapeText(versions.current)} is retracted${reason ? `:** ${reason}` : '.**'}`;
}
