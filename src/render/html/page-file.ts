// Turns a page component and its props into a file of the site.
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import type { SiteFile } from '../contract.ts';
import { continuation } from '../plan/paths.ts';
import { restoreFastStrings } from './fast-strings.ts';
import { pagerLinks } from './markup/navigation.ts';
import type { NavLink } from './markup/page.ts';

/** An Astro component, as the type checker sees it. */
type Component<Props> = (props: Props) => unknown;
type CompiledComponent = Parameters<AstroContainer['renderToString']>[0];

/** The estimated bytes that one page of a long list may take. */
export const LIST_PAGE_LIMIT = 1_500_000;

// These are slow to make, so they come with the printer, which a worker loads while it has nothing else to do.
const astro = await AstroContainer.create();
/** Pages do not read the request that they answer, so they all share one. */
const request = new Request('http://localhost/');

restoreFastStrings();

/** A file that `component` renders. `props` is called only when the file's content is asked for. */
export function pageFile<Props extends object>(
  path: string,
  component: Component<Props>,
  props: () => NoInfer<Props> | Promise<NoInfer<Props>>,
): SiteFile {
  async function render(): Promise<Uint8Array> {
    const given = { ...(await props()) } as Record<string, unknown>;
    const options = { props: given, partial: false, request };
    const { body } = await astro.renderToResponse(component as unknown as CompiledComponent, options);
    // `arrayBuffer` would copy the page twice.
    const chunks: Uint8Array[] = [];
    for await (const chunk of body!) chunks.push(chunk);
    // Astro's state for a page stays until a major collection, and would keep the package's model with it.
    for (const name of Object.keys(given)) delete given[name];
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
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
