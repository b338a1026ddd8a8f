// The links around every page. Each list is capped, or a site would grow with the square of its packages.
import { getOrCreate } from '../../../support/collections.ts';
import type { VersionSettings } from '../../contract.ts';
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
import type { SiteModule } from '../../plan/site.ts';
import type { TreeNode } from '../../plan/tree.ts';
import { fragment } from '../../plan/urls.ts';
import { type Content, link, markup } from './markup.ts';
import type { NavLink, Page, TocItem } from './page.ts';
import { figure } from './words.ts';

const MOST_NEIGHBOURS = 24;
const MOST_ANCESTOR_NEIGHBOURS = 12;
const MOST_WITHOUT_PACKAGE = 30;

/** At most `count` items, with the one at `position` in the middle. */
export function around<Item>(items: Item[], position: number, count: number): Item[] {
  const start = Math.max(0, Math.min(position - Math.floor(count / 2), items.length - count));
  return items.slice(start, start + count);
}

/** The page's package with its ancestors, their neighbours and its children. */
export function packageTreeHtml(page: Page, module: SiteModule): Content {
  const current = page.packagePath === undefined ? undefined : page.site.tree.node(page.packagePath);
  const trail = new Set<TreeNode>();
  for (let node = current; node; node = node.parent) trail.add(node);

  function list(nodes: TreeNode[]): Content {
    if (nodes.length === 0) return undefined;
    const open = [...trail].find(({ siblings }) => siblings === nodes);
    let count = current ? MOST_NEIGHBOURS : MOST_WITHOUT_PACKAGE;
    if (open && open !== current) count = MOST_ANCESTOR_NEIGHBOURS;
    // A link to one or two more would save no room.
    const shown = nodes.length <= count + 2 ? nodes : around(nodes, open?.position ?? 0, count);
    const rest = nodes.length - shown.length;
    const more =
      rest > 0 && markup`<li class="more">${link(page.links.file(module.page), `${figure(rest)} more`)}</li>`;
    return markup`<ul>${shown.map(item)}${more}</ul>`;
  }

  function item(node: TreeNode): Content {
    const { pkg, label, parent, siblings, children } = node;
    const isOpen = trail.has(node) || (!parent && siblings.length === 1);
    const state = node === current && markup` aria-current="page"`;
    const kind = pkg.visibility !== 'public' && markup` class="minor"`;
    return markup`<li><a href="${page.links.package(pkg.path)}"${state}${kind}>${label}</a>${isOpen && list(children)}</li>`;
  }

  return list(page.site.tree.roots(module.path));
}

export function tocHtml(items: TocItem[]): Content {
  const rows = items.map(
    ({ title, anchor, children }) => markup`<li>${link(fragment(anchor), title)}${children && tocHtml(children)}</li>`,
  );
  return rows.length > 0 && markup`<ul>${rows}</ul>`;
}

/** The breadcrumbs from the module down to a package. A folder that holds no package has no link. */
export function packageCrumbs(page: Page, packagePath: string): NavLink[] {
  const { pkg } = page.site.tree.node(packagePath)!;
  const module = page.site.moduleOf(pkg);
  const start = packagePath.startsWith(`${module.path}/`) ? module.path.length + 1 : 0;
  const names = packagePath === module.path ? [] : packagePath.slice(start).split('/');
  const folders = names.map((text, index) => {
    const path = packagePath.slice(0, start) + names.slice(0, index + 1).join('/');
    return { text, url: page.site.tree.node(path) && page.links.package(path) };
  });
  const own = names.length === 0 ? [{ text: pkg.name, url: page.links.package(packagePath) }] : [];
  return [{ text: module.title, url: page.links.file(module.page) }, ...folders, ...own];
}

type Version = VersionSettings['all'][number];

const foldersByVersion = new WeakMap<Version, Map<string, string>>();

/** The path of the same page in another version, if that has it. */
export function samePageIn(version: Version, { site, path, packagePath }: Page): string | undefined {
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
