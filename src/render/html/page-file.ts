// Turns a page component and its props into a file of the site.
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import { once } from '../../support/collections.ts';
import type { SiteFile } from '../contract.ts';
import { continuation } from '../plan/paths.ts';
import { pagerLinks } from './markup/navigation.ts';
import type { NavLink } from './markup/page.ts';

/** An Astro component, as the type checker sees it. */
type Component<Props> = (props: Props) => unknown;
type CompiledComponent = Parameters<AstroContainer['renderToString']>[0];

/** The estimated bytes that one page of a long list may take. */
export const LIST_PAGE_LIMIT = 1_500_000;

// Streaming encodes a page piece by piece, which takes a tenth less of a large build than one long string does.
const container = once(() => AstroContainer.create({ streaming: true }));

/** A file that `component` renders. `props` is called only when the file's content is asked for. */
export function pageFile<Props extends object>(
  path: string,
  component: Component<Props>,
  props: () => NoInfer<Props> | Promise<NoInfer<Props>>,
): SiteFile {
  async function render(): Promise<Uint8Array> {
    const options = { props: (await props()) as Record<string, unknown>, partial: false };
    const response = await (await container()).renderToResponse(component as unknown as CompiledComponent, options);
    return new Uint8Array(await response.arrayBuffer());
  }
  return { path, render };
}

/** A file for each run of a long list. `pager` links them to each other. */
export function pagedFiles<Props extends object, Item>(
  firstPage: string,
  component: Component<Props>,
  runs: Item[][],
  props: (path: string, run: Item[], pager: NavLink[]) => NoInfer<Props>,
): SiteFile[] {
  const paths = runs.map((_, index) => continuation(firstPage, index));
  return paths.map((path, index) => pageFile(path, component, () => props(path, runs[index], pagerLinks(paths, path))));
}
