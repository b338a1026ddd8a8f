// Names a page's styles, scripts and logo, so that they load even if a host has cut `/index.html` off the page's
// address. Every relative URL on such a page starts one folder too high, until client/page/address.ts has run.
import { NOT_FOUND_PAGE } from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import { encodePath, rootUrl } from '../../plan/urls.ts';
import { type Markup, markup } from './markup.ts';

/**
 * The URL of a file that the page `from` loads. A relative URL climbs to the whole site's root and down again.
 * If that is the host's root too, browsers drop the `../` that a cut address has too many. Other sites need `basePath`.
 */
export function assetUrl({ base, settings: { basePath, siteUrl } }: SiteContext, from: string, file: string): string {
  const root = basePath ?? (from === NOT_FOUND_PAGE ? new URL(siteUrl!, 'http://localhost').pathname : undefined);
  return (root?.replace(/\/?$/, '/') ?? rootUrl(base + from)) + encodePath(base + file);
}

/** The script that runs before anything else on a page, and is told whether the page is its folder's index. */
export function firstScript(site: SiteContext, from: string, file: string, attributes?: Markup): Markup {
  const isIndex = `/${from}`.endsWith('/index.html');
  return markup`<script src="${assetUrl(site, from, file)}"${isIndex ? markup` data-index` : undefined}${attributes}></script>`;
}
