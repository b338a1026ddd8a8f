// One site for several versions: the working tree at the root, and tags below `-/v/`.
import { analyse, type AnalyseOptions, type Analysis } from '../../analysis/analyse.ts';
import { sourceSize } from '../../analysis/open.ts';
import { diffModels } from '../../diff/diff.ts';
import { viewOf, wholeModel, type ModelView } from '../../model/view.ts';
import type { SiteSettings, VersionSettings } from '../../render/contract.ts';
import { markMissingNames } from '../guide-links.ts';
import type { SiteSource } from '../source.ts';
import { History } from './history.ts';
import { VersionPlan, type PlannedVersion } from './plan.ts';

/** A package is wanted four times over. Up to this much source, keeping the model is cheaper than describing it anew. */
const KEPT_SOURCE_SIZE = 16 * 1024 * 1024;

/** Gives the versions oldest first, so that only two tags are in memory at a time. */
export async function* withVersions(
  current: Analysis,
  settings: SiteSettings,
  selection: string,
  options: AnalyseOptions,
): AsyncGenerator<SiteSource> {
  const plan = new VersionPlan(current.workspace, options);
  try {
    plan.add(selection);
    const all = plan.versions.map(({ name, base, packages }) => ({ name, base, packages })).reverse();
    const history = new History();
    let before: { name: string; view: ModelView } | undefined;
    for (const { name, base, releases, copy } of plan.versions) {
      const analysis = copy ? await analyseCopy(copy, options) : current;
      const view = releasedView(analysis, releases);
      const addedIn = history.advance(view, (module) => releases.get(module) ?? name);
      const versions: VersionSettings = { current: name, all, addedIn };
      if (before) versions.changes = { ...diffModels(before.view, view), since: before.name };
      const guides = settings.guides && markMissingNames(settings.guides, view);
      yield { view, settings: { ...settings, guides, versions }, readSource: analysis.readSource.bind(analysis), base };
      before = { name, view };
    }
  } finally {
    plan.close();
  }
}

function analyseCopy(copy: NonNullable<PlannedVersion['copy']>, options: AnalyseOptions): Promise<Analysis> {
  const rationaleDirectory = options.rationaleDirectory && copy.checkout.copied(options.rationaleDirectory);
  return analyse({ ...options, ...copy, rationaleDirectory });
}

function releasedView(analysis: Analysis, releases: Map<string, string>): ModelView {
  const view = sourceSize(analysis.workspace) <= KEPT_SOURCE_SIZE ? viewOf(wholeModel(analysis)) : analysis;
  const modules = view.outline.modules.map((module) =>
    releases.has(module.path) ? { ...module, version: releases.get(module.path) } : module,
  );
  return { outline: { ...view.outline, modules }, package: (path) => view.package(path) };
}
