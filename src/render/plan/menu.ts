// Plans the two trees in the menu beside every page: the guides, and the packages of all modules.
import { getOrCreate } from '../../support/collections.ts';
import { isFolderPage, type SiteGuide, titleFromName } from './guides.ts';
import { packagePage } from './paths.ts';
import { type Place, ROLES } from './places.ts';
import { lastElement } from './tree.ts';
import type { SiteUrls } from './urls.ts';

/** A row of the menu. It is plain data, since the browser loads the rows that a page leaves out. */
export interface MenuItem {
  label: string;
  /** A folder that only holds other rows has no page. */
  page?: string;
  /** Neither it nor anything below it is a library that a new user would import. */
  minor?: true;
  children?: MenuItem[];
}

export type MenuData = Record<'guides' | 'packages', MenuItem[]>;

/** One tree of the menu, with what a page needs to find itself in it. */
export class MenuTree {
  readonly items: MenuItem[];
  /** How many rows it has, and how many of them are not minor. */
  readonly counts = { all: 0, major: 0 };
  readonly #trails = new Map<string, MenuItem[]>();

  constructor(items: MenuItem[]) {
    this.items = items;
    this.#index(items, []);
  }

  /** The rows from the top down to a page's own. It is empty if the page is not in this tree. */
  trail(page: string): MenuItem[] {
    return this.#trails.get(page) ?? [];
  }

  #index(items: MenuItem[], above: MenuItem[]): void {
    for (const item of items) {
      const trail = [...above, item];
      this.counts.all++;
      if (!item.minor) this.counts.major++;
      if (item.page) this.#trails.set(item.page, trail);
      if (item.children) this.#index(item.children, trail);
    }
  }
}

interface Folder<Value> {
  /** What has this very path. A second value is rare, and becomes a row beside the first. */
  values: Value[];
  children: Map<string, Folder<Value>>;
}

function folderTree<Value>(values: Value[], pathOf: (value: Value) => string): Folder<Value> {
  const empty = (): Folder<Value> => ({ values: [], children: new Map() });
  const top = empty();
  for (const value of values) {
    const names = pathOf(value).split('/').filter(Boolean);
    names.reduce((folder, name) => getOrCreate(folder.children, name, empty), top).values.push(value);
  }
  return top;
}

/** The top package comes first, beside the others. A prefix that all share is dropped, and a lone child joins its folder. */
export function packageMenu(places: Place[], urls: SiteUrls): MenuItem[] {
  type Ranked = { item: MenuItem; rank: number };
  const pageOf = ({ pkg }: Place): string => packagePage(urls.folder(pkg.path)!);

  function row(label: string, place: Place | undefined, below: Ranked[]): Ranked {
    const rank = Math.min(place ? ROLES.indexOf(place.role) : Infinity, below[0]?.rank ?? Infinity);
    const item: MenuItem = { label, page: place && pageOf(place) };
    if (rank > 0) item.minor = true;
    if (below.length > 0) item.children = below.map((child) => child.item);
    return { item, rank };
  }

  function rowsBelow(folder: Folder<Place>): Ranked[] {
    const rows = [...folder.children].flatMap(([name, child]) => {
      const below = rowsBelow(child);
      const [place, ...others] = child.values;
      if (!place && below.length === 1)
        return { ...below[0], item: { ...below[0].item, label: `${name}/${below[0].item.label}` } };
      return [row(name, place, below), ...others.map((other) => row(other.pkg.path, other, []))];
    });
    return rows.sort((a, b) => a.rank - b.rank);
  }

  let top = folderTree(places, ({ path }) => path);
  while (top.values.length === 0 && top.children.size === 1) [top] = top.children.values();
  const own = top.values.map((place) => ({ label: lastElement(place.pkg.path), page: pageOf(place) }));
  return [...own, ...rowsBelow(top).map(({ item }) => item)];
}

/** A folder is a row, which takes the title and the page of its own guide if it has one. */
export function guideMenu(guides: SiteGuide[]): MenuItem[] {
  const rowOf = ({ title, page }: SiteGuide): MenuItem => ({ label: title, page });
  const rowsBelow = (folder: Folder<SiteGuide>): MenuItem[] =>
    [...folder.children].map(([name, child]) => {
      const [own, ...others] = child.values;
      const children = [...others.map(rowOf), ...rowsBelow(child)];
      return { ...(own ? rowOf(own) : { label: titleFromName(name) }), ...(children.length > 0 && { children }) };
    });
  const top = folderTree(guides, ({ slug }) => (isFolderPage(slug) ? slug.replace(/[^/]+$/, '') : slug));
  return [...top.values.map(rowOf), ...rowsBelow(top)];
}
