import type { PartTable } from '../../../client/page/parts.ts';
import type { Package } from '../../../model/model.ts';
import type { ProseRecord, SiteFile, SiteFiles } from '../../contract.ts';
import { hoverCardFiles } from '../../hover-cards/files.ts';
import { markdownTwins } from '../../markdown/twin.ts';
import { PackagePage, PackagePlan } from '../../plan/package.ts';
import { packageModelFile, partTablePath } from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import { packageProse, pageProse } from '../../search/prose.ts';
import { imageFiles } from '../documents.ts';
import { sourcePages } from '../source/pages.ts';
import { listPages } from './list-pages.ts';
import { openReadme, packagePages } from './page.ts';

export function packageFiles(site: SiteContext, pkg: Package, json?: Uint8Array): SiteFiles {
  const plan = new PackagePlan(site, pkg);
  const notes = [pkg, ...(pkg.symbols ?? [])].flatMap(({ rationale }) => rationale ?? []);
  const files = [
    ...packagePages(plan),
    ...(plan.isSplit ? [partTableFile(plan)] : []),
    ...listPages(plan),
    ...sourcePages(plan),
    ...imageFiles([pkg.readme, ...notes.map(({ markdown }) => markdown)], plan.folder),
    ...hoverCardFiles(pkg, site.urls),
    ...markdownTwins(pkg, site.urls),
    { path: packageModelFile(plan.folder), render: async () => json ?? JSON.stringify(pkg) },
  ];
  return { files, prose: () => [...packageProse(pkg, site.urls), ...readmeProse(plan)] };
}

function readmeProse(plan: PackagePlan): ProseRecord[] {
  const { path } = plan.parts[0];
  const readme = openReadme(new PackagePage(plan, path));
  return readme ? [pageProse(path, `README of ${plan.pkg.path}`, readme.proseHtml())] : [];
}

/** A script that tells the package's first page which part has each anchor. */
function partTableFile(plan: PackagePlan): SiteFile {
  async function render(): Promise<string> {
    const table: PartTable = plan.parts.slice(1).map(({ path }) => [path.slice(plan.folder.length + 1), []]);
    const anchorsByPage = new Map(table.map(([name, anchors]) => [`${plan.folder}/${name}`, anchors]));
    for (const [anchor, page] of plan.anchors) {
      const owner = anchor.split('.')[0];
      // A member is left out where its type's name leads to the same page.
      if (owner === anchor || plan.anchors.get(owner) !== page) anchorsByPage.get(page)?.push(anchor);
    }
    for (const { path, entries } of plan.parts) {
      for (const section of new Set(entries.map((entry) => entry.section)))
        anchorsByPage.get(path)?.push(`pkg-${section}`);
    }
    return `window.gosurfaceParts=${JSON.stringify(table)};\n`;
  }
  return { path: partTablePath(plan.folder), render };
}
