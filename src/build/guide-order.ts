// Puts guides in the order of the menu: folder by folder, each folder's own page first.
import { posix } from 'node:path';
import { compareText, groupBy } from '../support/collections.ts';
import { isFolderPage } from '../render/plan/guides.ts';

export interface Orderable {
  slug: string;
  /** From its front matter. That of a folder's own page places the folder. */
  order?: number;
}

/** The form in which an entry of `guideOrder` is compared: a slug, or a folder's path. */
export function orderKey(entry: string): string {
  return posix.normalize(entry).replace(/\.(md|markdown)$|\/$/i, '');
}

/** Within a folder, what `listed` names comes first, then what has an `order`, and then the rest by name. */
export function inMenuOrder<Guide extends Orderable>(guides: Guide[], listed: string[], folder = ''): Guide[] {
  const pages = guides.filter(({ slug }) => isFolderPage(slug) && !slug.includes('/', folder.length));
  const others = guides.filter((guide) => !pages.includes(guide));
  const children = groupBy(others, ({ slug }) => folder + slug.slice(folder.length).split('/')[0]);
  const ranked = [...children].map(([path, all]) => {
    const own = all.filter(({ slug }) => slug === path);
    const below = all.filter(({ slug }) => slug !== path);
    const ordered = [...own, ...inMenuOrder(below, listed, `${path}/`)];
    const position = listed.findIndex((entry) => entry === path || entry.startsWith(`${path}/`));
    // The `order` of any other guide in a folder counts only within that folder.
    const { slug, order } = ordered[0];
    const isOwnPage = slug === path || (isFolderPage(slug) && posix.dirname(slug) === path);
    return { path, ordered, position: position < 0 ? listed.length : position, order: isOwnPage ? order : undefined };
  });
  ranked.sort(
    (a, b) =>
      a.position - b.position ||
      (a.order ?? Number.MAX_SAFE_INTEGER) - (b.order ?? Number.MAX_SAFE_INTEGER) ||
      compareText(a.path, b.path),
  );
  // An `index` is preferred to a README beside it.
  pages.sort((a, b) => compareText(a.slug.toLowerCase(), b.slug.toLowerCase()));
  return [...pages, ...ranked.flatMap(({ ordered }) => ordered)];
}
