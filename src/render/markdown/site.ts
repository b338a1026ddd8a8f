// A site of Markdown alone. A package is `<import path>.md` and not `<import path>/index.md`, because Hugo takes a
// folder with an index.md for one page and hides the packages below it, and Starlight skips Hugo's `_index.md`.
import { groupBy } from '../../support/collections.ts';
import type { Site, SiteFile, SiteFiles, SiteInput } from '../contract.ts';
import { safeFolder, uniqueNames } from '../plan/paths.ts';
import { encodePath, SiteUrls } from '../plan/urls.ts';
import { frontMatter } from './escape.ts';
import { packageList, siteTitle } from './listing.ts';
import { joinBlocks, type Layout, packageMarkdown } from './package.ts';

const HOME_FILE = 'README.md';
/** Names that a forge or a generator reads as a folder's own page, and folders that look like our files. */
const RESERVED_NAME = /(?<=^|\/)(?:_?index|readme)$|\.md(?=\/|$)/gi;

export function createMarkdownSite(input: SiteInput): Site {
  const paths = input.outline.packages.map(({ path }) => path);
  const stems = uniqueNames(paths, (path) => safeFolder(path).replace(RESERVED_NAME, '$&_'));
  const owners = new Map([...stems].map(([path, stem]) => [stem, path]));
  const layout: Layout = {
    urls: new SiteUrls(input.outline, input.settings),
    fileOf: (path, part) => (stems.has(path) ? `${stems.get(path)}${part > 0 ? `@part-${part}` : ''}.md` : undefined),
    opening: (title, description) => frontMatter({ title, description }),
  };
  return {
    packageFiles: (pkg) => withoutProse(packageMarkdown(pkg, layout)),
    summarize: () => ({}),
    sharedFiles: () => withoutProse([{ path: HOME_FILE, render: async () => home(input, layout) }]),
    crossPackageFiles: () => withoutProse([]),
    ownerOf: (filePath) =>
      filePath.endsWith('.md') ? owners.get(filePath.replace(/(@part-\d+)?\.md$/, '')) : undefined,
  };
}

function withoutProse(files: SiteFile[]): SiteFiles {
  return { files, prose: () => [] };
}

function home(input: SiteInput, layout: Layout): string {
  const packages = groupBy(input.outline.packages, ({ visibility }) => visibility);
  const urlOf = (path: string): string => encodePath(layout.fileOf(path, 0) ?? '');
  return joinBlocks([
    layout.opening(siteTitle(input), ''),
    ...packageList('Packages', packages.get('public') ?? [], urlOf),
    ...packageList('Commands', packages.get('command') ?? [], urlOf),
    ...packageList('Internal packages', packages.get('internal') ?? [], urlOf),
  ]);
}
