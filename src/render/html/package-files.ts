// Lists the files that are made from one package.
import type { Package } from '../../model/model.ts';
import { cutByWeight } from '../../support/collections.ts';
import type { ProseRecord, SiteFile, SiteFiles } from '../contract.ts';
import { hoverCardFiles } from '../hover-cards/files.ts';
import { markdownBesideHtml } from '../markdown/site.ts';
import { planPackage } from '../plan/package.ts';
import { type PagedPlan, paginate, partTable } from '../plan/parts.ts';
import { packageModelFile, partTablePath } from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import { packageProse, pageProse } from '../search/prose.ts';
import { imageFiles, openPackageReadme } from './markup/documents.ts';
import { PackagePage, Page } from './markup/page.ts';
import { LIST_PAGE_LIMIT, pagedFiles, pageFile } from './page-file.ts';
import ListsTemplate from './pages/lists.astro';
import PackageTemplate from './pages/package.astro';
import SourceTemplate from './pages/source.astro';

export function packageFiles(site: SiteContext, pkg: Package, json?: Uint8Array): SiteFiles {
  const plan = paginate(planPackage(site, pkg));
  const notes = [pkg, ...(pkg.symbols ?? [])].flatMap(({ rationale }) => rationale ?? []);
  const files = [
    ...plan.parts.map(({ path }, index) =>
      pageFile(path, PackageTemplate, () => ({ page: new PackagePage(plan, path), index })),
    ),
    ...(plan.parts.length > 1 ? [partTableFile(plan)] : []),
    ...listPages(plan),
    ...sourcePages(plan),
    ...imageFiles([pkg.readme, ...notes.map(({ markdown }) => markdown)], plan.folder),
    ...hoverCardFiles(pkg, site.urls),
    ...markdownBesideHtml(plan),
    { path: packageModelFile(plan.folder), render: async () => json ?? JSON.stringify(pkg) },
  ];
  return { files, prose: () => [...packageProse(pkg, site.urls), ...readmeProse(plan)] };
}

function partTableFile(plan: PagedPlan): SiteFile {
  const render = async (): Promise<string> => `window.gosurfaceParts=${JSON.stringify(partTable(plan))};\n`;
  return { path: partTablePath(plan.folder), render };
}

function listPages(plan: PagedPlan): SiteFile[] {
  return [...plan.longLists.values()].flatMap((list) => {
    const runs = cutByWeight(list.items, ({ id = '' }) => 4 * id.length + 150, LIST_PAGE_LIMIT);
    return pagedFiles(list.path, ListsTemplate, runs, (path, items, pager) => ({
      page: new PackagePage(plan, path),
      list,
      items,
      pager,
    }));
  });
}

function sourcePages({ site, pkg, sources }: PagedPlan): SiteFile[] {
  const options = { packagePath: pkg.path, module: pkg.module };
  return [...sources.chunks].flatMap(([fileName, chunks]) =>
    chunks.map((chunk) =>
      pageFile(chunk.page, SourceTemplate, () => ({
        page: new Page(site, chunk.page, options),
        sources,
        fileName,
        chunk,
      })),
    ),
  );
}

function readmeProse(plan: PagedPlan): ProseRecord[] {
  const { path } = plan.parts[0];
  const readme = plan.pkg.readme && openPackageReadme(new PackagePage(plan, path), plan.pkg.readme);
  return readme ? [pageProse(path, `README of ${plan.pkg.path}`, readme.proseHtml())] : [];
}
