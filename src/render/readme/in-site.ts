// Opens authors' Markdown for a file of the site, and decides where its links and images lead. Both printers use it.
import { posix } from 'node:path';
import { type Id, makeId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { MarkdownFile } from '../../model/prose.ts';
import { isStandardPackage } from '../../model/upgrade.ts';
import type { SiteFile } from '../contract.ts';
import { rawFileUrl } from '../plan/forge.ts';
import { isFolderPage, type SiteGuide } from '../plan/guides.ts';
import { packageFile } from '../plan/paths.ts';
import type { SiteContext, SiteModule } from '../plan/site.ts';
import { forgeUrl } from '../plan/sources.ts';
import type { Links } from '../plan/urls.ts';
import { markdownImages } from './images.ts';
import { documentedPackage } from './links.ts';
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

export interface DocumentOptions extends DocumentOwner, Pick<SiteGuide, 'examples'> {
  idPrefix: string;
  topHeading: number;
  title?: string;
  /** The names that it links to and that do not exist. */
  missing?: Id[];
}

export function openDocument(host: DocumentHost, markdown: MarkdownFile, options: DocumentOptions): MarkdownDocument {
  const { site, links, copyButtons } = host;
  const { module, folder, missing, ...rest } = options;
  const { text } = markdown;
  const shown =
    text.length > LONGEST_DOCUMENT ? `${text.slice(0, LONGEST_DOCUMENT)}\n\n(The rest is too long to show.)` : text;
  return parseMarkdown(
    { ...markdown, text: shown },
    {
      ...rest,
      moduleFolder: module && folderOf(module),
      copyButtons,
      forgeImageUrl: (path) => module && forgeImageUrl(module, path),
      remoteImages: site.settings.remoteImages,
      linkToFile: (path) => linkToFile(host, module, path),
      linkToName: (qualifier, name) => {
        const path = packageNamed(site, qualifier, name);
        if (path && name && missing?.includes(makeId(path, name))) return undefined;
        return path && links.package(path, name);
      },
      linkToSymbol: (id) => links.symbol(id),
      imageUrl: (fileName) => links.file(packageFile('images', folder, fileName)),
    },
  );
}

export function openGuide(host: DocumentHost, guide: SiteGuide): MarkdownDocument {
  const { markdown, title, missing, examples } = guide;
  const { isPortal, mainModule, modules } = host.site;
  // A portal's guides are often in none of its repositories.
  const module = isPortal ? modules.get(guide.module ?? '') : (mainModule ?? modules.values().next().value);
  return openDocument(host, markdown, {
    module,
    folder: SHARED_FOLDER,
    idPrefix: '',
    topHeading: 2,
    title,
    missing,
    examples,
  });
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
function folderOf({ repositoryFolder, directory }: SiteModule): string {
  return repositoryFolder ?? directory ?? '';
}

function forgeImageUrl(module: SiteModule, path: string): string | undefined {
  const url = posix.join(folderOf(module), path).startsWith('..') ? undefined : forgeUrl(module, path);
  return url && URL.canParse(url) ? rawFileUrl(new URL(url)) : undefined;
}

/** Where a link leads: to the page that shows the file or folder, in any module of the site, or else to the forge. */
function linkToFile(host: DocumentHost, module: SiteModule | undefined, path: string): FileLink | undefined {
  const { site, links, guideFile, readmeFile } = host;
  // In a portal, a path means nothing outside its own repository.
  const guides = site.isPortal ? site.guides.filter((it) => it.module === module?.path) : site.guides;
  const guide =
    guides.find(({ markdown }) => markdown.file === path) ??
    guides.find(({ slug, markdown }) => isFolderPage(slug) && posix.dirname(markdown.file) === path);
  if (guide)
    return { url: links.file(guideFile(guide)), inSite: true, shows: { markdown: guide.markdown, idPrefix: '' } };
  if (!module) return undefined;
  // The innermost module that holds the file is tried first.
  const owners = [...site.modules.values()]
    .filter((other) => other.repository?.directory === module.repository?.directory)
    .filter((other) => other === module || folderOf(other) !== folderOf(module))
    .map((owner) => ({ owner, file: posix.relative(`/${folderOf(owner)}`, `/${posix.join(folderOf(module), path)}`) }))
    .filter(({ file }) => !file.startsWith('..') && !posix.join(folderOf(module), path).startsWith('..'))
    .sort((a, b) => a.file.length - b.file.length);
  for (const { owner, file } of owners) {
    if (file === owner.readme?.file)
      return {
        url: links.file(readmeFile(owner)),
        inSite: true,
        shows: { markdown: owner.readme, idPrefix: README_PREFIX },
      };
    const directory = file.replace(/(^|\/)readme\.md$/i, '');
    const packagePath = posix.join(owner.path === 'std' ? '' : owner.path, directory).replace(/\/$/, '');
    if (site.tree.package(packagePath)) return { url: links.package(packagePath)!, inSite: true };
    if (file === '' && owner !== module) return { url: links.file(readmeFile(owner)), inSite: true };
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
