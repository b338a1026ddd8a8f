// Works out what a module's changes mean for its next version.
import type { Aspect, Change, Step, Verdict } from '../model/changes.ts';
import type { Module } from '../model/model.ts';
import { compareText, groupBy } from '../support/collections.ts';
import { type PathMap, withoutMajorVersion } from './paths.ts';
import type { Side } from './side.ts';

/** The changes that belong in release notes, but give callers nothing new to depend on. A patch version will do. */
const NOTE_ASPECTS: (Aspect | undefined)[] = ['deprecated', 'tag', 'version'];
const VERSION = /^v(\d+)\.(\d+)\.(\d+)(-[^+]+)?/;

interface Judged {
  verdict: Verdict;
  isStable: boolean;
  changes: Change[];
}

/** Gives each module its changes and its verdict. One that callers cannot import, such as of examples, gets none. */
export function judgeModules(old: Side, next: Side, paths: PathMap, all: Change[]): Judged[] {
  const predecessors = new Map(paths.pairs.map(([before, after]) => [after.path, before]));
  const paired = new Set(predecessors.values());
  const removed = new Map(old.outline.modules.filter((it) => !paired.has(it)).map((it) => [it.path, it]));
  // A package that has moved to another module counts for the one that had promised it, unless that one is gone.
  const owners = new Map(next.outline.packages.map(({ path, module }) => [path, module]));
  for (const { path, module } of old.outline.packages) {
    if (removed.has(module) && owners.has(path)) continue;
    for (const key of [path, paths.toNew(path)]) owners.set(key, paths.toNew(module));
  }
  const byModule = groupBy(all, ({ package: path, aspect }) => (aspect === 'path' ? path : (owners.get(path) ?? path)));
  const importable = new Set(next.outline.packages.flatMap(({ path, module }) => (next.isPublic(path) ? module : [])));

  return [...next.outline.modules, ...removed.values()].flatMap(({ path }) => {
    const changes = byModule.get(path) ?? [];
    const before = removed.get(path) ?? predecessors.get(path);
    const hasCallers = importable.has(path) || before?.version !== undefined || importable.size === 0;
    if (changes.length === 0 && (removed.has(path) || !hasCallers)) return [];
    const { verdict, isStable } = verdictOf(path, stepOf(changes), before);
    if (removed.has(path)) delete verdict.next;
    return { verdict, isStable, changes };
  });
}

export function stepOf(changes: Change[]): Step {
  if (changes.some(({ breaking }) => breaking)) return 'major';
  return changes.every(({ aspect }) => NOTE_ASPECTS.includes(aspect)) ? 'patch' : 'minor';
}

/** Judges a module whose predecessor is `old`. It is stable if that has a release from v1 on, of the same major version. */
export function verdictOf(path: string, step: Step, old: Module | undefined): { verdict: Verdict; isStable: boolean } {
  const parts = VERSION.exec(old?.version ?? '');
  if (!old || !parts) return { verdict: { path, step }, isStable: false };
  const [major, minor, patch] = parts.slice(1, 4).map(Number);
  const isPrerelease = parts[4] !== undefined;
  const ofPath = Number(path.slice(withoutMajorVersion(path).length).slice(2));
  const verdict = (...next: number[]): Verdict => ({ path, step, from: old.version, next: `v${next.join('.')}` });
  if (ofPath > major) return { verdict: verdict(ofPath, 0, 0), isStable: false };

  // A pre-release leads to its own number, if that number allows the step. Below v1, a minor version allows any.
  const grown = major === 0 && step === 'major' ? 'minor' : step;
  const allows = { major: minor === 0 && patch === 0, minor: patch === 0, patch: true }[grown];
  const next = { major: [major + 1, 0, 0], minor: [major, minor + 1, 0], patch: [major, minor, patch + 1] }[grown];
  const isStable = major > 0 && !(isPrerelease && minor === 0 && patch === 0);
  return { verdict: verdict(...(isPrerelease && allows ? [major, minor, patch] : next)), isStable };
}

export function stableFirst(verdicts: Verdict[], stable: Set<string>): Verdict[] {
  return verdicts.toSorted(
    (a, b) => Number(stable.has(b.path)) - Number(stable.has(a.path)) || compareText(a.path, b.path),
  );
}
