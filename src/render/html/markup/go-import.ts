import { outermostRoots } from '../../plan/go-import.ts';
import type { SiteContext } from '../../plan/site.ts';
import { type Content, markup } from './markup.ts';

/** The `go-import` and `go-source` tags of one module's page, or else of a page that may answer for any module. */
export function goImportHtml(site: SiteContext, modulePath?: string): Content {
  const roots = site.importRoots();
  const shown = modulePath === undefined ? outermostRoots(roots.values()) : [roots.get(modulePath)];
  return shown.map(
    (root) =>
      root &&
      markup`<meta name="go-import" content="${root.goImport}"><meta name="go-source" content="${root.goSource}">`,
  );
}
