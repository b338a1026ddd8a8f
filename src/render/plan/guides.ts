// Gives guides their pages.
import type { Guide } from '../contract.ts';
import { guidePage, safeFolder, uniqueNames } from './paths.ts';

export interface SiteGuide extends Guide {
  page: string;
  /** For a `sub/index.md` whose page is `sub/`, the address `sub/index/`, which forwards there. */
  formerPage?: string;
}

const INDEX = /(^|\/)index$/;

/** Whether a guide introduces its folder. */
export function isFolderPage(slug: string): boolean {
  return /(^|\/)(index|readme)$/i.test(slug);
}

/** A title for a folder or a guide that has none: `get-started` reads as "Get started". A version stays as it is. */
export function titleFromName(slug: string): string {
  const name = slug.split('/').at(isFolderPage(slug) ? -2 : -1) ?? 'Overview';
  return /^v\d/.test(name) ? name : name.replace(/[-_]/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}

/** `sub/index.md` takes the address of its folder, unless `sub.md` has it. */
export function locateGuides(guides: Guide[]): SiteGuide[] {
  const slugs = guides.map(({ slug }) => slug);
  const parents = slugs.filter((slug) => INDEX.test(slug)).map((slug) => slug.replace(INDEX, ''));
  const folders = uniqueNames([...slugs, ...parents], (slug) => slug && safeFolder(slug));
  return guides.map((guide) => {
    const page = guidePage(folders.get(guide.slug)!);
    const parent = guide.slug.replace(INDEX, '');
    if (slugs.includes(parent)) return { ...guide, page };
    return { ...guide, page: guidePage(folders.get(parent)!), formerPage: page };
  });
}
