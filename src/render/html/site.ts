// The HTML printer, and the entry of the bundle that Astro compiles. Its input is the model and the settings, and its
// output is every file of an HTML site. The files in this folder list those files. Each page is a component in pages/,
// built from components/ and, for the small pieces inside an entry, from the string templates in markup/. Users' text is
// always escaped, and links inside the site are relative.
import type { Site, SiteFiles, SiteInput } from '../contract.ts';
import { hoverCardOwnerFolder } from '../hover-cards/files.ts';
import { owningFolder } from '../plan/paths.ts';
import { SiteContext } from '../plan/site.ts';
import { drawAllImports, type Drawings } from './components/graph-layout.ts';
import { crossPackageFiles, type HtmlSummary, htmlSummary } from './cross-package-files.ts';
import { packageFiles } from './package-files.ts';
import { sharedFiles } from './shared-files.ts';

export function createSite(input: SiteInput): Site<HtmlSummary, Drawings> {
  const site = new SiteContext(input);
  const shown = ({ files, prose }: SiteFiles): SiteFiles => ({
    files: files.filter(({ path }) => !site.hides(path)),
    prose: () => prose().filter(({ path }) => !site.hides(path)),
  });
  return {
    packageFiles: (pkg, json) => packageFiles(site, pkg, json),
    summarize: (pkg) => htmlSummary(pkg, site.settings),
    sharedFiles: () => shown(sharedFiles(site)),
    prepare: () => drawAllImports(site.modules.values()),
    crossPackageFiles: (summaries, drawings) => shown(crossPackageFiles(site, summaries, drawings)),
    ownerOf: (path) => site.urls.packageAt(hoverCardOwnerFolder(path) ?? owningFolder(path)),
  };
}
