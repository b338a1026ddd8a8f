// The path of each file of a site. Paths are relative to the site's root, with forward slashes, not URL-encoded.
import { hasPathPrefix } from '../../support/paths.ts';
import type { OwnPage, SiteSettings } from '../contract.ts';

export const HOME_PAGE = 'index.html';
export const NOT_FOUND_PAGE = '404.html';
export const HELP_PAGE = '-/help/index.html';
export const RULES_PAGE = '-/rules/index.html';
export const RATIONALE_PAGE = '-/rationale/index.html';
export const CHANGES_PAGE = '-/changes/index.html';
/** Where the home page's list of packages goes on, if a package has the root and so owns the `part-2.html` there. */
export const PACKAGE_LIST_PAGE = '-/packages/index.html';

/** A file in a package's folder. The folder of the package at the site's root is empty. */
const inFolder = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

export const packagePage = (folder: string): string => inFolder(folder, 'index.html');
export const packageModelFile = (folder: string): string => inFolder(folder, 'index.json');
export const packageMarkdownFile = (folder: string, part = 0): string =>
  inFolder(folder, `index${part ? `@${part}` : ''}.md`);
export const rulePage = (id: string): string => `-/rules/${id}/index.html`;
export const surfacePage = (moduleFolder: string): string => `-/surface/${moduleFolder}/index.html`;
export const guidePage = (guideFolder: string): string => `-/guides/${guideFolder && `${guideFolder}/`}index.html`;
export const modulePage = (moduleFolder: string): string => `-/modules/${moduleFolder}/index.html`;
export const assetFile = (name: string): string => `-/${name}`;

export const MENU_FILE = assetFile('menu.js');

/**
 * The anchor of a section of a module's page. Where a package shares that page, the plain word may be one of its
 * unexported names, and no Go name has a hyphen.
 */
export function homeAnchor(site: { hasRootPackage: boolean }, page: string, section: string): string {
  return page === HOME_PAGE && site.hasRootPackage ? `home-${section}` : section;
}

/** Which kind of our own pages a path belongs to, if any. */
export function ownPageKind(path: string): OwnPage | undefined {
  return /^-\/(surface|changes|rationale|rules|help)\//.exec(path)?.[1] as OwnPage | undefined;
}

/** The logo's path. An SVG logo has none and is inlined, since opened as a file it could run a script. */
export function logoFile({ logo }: SiteSettings): string | undefined {
  const extension = logo?.extension.replace(/^\./, '').toLowerCase();
  return extension === undefined || extension === 'svg' ? undefined : assetFile(safeName(`logo.${extension}`));
}

/** The path of one of the files that a long page is split into. `index` counts from zero. */
export function continuation(page: string, index: number): string {
  if (index === 0) return page;
  const ending = `part-${index + 1}.html`;
  return `/${page}`.endsWith('/index.html')
    ? page.slice(0, -'index.html'.length) + ending
    : page.replace(/html$/, ending);
}

const PACKAGE_AREAS = ['src', 'lists', 'images', 'parts'] as const;

/** One of the files that belong to a package but are not its page. */
export function packageFile(area: (typeof PACKAGE_AREAS)[number], folder: string, name: string): string {
  return `-/${area}/${inFolder(folder, name)}`;
}

export const partTablePath = (folder: string): string => packageFile('parts', folder, '0.js');

/** The folder of the package that a file would belong to. */
export function owningFolder(filePath: string): string {
  const area = PACKAGE_AREAS.find((name) => filePath.startsWith(`-/${name}/`));
  const path = area ? filePath.slice(`-/${area}/`.length) : filePath;
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

const LONGEST_NAME = 50;
const UNSAFE_CHARACTER = /[\p{Cc}\p{Cs}<>:"/\\|?*]|^\.|[. ]$/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** What a folder must not be called, since files of ours stand beside it. */
const OWN_FILE = /^(-|.*\.html|index(@\d+)?\.(md|json)|\d+\.js)$/i;
const OWN_ROOT_FILE = /^(cname|(llms|robots)\.txt|sitemap(-\d+)?\.xml)(?=\/|$)/i;

/** A name that every file system takes, and that stays inside its folder. */
export function safeName(name: string): string {
  const escaped = name.replace(UNSAFE_CHARACTER, (character) => `~${character.charCodeAt(0).toString(16)}`);
  const short = Buffer.byteLength(escaped) > 200 ? [...escaped].slice(0, LONGEST_NAME).join('') + '~' : escaped;
  return short === '' || WINDOWS_DEVICE.test(short) ? `~${short}` : short;
}

export function safeFolder(path: string): string {
  const names = path.split('/').map((name) => safeName(name).replace(OWN_FILE, '$&~'));
  return names.join('/').replace(OWN_ROOT_FILE, '$&~');
}

/**
 * Gives each package a folder, without the prefix `home`. The package at `home` itself has the empty one. Where a
 * package outside the prefix wants the same folder as one inside, it gives way.
 */
export function packageFolders(paths: string[], home?: string, format = safeFolder): Map<string, string> {
  if (!home) return uniqueNames(paths, format);
  const inside = new Set(paths.filter((path) => hasPathPrefix(path, home)));
  return uniqueNames([...inside, ...paths], (path) =>
    path === home ? '' : format(inside.has(path) ? path.slice(home.length + 1) : path),
  );
}

/** Gives each key a name of its own, even on file systems that ignore case and Unicode normalisation. */
export function uniqueNames(keys: Iterable<string>, format: (key: string) => string): Map<string, string> {
  const names = new Map<string, string>();
  const uses = new Map<string, number>();
  const fold = (name: string): string => name.normalize('NFD').toLowerCase();
  for (const key of keys) {
    if (names.has(key)) continue;
    const preferred = format(key);
    let count = uses.get(fold(preferred)) ?? 0;
    let name = preferred;
    while (uses.has(fold(name))) name = `${preferred}~${++count}`;
    uses.set(fold(name), 1).set(fold(preferred), Math.max(count, 1));
    names.set(key, name);
  }
  return names;
}
