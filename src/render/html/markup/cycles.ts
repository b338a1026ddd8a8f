import type { ImportEdge } from '../../../model/model.ts';
import type { Page } from '../page.ts';
import { fileInModule, forgeUrl } from '../source/forge.ts';
import { type Content, link, markup } from './markup.ts';
import { packageLink } from './names.ts';

const MOST_EDGES = 50;

export function cycleHtml(page: Page, edges: ImportEdge[]): Content {
  const steps = edges.slice(0, MOST_EDGES).map(({ from, to, position: { file, line } }) => {
    const pkg = page.site.tree.node(from)?.pkg;
    const url = pkg && forgeUrl(page.site.moduleOf(pkg), fileInModule(pkg, file), line);
    const place = link(url, `${file}:${line}`);
    return markup`<li>${packageLink(page, from)} imports ${packageLink(page, to)} at <code>${place}</code></li>`;
  });
  return markup`<ol>${steps}${edges.length > MOST_EDGES && markup`<li>and so on</li>`}</ol>`;
}
