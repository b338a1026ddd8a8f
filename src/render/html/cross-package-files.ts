// Lists the files that need a summary of every package: the surface, rule and rationale pages, and the search index.
import type { Package } from '../../model/model.ts';
import { RULE_IDS } from '../../model/rules.ts';
import { cutByWeight, groupBy } from '../../support/collections.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { ProseRecord, SiteFiles } from '../contract.ts';
import { ruleNote } from '../notes/notes.ts';
import { type BadgeSettings, withShownBadges } from '../plan/badges.ts';
import { continuation, RATIONALE_PAGE, rulePage, RULES_PAGE } from '../plan/paths.ts';
import type { SiteContext } from '../plan/site.ts';
import { type CollectedRationale, collectRationale, type SurfaceSummary, surfaceSummary } from '../plan/summary.ts';
import { rationaleWeight } from '../plan/weight.ts';
import { searchFiles } from '../search/files.ts';
import { type PackageIndex, indexPackage } from '../search/package-index.ts';
import { pageProse } from '../search/prose.ts';
import { drawImports, type Drawings } from './components/graph-layout.ts';
import { openMarkdown } from './markup/documents.ts';
import { Page } from './markup/page.ts';
import { LIST_PAGE_LIMIT, pagedFiles, pageFile } from './page-file.ts';
import RationaleTemplate from './pages/rationale.astro';
import RuleTemplate from './pages/rule.astro';
import RulesTemplate from './pages/rules.astro';
import SurfaceTemplate from './pages/surface.astro';

export interface HtmlSummary extends SurfaceSummary {
  search: PackageIndex;
}

export function htmlSummary(model: Package, settings: BadgeSettings = {}): HtmlSummary {
  const pkg = withShownBadges(model, settings);
  return { search: indexPackage(pkg), ...surfaceSummary(pkg, settings) };
}

export function crossPackageFiles(site: SiteContext, summaries: HtmlSummary[], drawings?: Drawings): SiteFiles {
  const packages = site.outline.packages.map((pkg, index) => ({ pkg, summary: summaries[index] }));
  const byModule = groupBy(packages, ({ pkg }) => pkg.module);
  const weigh = ({ note, subjects }: CollectedRationale): number => rationaleWeight(note) + 200 * subjects.length;
  const rationale = cutByWeight(collectRationale(packages), weigh, LIST_PAGE_LIMIT);
  const files = [
    ...[...site.modules.values()].map((module, index) =>
      pageFile(module.surfacePage, SurfaceTemplate, async () => ({
        page: new Page(site, module.surfacePage, { module: module.path }),
        module,
        packages: byModule.get(module.path) ?? [],
        drawing: drawings ? drawings[index] : await drawImports(module),
      })),
    ),
    pageFile(RULES_PAGE, RulesTemplate, () => ({ page: new Page(site, RULES_PAGE), packages })),
    ...RULE_IDS.map((id) =>
      pageFile(rulePage(id), RuleTemplate, () => ({ page: new Page(site, rulePage(id)), id, packages })),
    ),
    ...pagedFiles(RATIONALE_PAGE, RationaleTemplate, rationale, (path, notes, pager) => ({
      page: new Page(site, path),
      notes,
      pager,
    })),
    ...searchFiles(
      site.outline,
      summaries.map(({ search }) => search),
      site.urls,
      site.settings.hideBadges,
    ),
  ];
  const prose = (): ProseRecord[] => [
    ...RULE_IDS.map((id) => pageProse(rulePage(id), `${ruleNote(id).title} (${id})`, ruleNote(id).proseHtml)),
    ...rationale.flatMap((notes, index) => rationaleProse(site, continuation(RATIONALE_PAGE, index), notes)),
  ];
  return { files, prose };
}

/** The searchable text of the notes in Markdown. Those in comments are searched with their package. */
function rationaleProse(site: SiteContext, path: string, notes: CollectedRationale[]): ProseRecord[] {
  const page = new Page(site, path);
  const texts = notes.flatMap(({ pkg, anchor, note: { markdown, title } }) => {
    if (!markdown) return [];
    const options = { module: site.moduleOf(pkg), folder: '', idPrefix: '', topHeading: 4, title };
    // Its own headings are numbered as the page is rendered, so a hit leads to the note's.
    const text = openMarkdown(page, markdown, options)
      .proseHtml()
      .replace(/<(\/?)h\d\b[^>]*>/g, '<$1p>');
    return [`<h2 id="${anchor}">${escapeHtml(title ?? markdown.file)}</h2>${text}`];
  });
  return texts.length > 0 ? [pageProse(path, 'Rationale', texts.join(''))] : [];
}
