// One site for several versions: the working tree at the root, and tags below `-/v/`.
import { analyse, type AnalyseOptions, type Analysis } from '../../analysis/analyse.ts';
import { sourceSize } from '../../analysis/open.ts';
import { type AcceptedBreak, acceptedFileFor, readAccepted } from '../../diff/accepted.ts';
import { diffModels } from '../../diff/diff.ts';
import { viewOf, wholeModel, type ModelView } from '../../model/view.ts';
import type { VersionSettings } from '../../render/contract.ts';
import { AdditionTracker } from './history.ts';
import { VersionPlan, type PlannedVersion } from './plan.ts';

/** Up to this much source a version's model is kept whole, since each package is asked for four times. */
const KEPT_SOURCE_SIZE = 16 * 1024 * 1024;

/** One version's model, and its place in the site. */
export interface Version {
  view: ModelView;
  versions: VersionSettings;
  readSource: Analysis['readSource'];
  analysis: Analysis;
  base: string;
}

/** Yields the versions oldest first, so that only two tags are in memory at a time. */
export async function* analyseVersions(
  current: Analysis,
  selection: string,
  options: AnalyseOptions,
): AsyncGenerator<Version> {
  const plan = new VersionPlan(current.workspace, options);
  try {
    plan.add(selection);
    const all = plan.versions
      .map(({ name, base, packages, retracted }) => ({ name, base, packages, isRetracted: retracted !== undefined }))
      .reverse();
    const accepted = acceptedBreaks(current);
    const additions = new AdditionTracker();
    let before: { name: string; view: ModelView } | undefined;
    for (const { name, base, releases, retracted, copy } of plan.versions) {
      const analysis = copy ? await analyseCopy(copy, options) : current;
      const view = releasedView(analysis, releases);
      const addedIn = additions.advance(view, (module) => releases.get(module) ?? name);
      const versions: VersionSettings = { current: name, all, latest: plan.latest, addedIn, retracted };
      if (before) {
        const changes = diffModels(before.view, view, { accepted });
        // A version that is already released needs no advice on its number.
        const isOut = copy !== undefined || releases.size > 0;
        versions.changes = { ...changes, modules: isOut ? [] : changes.modules, since: before.name };
      }
      yield { view, versions, readSource: analysis.readSource.bind(analysis), analysis, base };
      before = { name, view };
    }
  } finally {
    plan.close();
  }
}

/** Reads the working tree's accepted breaks, which apply to the tags too. */
function acceptedBreaks({ workspace }: Analysis): AcceptedBreak[] {
  const files = new Set(workspace.modules.map(({ directory }) => acceptedFileFor(directory)));
  return [...files].flatMap((file) => readAccepted(file));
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
  const { mayHaveRationale } = analysis;
  return { outline: { ...view.outline, modules }, package: (path) => view.package(path), mayHaveRationale };
}
