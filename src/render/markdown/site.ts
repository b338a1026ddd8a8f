// The Markdown printer. Its input is a package's plan, and its output is CommonMark in which users' text stays text.
// It makes a site of Markdown alone, and also the `index.md` files and llms.txt of an HTML site.
import { groupBy } from '../../support/collections.ts';
import type { Site, SiteFile, SiteFiles, SiteInput } from '../contract.ts';
import { type PackagePlan, planPackage } from '../plan/package.ts';
import { packageFolders, packageMarkdownFile, safeFolder } from '../plan/paths.ts';
import { SiteContext } from '../plan/site.ts';
import { encodePath } from '../plan/urls.ts';
import { escapeText, frontMatter } from './escape.ts';
import { joinBlocks, type MarkdownLayout, packageItems, packageMarkdown } from './package.ts';
import type { LinkTo } from './prose.ts';

/** Names that a forge or a generator reads as a folder's own page, and folders that look like our files. */
const RESERVED_NAME = /(?<=^|\/)(?:_?index|readme)$|\.md(?=\/|$)/gi;

/** The name of the file that lists the packages. A package at the site's root shares it. */
const HOME_STEM = 'README';

/**
 * Makes a site of Markdown alone. A package is `<import path>.md` and not `<import path>/index.md`, because Hugo takes a
 * folder with an index.md for one page and hides the packages below it, and Starlight skips Hugo's `_index.md`.
 */
export function createMarkdownSite(input: SiteInput): Site {
  const site = new SiteContext(input);
  const paths = input.outline.packages.map(({ path }) => path);
  const folders = packageFolders(paths, input.settings.home, (path) => safeFolder(path).replace(RESERVED_NAME, '$&_'));
  const stems = new Map([...folders].map(([path, folder]) => [path, folder || HOME_STEM]));
  const owners = new Map([...stems].map(([path, stem]) => [stem, path]));
  const layout: MarkdownLayout = {
    fileOf: (path, part) => `${stems.get(path)}${part ? `@part-${part}` : ''}.md`,
    opening: (title, description) => withRetraction(frontMatter({ title, description }), site),
  };
  const homeFile = (top: SiteFile['render']): SiteFile => ({
    path: `${HOME_STEM}.md`,
    render: async () =>
      joinBlocks([
        String(await top()).trimEnd(),
        ...packageLists(site, 'Internal packages', (path) => encodePath(layout.fileOf(path))),
      ]),
  });
  const withoutProse = (files: SiteFile[]): SiteFiles => ({ files, prose: () => [] });
  return {
    packageFiles(pkg) {
      const [first, ...others] = packageMarkdown(planPackage(site, pkg), layout);
      return withoutProse([pkg.path === input.settings.home ? homeFile(first.render) : first, ...others]);
    },
    summarize: () => ({}),
    sharedFiles: () => withoutProse(site.hasRootPackage ? [] : [homeFile(async () => layout.opening(site.title, ''))]),
    crossPackageFiles: () => withoutProse([]),
    ownerOf: (filePath) =>
      filePath.endsWith('.md') ? owners.get(filePath.replace(/(@part-\d+)?\.md$/, '')) : undefined,
  };
}

/** The Markdown beside a package's HTML page, for readers that are not browsers. */
export function markdownBesideHtml(plan: PackagePlan): SiteFile[] {
  return packageMarkdown(plan, {
    fileOf: (path, part) => packageMarkdownFile(plan.site.urls.folder(path)!, part),
    opening: (title) => withRetraction(`# ${escapeText(title)}`, plan.site),
  });
}

/** Follows a page's opening with the notice that its version is retracted, if it is. */
function withRetraction(opening: string, { settings: { versions } }: SiteContext): string {
  if (versions?.retracted === undefined) return opening;
  const reason = escapeText(versions.retracted.replace(/\s+/g, ' '));
  return `${opening}\n\n**${escapeText(versions.current)} is retracted${reason ? `:** ${reason}` : '.**'}`;
}

/** An HTML site's contents in the llms.txt format, in which a section called Optional may be skipped. */
export function llmsFile(site: SiteContext): SiteFile {
  const { outline, settings, urls } = site;
  const root = settings.siteUrl ? settings.siteUrl + encodePath(site.base) : '';
  const modules = outline.modules.map(({ path, version }) => (version ? `${path} ${version}` : path));
  const render = async (): Promise<string> =>
    joinBlocks([
      `# ${escapeText(site.title)}`,
      `> The Go API of ${escapeText(modules.join(', '))}.`,
      "Each link leads to a package's reference in Markdown. The `index.json` beside it holds the same facts as data.",
      ...packageLists(site, 'Optional', (path) => root + encodePath(packageMarkdownFile(urls.folder(path)!))),
    ]);
  return { path: 'llms.txt', render };
}

function packageLists({ outline }: SiteContext, internalTitle: string, linkTo: LinkTo): string[] {
  const packages = groupBy(outline.packages, ({ visibility }): string => visibility);
  const titles = { public: 'Packages', command: 'Commands', internal: internalTitle };
  return Object.entries(titles).flatMap(([visibility, title]) =>
    packages.has(visibility) ? [`## ${title}`, packageItems(packages.get(visibility)!, linkTo)] : [],
  );
}
