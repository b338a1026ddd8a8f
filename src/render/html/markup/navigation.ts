// The table of contents, the breadcrumbs and the pager of a page.
import { fragment, relativeUrl } from '../../plan/urls.ts';
import { type Content, link, markup } from './markup.ts';
import type { NavLink, Page, TocItem } from './page.ts';

export function tocHtml(items: TocItem[]): Content {
  const rows = items.map(
    ({ title, anchor, children }) => markup`<li>${link(fragment(anchor), title)}${children && tocHtml(children)}</li>`,
  );
  return rows.length > 0 && markup`<ul>${rows}</ul>`;
}

/** The breadcrumbs from the module down to a package. A folder that holds no package has no link. */
export function packageCrumbs(page: Page, packagePath: string): NavLink[] {
  const pkg = page.site.tree.package(packagePath)!;
  const module = page.site.moduleOf(pkg);
  const start = packagePath.startsWith(`${module.path}/`) ? module.path.length + 1 : 0;
  const names = packagePath === module.path ? [] : packagePath.slice(start).split('/');
  const folders = names.map((text, index) => {
    const path = packagePath.slice(0, start) + names.slice(0, index + 1).join('/');
    return { text, url: page.site.tree.package(path) && page.links.package(path) };
  });
  const own = names.length === 0 ? [{ text: pkg.name, url: page.links.package(packagePath) }] : [];
  return [{ text: module.title, url: page.links.file(module.page) }, ...folders, ...own];
}

/** The links from the page `here` to all the pages that one long list takes. */
export function pagerLinks(paths: string[], here: string): NavLink[] {
  return paths.map((path, index) => ({
    text: `Page ${index + 1}`,
    url: path === here ? undefined : relativeUrl(here, path),
  }));
}
