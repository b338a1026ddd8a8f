// The version switcher and the changes page.
import type { Change } from '../../../model/changes.ts';
import { getOrCreate, cutByWeight, groupBy } from '../../../support/collections.ts';
import type { SiteFile, VersionSettings } from '../../contract.ts';
import {
  CHANGES_PAGE,
  HELP_PAGE,
  HOME_PAGE,
  packagePage,
  RATIONALE_PAGE,
  RULES_PAGE,
  safeFolder,
  uniqueNames,
} from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import { encodePath, rootUrl } from '../../plan/urls.ts';
import { type Content, link, markup } from '../markup/markup.ts';
import { type Draft, type NavLink, Page, type Section } from '../page.ts';
import { LIST_PAGE_LIMIT, pagedFiles } from '../render.ts';

type Version = VersionSettings['all'][number];

export interface VersionLink {
  name: string;
  url: string;
  isCurrent: boolean;
  /** It leads to the same page in that version, where the reader's anchor may be too. */
  keepsPlace: boolean;
}

export interface ChangesProps {
  page: Page;
  parts: NavLink[];
  sections: Section[];
}

const foldersByVersion = new WeakMap<Version, Map<string, string>>();

export function versionLinks(page: Page): VersionLink[] {
  const { versions } = page.site.settings;
  const wholeRoot = page.root + rootUrl(page.site.base);
  return (versions?.all ?? []).map((version) => {
    const same = samePageIn(version, page);
    const url = wholeRoot + encodePath(version.base + (same ?? HOME_PAGE));
    return { name: version.name, url, isCurrent: version.name === versions?.current, keepsPlace: same !== undefined };
  });
}

function samePageIn(version: Version, { site, path, packagePath }: Page): string | undefined {
  if (packagePath !== undefined) {
    const folder = getOrCreate(foldersByVersion, version, () => uniqueNames(version.packages, safeFolder)).get(
      packagePath,
    );
    return folder && packagePage(folder);
  }
  if (path === CHANGES_PAGE) return version === site.settings.versions?.all.at(-1) ? undefined : path;
  const isEverywhere =
    [HOME_PAGE, HELP_PAGE, RATIONALE_PAGE].includes(path) || path.startsWith(RULES_PAGE.replace('index.html', ''));
  return isEverywhere ? path : undefined;
}

export function changesPages(site: SiteContext): SiteFile[] {
  const all = site.settings.versions?.changes?.changes;
  if (!all) return [];
  const ordered = all.toSorted((a, b) => Number(b.breaking) - Number(a.breaking));
  const weigh = (change: Change): number =>
    150 + 2 * (change.message.length + change.package.length + (change.symbol?.length ?? 0));
  return pagedFiles(
    CHANGES_PAGE,
    'changes',
    cutByWeight(ordered, weigh, LIST_PAGE_LIMIT),
    async (path, changes, parts): Promise<ChangesProps> => {
      const page = new Page(site, path);
      const drafts = [...groupBy(changes, ({ breaking }) => breaking)].map(([breaking, own]): Draft => ({
        text: breaking ? 'Breaking changes' : 'Compatible changes',
        anchor: breaking ? 'breaking' : 'compatible',
        content: changesHtml(page, own),
      }));
      return { page, parts, sections: await page.sections(drafts) };
    },
  );
}

function changesHtml(page: Page, changes: Change[]): Content {
  return [...groupBy(changes, (change) => change.package)].map(([path, own]) => {
    const urlOf = (name?: string): string | undefined => page.site.tree.node(path) && page.links.package(path, name);
    const rows = own.map(({ kind, symbol, breaking, message }) => {
      const name = symbol && markup`<code>${link(kind === 'removed' ? undefined : urlOf(symbol), symbol)}</code> `;
      return markup`<li><span class="${breaking ? 'tag warning' : 'tag'}">${kind}</span><span>${name}${(!symbol || message !== kind) && message}</span></li>`;
    });
    return markup`<h3>${link(urlOf(), path)}</h3><ul class="changes">${rows}</ul>`;
  });
}
