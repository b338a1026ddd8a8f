// Opens authors' Markdown for a file of the site, and decides where its links and images lead. Both printers use it.
import { posix } from 'node:path';
import { type Id, makeId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { MarkdownFile } from '../../model/prose.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { SiteFile } from '../contract.ts';
import { rawFileUrl } from '../plan/forge.ts';
import { isFolderPage, type SiteGuide } from '../plan/guides.ts';
import { packageFile } from '../plan/paths.ts';
import type { SiteContext, SiteModule } from '../plan/site.ts';
import { forgeUrl } from '../plan/sources.ts';
import type { Links } from '../plan/urls.ts';
import { markdownImages } from './images.ts';
import { packageNamed } from './links.ts';
import { type FileLink, type MarkdownDocument, parseMarkdown } from './render.ts';

/** The folder for the images of documents that belong to no package. No package has it. */
export const SHARED_FOLDER = '-';

export const README_PREFIX = 'readme-';

const LONGEST_DOCUMENT = 400_000;

/** The file that shows a document, and where its format has the other documents. */
export interface DocumentHost {
  site: SiteContext;
  links: Links;
  copyButtons?: boolean;
  guideFile(guide: SiteGuide): string;
  /** The file that has a module's README, or else lists its packages. */
  readmeFile(module: SiteModule): string;
}

/** The module and package that a document belongs to. */
export interface DocumentOwner {
  module: SiteModule | undefined;
  /** The folder of the package that brings its images. */
  folder: string;
}

export interface DocumentOptions extends DocumentOwner, Pick<SiteGuide, 'examples' | 'moduleAt'> {
  idPrefix: string;
  topHeading: number;
  title?: string;
  /** The names that it links to and that do not exist. */
  missing?: Id[];
}

export function openDocument(host: DocumentHost, markdown: MarkdownFile, options: DocumentOptions): MarkdownDocument {
  const { site, links, copyButtons } = host;
  const { module, moduleAt, folder, missing, ...rest } = options;
  const { text } = markdown;
  const shown =
    text.length > LONGEST_DOCUMENT ? `${text.slice(0, LONGEST_DOCUMENT)}\n\n(The rest is too long to show.)` : text;
  return parseMarkdown(
    { ...markdown, text: shown },
    {
      ...rest,
      moduleFolder: module && !moduleAt ? folderOf(module) : '',
      copyButtons,
      forgeImageUrl: (path) => module && forgeImageUrl(module, fromModule(path, moduleAt)),
      remoteImages: site.settings.remoteImages,
      linkToFile: (path) => linkToFile(host, module, fromModule(path, moduleAt), !moduleAt),
      linkToName: (qualifier, name) => {
        const path = packageNamed(site.outline, qualifier, name);
        if (path && name && missing?.includes(makeId(path, name))) return undefined;
        return path && links.package(path, name);
      },
      linkToSymbol: (id) => links.symbol(id),
      imageUrl: (fileName) => links.file(packageFile('images', folder, fileName)),
    },
  );
}

export function openGuide(host: DocumentHost, guide: SiteGuide): MarkdownDocument {
  const { markdown, title, missing, examples, moduleAt } = guide;
  const owner = { module: moduleOfGuide(host.site, guide), moduleAt, folder: SHARED_FOLDER };
  return openDocument(host, markdown, { ...owner, idPrefix: '', topHeading: 2, title, missing, examples });
}

/** A saved model does not say where its guides are, and a portal's are often in none of its repositories. */
function moduleOfGuide({ isPortal, mainModule, modules }: SiteContext, guide: SiteGuide): SiteModule | undefined {
  if (guide.module !== undefined && modules.has(guide.module)) return modules.get(guide.module);
  return isPortal ? undefined : (mainModule ?? modules.values().next().value);
}

/** The authors' Markdown on a package's page: its README, and its notes that are files. */
export function packageDocuments(pkg: Package): MarkdownFile[] {
  const notes = [pkg, ...(pkg.symbols?.filter(({ rationale }) => rationale) ?? [])].flatMap(
    ({ rationale = [] }) => rationale,
  );
  return [pkg.readme, ...notes.map(({ markdown }) => markdown)].filter((document) => document !== undefined);
}

/** The images of the modules' READMEs and of the guides. */
export function sharedImageFiles({ modules, guides }: SiteContext): SiteFile[] {
  const readmes = [...modules.values()].map(({ readme }) => readme);
  return imageFiles([...readmes, ...guides.map(({ markdown }) => markdown)], SHARED_FOLDER);
}

export function imageFiles(documents: (MarkdownFile | undefined)[], folder: string): SiteFile[] {
  const images = documents.flatMap((markdown) => (markdown?.images ? markdownImages(markdown) : []));
  const distinct = new Map(images.map(({ fileName, bytes }) => [fileName, bytes]));
  return [...distinct].map(([name, bytes]) => ({
    path: packageFile('images', folder, name),
    render: async () => bytes,
  }));
}

/** A module's folder below the top of its repository, or else of the documented modules. */
function folderOf(module: SiteModule | undefined): string {
  return module?.repositoryFolder ?? module?.directory ?? '';
}

/** Turns a path from a module's root into one from that top. It starts with `..` if it leads out. */
function fromTop(module: SiteModule | undefined, path: string): string {
  return posix.join(folderOf(module), path);
}

/** Turns a path from the folder that has a module at `moduleAt` into one from the module's root. */
function fromModule(path: string, moduleAt: string | undefined): string {
  if (!moduleAt) return path;
  if (path.startsWith('..')) return posix.join(moduleAt.replace(/[^/]+/g, '..'), path);
  return posix.relative(`/${moduleAt}`, `/${path}`);
}

/** Whether a path can lead from one module to another. Two that claim one folder are in different trees. */
function sharesTree(a: SiteModule | undefined, b: SiteModule | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return a.repository?.directory === b.repository?.directory && folderOf(a) !== folderOf(b);
}

function forgeImageUrl(module: SiteModule, path: string): string | undefined {
  const url = fromTop(module, path).startsWith('..') ? undefined : forgeUrl(module, path);
  return url && URL.canParse(url) ? rawFileUrl(new URL(url)) : undefined;
}

/**
 * Where a link leads: to the page that shows the file or folder, in any module of the site, or else to the forge.
 * `mayLeaveTop` keeps a path such as `../../wiki`, by which a file in a repository reaches its forge's other pages.
 */
function linkToFile(
  host: DocumentHost,
  module: SiteModule | undefined,
  path: string,
  mayLeaveTop: boolean,
): FileLink | undefined {
  const link = linkToGuide(host, module, path) ?? (module && linkIntoModule(host, module, path));
  if (link || !module) return link;
  const url = mayLeaveTop || !fromTop(module, path).startsWith('..') ? forgeUrl(module, path) : undefined;
  return url === undefined ? undefined : { url, inSite: false };
}

const guidesByPath = new WeakMap<SiteContext, Map<string, SiteGuide>>();

function linkToGuide(host: DocumentHost, module: SiteModule | undefined, path: string): FileLink | undefined {
  const { site, links, guideFile } = host;
  const guide = getOrCreate(guidesByPath, site, () => indexGuides(site)).get(fromTop(module, path));
  if (!guide || !sharesTree(moduleOfGuide(site, guide), module)) return undefined;
  return { url: links.file(guideFile(guide)), inSite: true, shows: { markdown: guide.markdown, idPrefix: '' } };
}

/** Maps the path from the top of each guide, and of each folder that has a page, to that guide. */
function indexGuides(site: SiteContext): Map<string, SiteGuide> {
  const byPath = new Map<string, SiteGuide>();
  for (const guide of site.guides) {
    const path = fromTop(moduleOfGuide(site, guide), fromModule(guide.markdown.file, guide.moduleAt));
    byPath.set(path, guide);
    if (isFolderPage(guide.slug)) getOrCreate(byPath, posix.dirname(path), () => guide);
  }
  return byPath;
}

/** The link to a module's README or to a package. The innermost module that holds the path is tried first. */
function linkIntoModule(host: DocumentHost, module: SiteModule, path: string): FileLink | undefined {
  const { site, links, readmeFile } = host;
  const target = fromTop(module, path);
  if (target.startsWith('..')) return undefined;
  const owners = [...site.modules.values()]
    .filter((other) => sharesTree(other, module))
    .map((owner) => ({ owner, file: posix.relative(`/${folderOf(owner)}`, `/${target}`) }))
    .filter(({ file }) => !file.startsWith('..'))
    .sort((a, b) => a.file.length - b.file.length);
  for (const { owner, file } of owners) {
    if (file === owner.readme?.file) {
      const shows = { markdown: owner.readme, idPrefix: README_PREFIX };
      return { url: links.file(readmeFile(owner)), inSite: true, shows };
    }
    const directory = file.replace(/(^|\/)readme\.md$/i, '');
    const packagePath = posix.join(owner.path === 'std' ? '' : owner.path, directory).replace(/\/$/, '');
    if (site.tree.package(packagePath)) return { url: links.package(packagePath)!, inSite: true };
    if (file === '' && owner !== module) return { url: links.file(readmeFile(owner)), inSite: true };
  }
  return undefined;
}
