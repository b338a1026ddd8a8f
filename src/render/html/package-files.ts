// Lists the files that are made from one package.
import type { Package } from '../../model/model.ts';
import { cutByWeight, getOrCreate, once } from '../../support/collections.ts';
import type { ProseRecord, SiteFile, SiteFiles } from '../contract.ts';
import { hoverCardFiles } from '../hover-cards/files.ts';
import { markdownBesideHtml } from '../markdown/site.ts';
import { leastWeight } from '../plan/least-weight.ts';
import { type PackagePlan, planPackage } from '../plan/package.ts';
import { LARGEST_PAGE, type PagedPlan, paginate, partTable } from '../plan/parts.ts';
import { packageModelFile, partTablePath } from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import { imageFiles, packageDocuments } from '../readme/in-site.ts';
import type { MarkdownDocument } from '../readme/render.ts';
import { packageProse, pageProse } from '../search/prose.ts';
import { openPackageReadme } from './markup/documents.ts';
import { PackagePage, Page } from './markup/page.ts';
import { LIST_PAGE_LIMIT, pagedFiles, pageFile } from './page-file.ts';
import ListsTemplate from './pages/lists.astro';
import MergedPartTemplate from './pages/merged-part.astro';
import PackageTemplate from './pages/package.astro';
import SourceTemplate from './pages/source.astro';

export function packageFiles(site: SiteContext, pkg: Package, json?: Uint8Array): SiteFiles {
  const planned = planPackage(site, pkg);
  const plan = paginate(planned);
  // The estimate that splits a package errs on the high side, so a low one says whether one page is worth a try.
  const mayFit = plan.parts.length > 1 && leastWeight(planned, LARGEST_PAGE) <= LARGEST_PAGE;
  const files = [
    ...(mayFit ? wholeIfItFits(plan, planned) : pages(plan)),
    ...sourcePages(plan),
    ...imageFiles(packageDocuments(pkg), plan.folder),
    ...hoverCardFiles(pkg, site.urls),
    ...markdownBesideHtml(plan),
    { path: packageModelFile(plan.folder), render: async () => json ?? JSON.stringify(pkg) },
  ];
  return { files, prose: () => [...packageProse(pkg, site.urls), ...readmeProse(plan)] };
}

function pages(plan: PagedPlan, hasTable = plan.parts.length > 1): SiteFile[] {
  const parts = plan.parts.map(({ path }, index) =>
    pageFile(path, PackageTemplate, () => ({
      page: new PackagePage(plan, path),
      index,
      readme: index === 0 ? readmeOf(plan) : undefined,
    })),
  );
  return [...parts, ...(hasTable ? [partTableFile(plan)] : []), ...listPages(plan)];
}

/**
 * Splits a package only if its page, once rendered, really is too large. The files have to be listed before that, so
 * they are the split plan's either way. Where the page fits, the further parts forward to it.
 */
function wholeIfItFits(split: PagedPlan, plan: PackagePlan): SiteFile[] {
  const whole = once(async (): Promise<Map<string, SiteFile['render']> | undefined> => {
    const unsplit = paginate(plan, false);
    const [first, ...others] = pages(unsplit, true);
    const html = await first.render();
    if (Buffer.byteLength(html) > LARGEST_PAGE) return undefined;
    const renderers = new Map(others.map(({ path, render }) => [path, render])).set(first.path, async () => html);
    for (const { path } of split.parts.slice(1)) {
      renderers.set(path, pageFile(path, MergedPartTemplate, () => ({ page: new PackagePage(unsplit, path) })).render);
    }
    return renderers;
  });
  return pages(split).map(({ path, render }) => ({
    path,
    render: async () => ((await whole())?.get(path) ?? render)(),
  }));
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

const readmes = new WeakMap<PagedPlan, MarkdownDocument>();

/** The package's README. Its page and its prose for search come from one parse. */
function readmeOf(plan: PagedPlan): MarkdownDocument | undefined {
  const { pkg, parts } = plan;
  const { readme } = pkg;
  return readme && getOrCreate(readmes, plan, () => openPackageReadme(new PackagePage(plan, parts[0].path), readme));
}

function readmeProse(plan: PagedPlan): ProseRecord[] {
  const readme = readmeOf(plan);
  return readme ? [pageProse(plan.parts[0].path, `README of ${plan.pkg.path}`, readme.proseHtml())] : [];
}
