import type { SiteFile } from '../contract.ts';
import { continuation } from '../plan/paths.ts';
import { relativeUrl } from '../plan/urls.ts';
import { type Route, renderRoute } from './astro.ts';
import type { NavLink } from './page.ts';

/** A file that one of the Astro pages renders from `props`, which it finds in `Astro.locals`. */
export function pageFile(path: string, route: Route, props: () => object | Promise<object>): SiteFile {
  return { path, render: async () => renderRoute(route, await props()) };
}

/** The estimated bytes that one page of a long list may take. */
export const LIST_PAGE_LIMIT = 1_500_000;

/** A page for each run of a long list. `parts` links them to each other. */
export function pagedFiles<Item>(
  firstPage: string,
  route: Route,
  runs: Item[][],
  props: (path: string, run: Item[], parts: NavLink[]) => object | Promise<object>,
): SiteFile[] {
  const paths = runs.map((_, index) => continuation(firstPage, index));
  const partsFrom = (here: string): NavLink[] =>
    paths.map((path, index) => ({
      text: `Page ${index + 1}`,
      url: path === here ? undefined : relativeUrl(here, path),
    }));
  return paths.map((path, index) => pageFile(path, route, () => props(path, runs[index], partsFrom(path))));
}
