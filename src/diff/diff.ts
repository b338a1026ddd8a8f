// The diff stage compares two models of some modules. Its output is the list of changes that callers of the public
// packages can see, each breaking or compatible, the list of what could not be compared, and each module's next version.
// It reads only the models, never source. It claims no change that rests on something unknown, and says nothing about
// a platform that only one model covers.
//
// Each platform is compared with itself, and this file joins the results. side.ts reads a model, api.ts gives one
// platform's view of it, comparison.ts walks two such views, and correspondence.ts pairs their types.
import type { Change, Changes, Uncompared } from '../model/changes.ts';
import type { ModelView } from '../model/view.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { type AcceptedBreak, acceptanceOf } from './accepted.ts';
import { Api } from './api.ts';
import { Comparison } from './comparison.ts';
import { type UsersOf, addHits } from './hits.ts';
import { PathMap } from './paths.ts';
import { Side } from './side.ts';
import { judgeModules, stableFirst, stepOf } from './verdict.ts';

export interface DiffOptions {
  /** The new paths of the modules to compare. The default is all. */
  modules?: string[];
  accepted?: AcceptedBreak[];
  /** Who uses each name in the old version. With it, breaks say which packages they hit. */
  usersOf?: UsersOf;
}

/** The changes, with what only the command needs to know about them. */
export interface Diff extends Changes {
  /** The changes of each module, by its path. */
  byModule: Map<string, Change[]>;
  /** The paths of the modules whose callers have been promised compatibility. */
  stable: Set<string>;
  /** The accepted breaks that some change was matched with. */
  applied: Set<AcceptedBreak>;
}

/** Compares two models. Breaking changes come first, and then the order is by package and symbol. */
export function diffModels(old: ModelView, next: ModelView, options?: DiffOptions): Changes {
  return changesOf(compareModels(old, next, options));
}

export function changesOf({ step, changes, unknown, modules }: Changes): Changes {
  return { step, changes, unknown, modules };
}

export function compareModels(
  oldView: ModelView,
  newView: ModelView,
  { modules, accepted = [], usersOf }: DiffOptions = {},
): Diff {
  const [old, next] = [new Side('old', oldView, newView), new Side('new', newView, oldView)];
  const platforms = old.outline.platforms.filter((platform) => next.outline.platforms.includes(platform));
  if (platforms.length === 0) throw new InputError('the two models have no platform in common');
  const paths = new PathMap(old.outline.modules, next.outline.modules);
  const covers = (module: string): boolean => modules?.includes(module) ?? true;

  const [found, gaps] = [new Tally<Change>(), new Tally<Uncompared>()];
  for (const platform of platforms) {
    const { changes, unknown } = new Comparison(new Api(old, platform), new Api(next, platform), paths, covers).run();
    for (const change of changes) found.add(JSON.stringify(change), change, platform);
    for (const gap of unknown) gaps.add(`${gap.package} ${gap.symbol}`, gap, platform);
  }

  /** Returns the platforms of a finding, unless they are all that its package could be compared on. */
  function label(path: string, on: string[]): string[] | undefined {
    const ofPackage = (next.packages.has(path) ? next : old).platformsOf(path).filter((it) => platforms.includes(it));
    const isEverywhere = on.length === platforms.length || (on.length > 1 && ofPackage.every((it) => on.includes(it)));
    return isEverywhere ? undefined : on;
  }
  const changes = found
    .entries()
    .map(([change, on]) => withPlatforms(change, change.aspect === 'platforms' ? on : label(change.package, on)));
  changes.sort(byPlace);
  const unknown = gaps.entries().map(([gap, on]) => {
    const only = label(gap.package, on);
    return only ? { ...gap, reason: `${gap.reason} (on ${only.join(', ')})` } : gap;
  });

  const applied = new Set<AcceptedBreak>();
  for (const change of changes) {
    const entries = acceptanceOf(change, accepted, platforms);
    for (const entry of entries) applied.add(entry);
    if (entries.length > 0) change.accepted = [...new Set(entries.map(({ reason }) => reason))].join(' ');
  }
  if (usersOf) addHits(changes, oldView, paths, usersOf);
  const judged = judgeModules(old, next, paths, changes).filter(({ verdict }) => covers(verdict.path));
  return joinDiffs([
    {
      changes: judged.flatMap((module) => module.changes),
      unknown,
      modules: judged.map(({ verdict }) => verdict),
      byModule: new Map(judged.map((module) => [module.verdict.path, module.changes])),
      stable: new Set(judged.flatMap(({ verdict, isStable }) => (isStable ? verdict.path : []))),
      applied,
    },
  ]);
}

/** Joins the comparisons of different modules, and puts their lists in order. */
export function joinDiffs(diffs: Omit<Diff, 'step'>[]): Diff {
  const changes = diffs
    .flatMap((diff) => diff.changes)
    .sort((a, b) => Number(b.breaking) - Number(a.breaking) || byPlace(a, b));
  const stable = new Set(diffs.flatMap((diff) => [...diff.stable]));
  // Each comparison reports the modules that could not be read.
  const unknown = new Map(diffs.flatMap((diff) => diff.unknown).map((gap) => [JSON.stringify(gap), gap]));
  return {
    step: stepOf(changes),
    changes,
    unknown: [...unknown.values()].sort(byPlace),
    modules: stableFirst(
      diffs.flatMap((diff) => diff.modules),
      stable,
    ),
    byModule: new Map(diffs.flatMap((diff) => [...diff.byModule])),
    stable,
    applied: new Set(diffs.flatMap((diff) => [...diff.applied])),
  };
}

function byPlace(a: Change | Uncompared, b: Change | Uncompared): number {
  return compareText(a.package, b.package) || compareText(a.symbol ?? '', b.symbol ?? '');
}

function withPlatforms(change: Change, platforms: string[] | undefined): Change {
  if (!platforms) return change;
  const on = `on ${platforms.join(', ')}`;
  return { ...change, message: `${change.message} ${change.aspect === 'platforms' ? on : `(${on})`}`, platforms };
}

/** Collects the platforms on which each finding is made. Of the findings with one key, the first stands for all. */
class Tally<Finding> {
  private readonly byKey = new Map<string, [Finding, Set<string>]>();

  add(key: string, finding: Finding, platform: string): void {
    getOrCreate(this.byKey, key, (): [Finding, Set<string>] => [finding, new Set()])[1].add(platform);
  }

  entries(): [Finding, string[]][] {
    return [...this.byKey.values()].map(([finding, platforms]) => [finding, [...platforms]]);
  }
}
