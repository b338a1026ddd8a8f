// Lists the site's addresses: the pages that readers are led to, and those that forward.
import { RULE_IDS } from '../../model/rules.ts';
import type { SiteFile } from '../contract.ts';
import {
  assetFile,
  CHANGES_PAGE,
  HELP_PAGE,
  HOME_PAGE,
  packageFolders,
  packagePage,
  RATIONALE_PAGE,
  rulePage,
  RULES_PAGE,
} from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import { relativeUrl } from '../plan/urls.ts';
import { firstScript } from './markup/assets.ts';
import { goImportHtml } from './markup/go-import.ts';
import { type Content, markup, toHtml } from './markup/markup.ts';

/** The pages that are known from the outline, and that readers are led to. */
export function linkedPages(site: SiteContext): string[] {
  const pages = new Set([
    HOME_PAGE,
    ...site.outline.packages.map(({ path }) => packagePage(site.urls.folder(path)!)),
    ...[...site.modules.values()].flatMap(({ page, surfacePage }) => [page, surfacePage]),
    ...site.guides.map(({ page }) => page),
    CHANGES_PAGE,
    RATIONALE_PAGE,
    RULES_PAGE,
    ...RULE_IDS.map(rulePage),
    HELP_PAGE,
  ]);
  return [...pages].filter((page) => site.linksTo(page));
}

/** The pages at other addresses of a guide, of the main module, and of the version at the root. */
export function forwardingPages(site: SiteContext): SiteFile[] {
  const moved = [...site.modules.values(), ...site.guides].flatMap(({ page, formerPage }) =>
    formerPage ? { from: formerPage, to: page } : [],
  );
  const aliased = (site.settings.versions?.aliases ?? []).flatMap((alias) =>
    [...linkedPages(site).map((page) => ({ from: page, to: page })), ...moved].map(({ from, to }) => ({
      from: alias + from,
      to,
    })),
  );
  return [...moved, ...aliased].map(({ from, to }) => ({ path: from, render: async () => forwarder(site, from, to) }));
}

/** The go command also asks at a module's path and at its repository's, where there may be no package. */
export function importRootPages(site: SiteContext): SiteFile[] {
  const owners = new Map<string, string>();
  for (const [module, { prefix }] of site.importRoots()) owners.set(prefix, module);
  for (const module of site.importRoots().keys()) owners.set(module, module);
  if (owners.size === 0) return [];
  const packages = site.outline.packages.map(({ path }) => path);
  const folders = packageFolders([...packages, ...owners.keys()], site.settings.home);
  return [...owners].flatMap(([importPath, module]) => {
    const folder = folders.get(importPath)!;
    if (folder === '' || site.urls.packageAt(folder) !== undefined) return [];
    const path = packagePage(folder);
    const { page } = site.modules.get(module)!;
    return { path, render: async () => forwarder(site, path, page, goImportHtml(site, module)) };
  });
}

function forwarder(site: SiteContext, from: string, to: string, tags?: Content): string | Promise<string> {
  const url = relativeUrl(from, to);
  return toHtml(markup`
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        ${tags}
        <title>${site.title}</title>
        <link rel="canonical" href="${site.canonicalUrl(to) ?? url}">
        ${firstScript(site, from, assetFile('forward.js'), markup` data-to="${url}"`)}
        <noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
      </head>
      <body><main><h1>${site.title}</h1><p><a href="${url}">Go on to the page</a></p></main></body>
    </html>`);
}
