// Prints a tree of the menu. A small tree is on every page whole. Of a large one a page has only the lists on the way to
// itself, each cut to a window, or a site would grow with the square of its packages. client/page/menu.ts loads the rest
// when the reader asks, and without scripts each gap is a link that leads on.
import type { MenuData, MenuItem } from '../../plan/menu.ts';
import { HOME_PAGE, homeAnchor, packagePage } from '../../plan/paths.ts';
import { breakable, type Content, markup } from './markup.ts';
import type { Page } from './page.ts';
import { figure } from './words.ts';

const LARGEST_WHOLE_TREE = 60;
/** Up to this many rows that are not minor, they are all unfolded. */
const MOST_UNFOLDED = 20;
const WINDOW = 30;

export function menuHtml(page: Page, name: keyof MenuData): Content {
  const { site, links, packagePath } = page;
  const tree = site.menu()[name];
  const pageOf = (path: string): string => packagePage(site.urls.folder(path)!);
  const current = packagePath === undefined ? page.path : pageOf(packagePath);
  // A module has no row, so in a portal its pages open the menu at its first package.
  const nearby = site.isPortal && packagePath === undefined && name === 'packages' && page.module?.packages.at(0);
  const trail = tree.trail(nearby ? pageOf(nearby.path) : current);
  const isWhole = tree.counts.all <= LARGEST_WHOLE_TREE;

  /** `key` is the way to the list in the menu's data, such as `packages.3.1`. */
  function list(items: MenuItem[], key: string, isOpen: boolean): Content {
    const [start, end] = isWhole ? [0, items.length] : shownRange(items, trail, isOpen);
    const rows = items.slice(start, end).map((item, index) => row(item, `${key}.${start + index}`));
    const missing = items.length - rows.length;
    if (missing === 0) return markup`<ul>${rows}</ul>`;
    const next =
      name === 'packages' && isOpen
        ? links.file(HOME_PAGE, homeAnchor(site, HOME_PAGE, 'packages'))
        : links.file(firstPage(items[end] ?? items[0]));
    const more = markup`<li class="more"><a href="${next}">${figure(missing)} more</a></li>`;
    return markup`<ul data-menu="${key}" data-start="${start}">${rows}${more}</ul>`;
  }

  function row(item: MenuItem, key: string): Content {
    const { label, minor, children } = item;
    const kind = minor && markup` class="minor"`;
    const state = !nearby && item === trail.at(-1) && markup` aria-current="page"`;
    const anchor =
      item.page !== undefined && markup`<a href="${links.file(item.page)}"${state}${kind}>${breakable(label)}</a>`;
    if (!children) return markup`<li>${anchor}</li>`;
    const isOpen = trail.includes(item) || (!minor && tree.counts.major <= MOST_UNFOLDED);
    // A link cannot be inside a summary, so a row with a page has its marker beside the link.
    const summary = anchor
      ? markup`<summary aria-label="Below ${label}"></summary>`
      : markup`<summary${kind}>${breakable(label)}</summary>`;
    return markup`<li>${anchor}<details${isOpen && markup` open`}>${summary}${list(children, key, isOpen)}</details></li>`;
  }

  return list(tree.items, name, true);
}

/** The rows of a large tree's list that a page holds: none if it is folded, else those around the page's own. */
function shownRange(items: MenuItem[], trail: MenuItem[], isOpen: boolean): [start: number, end: number] {
  if (!isOpen) return [0, 0];
  // A link to one or two more would save no room.
  if (items.length <= WINDOW + 2) return [0, items.length];
  const position = Math.max(-1, ...trail.map((item) => items.indexOf(item)));
  const start = position < WINDOW ? 0 : Math.min(position - WINDOW / 2, items.length - WINDOW);
  return [start, start + WINDOW];
}

function firstPage({ page, children }: MenuItem): string {
  return page ?? firstPage(children![0]);
}
