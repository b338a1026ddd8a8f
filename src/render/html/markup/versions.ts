// Finds the reader's place in another version of the site.
import { getOrCreate } from '../../../support/collections.ts';
import type { VersionSettings } from '../../contract.ts';
import { CHANGES_PAGE, HOME_PAGE, ownPageKind, packageFolders, packagePage } from '../../plan/paths.ts';
import { encodePath, rootUrl } from '../../plan/urls.ts';
import type { Page } from './page.ts';

type Version = VersionSettings['all'][number];

/** The end of a module's path that names its major version: `/v2`, or `.v2` on gopkg.in. */
const MAJOR_SUFFIX = /[/.]v\d+$/;

const foldersByVersion = new WeakMap<Version, Map<string, string>>();

/** The link to the same page in another version, or else to its home page. */
export function linkToVersion(page: Page, version: Version): { url: string; keepsPlace: boolean } {
  const same = samePageIn(version, page);
  const url = page.root + rootUrl(page.site.base) + encodePath(version.base + (same ?? HOME_PAGE));
  return { url, keepsPlace: same !== undefined };
}

function samePageIn(version: Version, { site, path, packagePath, module }: Page): string | undefined {
  if (packagePath !== undefined) {
    const folders = getOrCreate(foldersByVersion, version, () => packageFolders(version.packages, site.settings.home));
    const folder = folders.get(packagePath) ?? folders.get(counterpart(packagePath, module!.path, version) ?? '');
    return folder === undefined ? undefined : packagePage(folder);
  }
  if (path === CHANGES_PAGE) return version === site.settings.versions?.all.at(-1) ? undefined : path;
  const kind = ownPageKind(path);
  // Every version has the working tree's guides.
  const isEverywhere =
    [HOME_PAGE, ...site.guides.map((guide) => guide.page)].includes(path) ||
    kind === 'rules' ||
    kind === 'help' ||
    (kind === 'rationale' && path.endsWith('/index.html'));
  return isEverywhere ? path : undefined;
}

/** The package in the same folder of another major version of a module, which may also have moved to another host. */
function counterpart(packagePath: string, modulePath: string, { packages }: Version): string | undefined {
  if (!packagePath.startsWith(modulePath)) return undefined;
  const folder = packagePath.slice(modulePath.length);
  const stem = modulePath.replace(MAJOR_SUFFIX, '');
  const stemOf = (path: string): string => path.slice(0, path.length - folder.length).replace(MAJOR_SUFFIX, '');
  const candidates = packages.filter((path) => path.endsWith(folder));
  const moved = candidates.filter((path) => stemOf(path).split('/').at(-1) === stem.split('/').at(-1));
  return candidates.find((path) => stemOf(path) === stem) ?? (moved.length === 1 ? moved[0] : undefined);
}
