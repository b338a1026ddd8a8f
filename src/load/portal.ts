// Describes a portal: modules that are checked out from several repositories. It says which repository each is in, which
// release it is at, and which of the others require it. The modules of a single repository get none of this, and git is
// asked nothing for them.
import type { BaseRelease, Dependent, Module } from '../model/model.ts';
import { getOrCreate, groupBy } from '../support/collections.ts';
import { slashPath } from '../support/paths.ts';
import { commonFolder } from './folder.ts';
import { baseRelease } from './git/releases.ts';
import { type History, whyUnreadable } from './git/repository.ts';
import type { WorkingTrees } from './git/working-trees.ts';
import { highestRequirements } from './modules/mod-file.ts';
import type { Root } from './modules/roots.ts';
import { compareVersions, majorOf, splitMajor } from './modules/semver.ts';
import type { LoadOptions } from './workspace.ts';

type PortalFields = Pick<Module, 'repository' | 'baseRelease' | 'requiredBy'>;

/** A documented module, and where it is in a repository. */
export interface LocatedModule {
  root: Root;
  repository?: { top: string; folder: string };
}

/** Returns the fields that each module has in a portal, and nothing if they are no portal. Pass them in order of path. */
export function describePortal(
  modules: LocatedModule[],
  trees: WorkingTrees,
  options: LoadOptions,
): Map<Root, PortalFields> {
  const checkedOut = modules.filter(({ repository }) => repository);
  const byTop = groupBy(checkedOut, ({ repository }) => repository!.top);
  const tops = [...byTop.keys()];
  if (options.checkout || !arePortal(tops, trees)) return new Map();

  const fields = new Map<Root, PortalFields>(modules.map(({ root }) => [root, {}]));
  const folder = commonFolder(tops);
  const unread: string[] = [];
  for (const [top, own] of byTop) {
    const history = trees.history(top);
    if (!history) unread.push(top);
    const remote = trees.address(top)?.replace(/^https?:\/\//, '');
    const repository = {
      directory: slashPath(folder, top),
      ...(remote && { remote }),
      ...(history && { commit: history.commit }),
    };
    for (const module of own)
      fields.set(module.root, { repository, baseRelease: history && releaseOf(module, history, trees) });
  }
  addDependents(fields);
  warnOfLostLinks(unread, options);
  return fields;
}

/** A repository's submodules are a part of it, so they alone make no portal. */
function arePortal(tops: string[], trees: WorkingTrees): boolean {
  if (tops.length < 2) return false;
  const submodules = new Set(tops.flatMap((top) => trees.submodules(top)));
  return tops.filter((top) => !submodules.has(top)).length > 1;
}

function releaseOf(module: LocatedModule, history: History, trees: WorkingTrees): BaseRelease | undefined {
  const { root, repository } = module;
  const { top, folder } = repository!;
  const release = baseRelease({ folder, path: root.module.path }, root.modFile, history.tags);
  if (!release) return undefined;
  const isAhead = release.commit !== history.commit || trees.hasUncommittedCode(top);
  return { version: release.version, ...(isAhead && { ahead: true }) };
}

/** Sets `requiredBy`. A major version that is not documented is listed with the highest one that is. */
function addDependents(fields: Map<Root, PortalFields>): void {
  const byPath = new Map([...fields.keys()].map((root) => [root.module.path, root]));
  const majorVersion = (path: string): string => splitMajor(path).major ?? 'v1';
  const highestMajors = new Map(
    [...byPath]
      .sort(([a], [b]) => compareVersions(majorVersion(a), majorVersion(b)))
      .map(([path, root]) => [splitMajor(path).prefix, root]),
  );
  const dependents = new Map<Root, Dependent[]>();
  for (const [module, root] of byPath) {
    for (const { path, version, indirect } of highestRequirements(root.modFile)) {
      const required = byPath.get(path) ?? highestMajors.get(splitMajor(path).prefix);
      if (!required || required === root) continue;
      const isOtherMajor = required.module.path !== path;
      const isReplaced = root.modFile.replace.some(
        ({ old }) => old.path === path && (old.version ?? version) === version,
      );
      const documented = required.module.version ?? fields.get(required)!.baseRelease?.version;
      const isOlder = isOtherMajor
        ? compareVersions(majorOf(version), majorVersion(required.module.path)) < 0
        : documented !== undefined && compareVersions(version, documented) < 0;
      getOrCreate(dependents, required, () => []).push({
        module,
        version,
        ...(indirect && { indirect }),
        ...(isReplaced && { replaced: true }),
        ...(isOtherMajor && { otherMajor: true }),
        ...(isOlder && !isReplaced && { older: true }),
      });
    }
  }
  for (const [root, requiredBy] of dependents) fields.get(root)!.requiredBy = requiredBy;
}

function warnOfLostLinks(unread: string[], { sourceUrl, warn }: LoadOptions): void {
  // A repository without a commit has no history either, and git has no complaint about that.
  const refused = unread.find(whyUnreadable);
  if (refused) {
    const others = unread.length > 1 ? ` (${unread.length} repositories have no commit that can be read)` : '';
    warn({ message: `no source links or version for ${whyUnreadable(refused)}${others}` });
  }
  if (sourceUrl && !sourceUrl.includes('{repository}'))
    warn({ message: 'the source URL has no {repository}, so the links of all repositories lead to the same one' });
}
