// The Markdown printer. Its input is a package's plan, or a guide or README, and its output is CommonMark in which
// users' text stays text. It makes a site of Markdown alone, and also the `index.md` files and llms.txt of an HTML site.
import type { Module } from '../../model/model.ts';
import { groupBy } from '../../support/collections.ts';
import type { Site, SiteFile, SiteFiles, SiteInput } from '../contract.ts';
import { type PackagePlan, planPackage } from '../plan/package.ts';
import { owningFolder } from '../plan/paths.ts';
import { SiteContext } from '../plan/site.ts';
import { encodePath, Links } from '../plan/urls.ts';
import {
  type DocumentHost,
  imageFiles,
  openDocument,
  openGuide,
  README_PREFIX,
  SHARED_FOLDER,
  sharedImageFiles,
} from '../readme/in-site.ts';
import type { MarkdownDocument } from '../readme/render.ts';
import { documentMarkdown } from './document.ts';
import { escapeText, link } from './escape.ts';
import { CONTENTS_FILE, layoutAlone, layoutBesideHtml, LLMS_FILE, type MarkdownLayout } from './layout.ts';
import { joinBlocks, packageItems, packageMarkdown } from './package.ts';
import { portalMarkdown } from './portal.ts';

/** A module's README or a guide, which has a file of its own. */
interface Article {
  path: string;
  title: string;
  /** A README's module, whose go.mod gives the versions of links that leave the site. */
  module?: Module;
  open(host: DocumentHost): MarkdownDocument;
}

/** Makes a site of Markdown alone, with the images that it shows. */
export function createSite(input: SiteInput): Site {
  const site = new SiteContext(input);
  const layout = layoutAlone(site);
  const owners = new Map(input.outline.packages.map(({ path }) => [layout.fileOf(path), path]));
  const contentsFile = (top: SiteFile['render']): SiteFile => ({
    path: CONTENTS_FILE,
    render: async () =>
      joinBlocks([
        Buffer.from(await top())
          .toString()
          .trimEnd(),
        ...portalMarkdown(site, layout),
        ...contents(site, layout, 'Internal packages'),
      ]),
  });
  const withoutProse = (files: SiteFile[]): SiteFiles => ({ files, prose: () => [] });
  return {
    packageFiles(pkg) {
      const [first, ...others] = packageMarkdown(planPackage(site, pkg), layout);
      const images = imageFiles([pkg.readme], site.urls.folder(pkg.path)!);
      return withoutProse([
        pkg.path === input.settings.home ? contentsFile(first.render) : first,
        ...others,
        ...images,
      ]);
    },
    summarize: () => ({}),
    sharedFiles() {
      return withoutProse([
        ...(site.hasRootPackage ? [] : [contentsFile(async () => layout.opening(site.title))]),
        ...articleFiles(site, layout),
        ...sharedImageFiles(site),
      ]);
    },
    crossPackageFiles: () => withoutProse([]),
    ownerOf: (path) =>
      path.startsWith('-/images/')
        ? site.urls.packageAt(owningFolder(path))
        : owners.get(path.replace(/@part-\d+(?=\.md$)/, '')),
  };
}

/** The Markdown beside a package's HTML page, for readers that are not browsers. */
export function markdownBesideHtml(plan: PackagePlan): SiteFile[] {
  return packageMarkdown(plan, layoutBesideHtml(plan.site));
}

/** The Markdown of an HTML site's guides and module READMEs. It shows the same image files as their pages. */
export function articlesBesideHtml(site: SiteContext): SiteFile[] {
  return articleFiles(site, layoutBesideHtml(site));
}

/** An HTML site's contents in the llms.txt format, in which a section called Optional may be skipped. */
export function llmsFile(site: SiteContext): SiteFile {
  const { outline, settings } = site;
  const root = settings.siteUrl ? settings.siteUrl + encodePath(site.base) : '';
  const modules = outline.modules.map(({ path, version }) => (version ? `${path} ${version}` : path));
  const render: SiteFile['render'] = async () =>
    joinBlocks([
      `# ${escapeText(site.title)}`,
      `> The Go API of ${escapeText(modules.join(', '))}.`,
      "Each link leads to Markdown. A package's file has its README too, and the `index.json` beside it holds the same facts as data.",
      ...contents(site, layoutBesideHtml(site), 'Optional', root),
    ]);
  return { path: LLMS_FILE, render };
}

function readmes(site: SiteContext, layout: MarkdownLayout): Article[] {
  return [...site.modules.values()].flatMap((module) => {
    const { readme, title } = module;
    if (!readme) return [];
    const options = { module, folder: SHARED_FOLDER, idPrefix: README_PREFIX, topHeading: 2 };
    const open: Article['open'] = (host) => openDocument(host, readme, options);
    return { path: layout.readmeFile(module), title: `README of ${title}`, module, open };
  });
}

function guides(site: SiteContext, layout: MarkdownLayout): Article[] {
  return site.guides.map((guide) => ({
    path: layout.guideFile(guide),
    title: guide.title,
    open: (host) => openGuide(host, guide),
  }));
}

function articleFiles(site: SiteContext, layout: MarkdownLayout): SiteFile[] {
  return [...readmes(site, layout), ...guides(site, layout)].map(({ path, title, module, open }) => ({
    path,
    async render() {
      const links = new Links(site.urls, path, { module: module?.path, fileOf: layout.fileOf });
      return joinBlocks([layout.opening(title, module), ...documentMarkdown(open({ ...layout, site, links }))]);
    },
  }));
}

/** Lists every file, for one at the site's root. */
function contents(site: SiteContext, layout: MarkdownLayout, internalTitle: string, root = ''): string[] {
  const byVisibility = groupBy(site.outline.packages, ({ visibility }): string => visibility);
  const packages = (visibility: string): string =>
    packageItems(byVisibility.get(visibility) ?? [], (path) => root + encodePath(layout.fileOf(path)));
  const articles = (list: Article[]): string =>
    list.map(({ path, title }) => `- ${link(escapeText(title), root + encodePath(path))}`).join('\n');
  const lists = {
    READMEs: articles(readmes(site, layout)),
    Guides: articles(guides(site, layout)),
    Packages: packages('public'),
    Commands: packages('command'),
    [internalTitle]: packages('internal'),
  };
  return Object.entries(lists).flatMap(([title, items]) => (items ? [`## ${title}`, items] : []));
}
