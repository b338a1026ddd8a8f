// Runs a compiled page. Astro's own app would route a request to it and wrap it in a response, and loading Node's fetch
// classes for that takes longer than a small site's pages do.
import type { SSRResult } from 'astro';
import { renderToString } from 'astro/runtime/server/index.js';

/** The files of src/site/pages/. */
export type Route =
  | 'article'
  | 'changes'
  | 'home'
  | 'lists'
  | 'missing'
  | 'package'
  | 'rationale'
  | 'rule'
  | 'rules'
  | 'source'
  | 'surface';

/** The page finds `locals` in `Astro.locals`. */
export async function renderRoute(route: Route, locals: object): Promise<string> {
  const { default: page } = await import(`./pages/${route}.astro`);
  return (await renderToString(renderState(locals), page, {}, {}, true)) as string;
}

/** What Astro's runtime reads for pages without islands, bundled styles or bundled scripts. */
function renderState(locals: object): SSRResult {
  const state = {
    compressHTML: true,
    createAstro: (props: object) => ({ props, locals }),
    clientDirectives: new Map(),
    componentMetadata: new Map(),
    links: new Set(),
    scripts: new Set(),
    styles: new Set(),
    _metadata: { extraHead: [], propagators: new Set(), pendingSlotEvaluations: [], templateDepth: 0 },
  };
  return state as unknown as SSRResult;
}
