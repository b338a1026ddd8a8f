// Finds the folder of an import, reading it only then.
import { join } from 'node:path';
import { getOrCreate } from '../support/collections.ts';
import { isSafeImportPath } from '../support/paths.ts';
import { readFolder, type Candidate } from './folder.ts';
import type { GoFileReader } from './go-file.ts';
import { canBeDownloaded, explainMissing } from './missing.ts';
import { decidingRequirement, folderIn, prefixesOf, type BuildList, type Requirement } from './modules/build-list.ts';
import type { ModuleVersion } from './modules/mod-file.ts';
import { STANDARD, type Roots } from './modules/roots.ts';
import { looksStandard } from './targets.ts';
import type { Location, ModuleRoot, PackageFolder, Workspace } from './workspace.ts';

interface Sources {
  documented: PackageFolder[];
  buildLists: BuildList[];
  roots: Roots;
  /** Set when the standard library is read from source. */
  standard?: ModuleRoot;
  reader: GoFileReader;
}

type Locator = Pick<Workspace, 'locate' | 'located' | 'prefetch' | 'explainMissing'>;

/** Creates the workspace's `locate`. An import path means one package throughout a run, so ids are unique. */
export function createLocator(sources: Sources): Locator {
  const { documented, buildLists, roots, standard, reader } = sources;
  const known = new Map<string, Location>(documented.map((folder) => [folder.path, { kind: 'folder', folder }]));
  /** By module path. Deciding asks every build list, and a portal has hundreds. */
  const decided = new Map<string, Requirement | undefined>();

  function open(candidate: Candidate): Location | undefined {
    const folder = readFolder(candidate, reader);
    return folder.files.length > 0 ? { kind: 'folder', folder } : undefined;
  }

  /** Returns the required modules whose path is a prefix of an import's, longest first. */
  function requirementsFor(path: string): Requirement[] {
    const requirements = prefixesOf(path).flatMap(
      (prefix) => getOrCreate(decided, prefix, () => decidingRequirement(buildLists, prefix)) ?? [],
    );
    // A path without a dot is almost always in the standard library, so unlisted modules are not searched.
    return looksStandard(path) ? requirements.filter(({ listed }) => listed) : requirements;
  }

  /** Narrows `requirementsFor` to those that should have a package, as no main module is a closer match. */
  function providersOf(path: string): Requirement[] {
    if (!isSafeImportPath(path)) return [];
    const main = prefixesOf(path).find((prefix) => buildLists.some((list) => list.mainAt(prefix))) ?? '';
    return requirementsFor(path).filter((requirement) => requirement.path.length >= main.length);
  }

  function* candidates(path: string): Generator<Candidate> {
    if (standard && looksStandard(path)) yield { path, directory: join(standard.directory, path), root: standard };
    const requirements = requirementsFor(path);
    const inModule = (it: Requirement): Candidate[] => folderIn(it.list.rootOf(it.path), path);
    for (const list of buildLists) {
      yield* list.ownCandidates(path);
      yield* requirements.filter((it) => it.listed && it.list === list).flatMap(inModule);
    }
    yield* requirements.filter(({ listed }) => !listed).flatMap(inModule);
  }

  function find(path: string): Location | undefined {
    for (const candidate of isSafeImportPath(path) ? candidates(path) : []) {
      const location = open(candidate);
      if (location) return location;
    }
    return undefined;
  }

  function download(requirements: Requirement[]): boolean {
    const modules = requirements.map(({ source }) => source as ModuleVersion);
    const sumFiles = requirements.flatMap(({ list }) => list.sumFiles);
    return roots.downloader?.download('source', modules, sumFiles) ?? false;
  }

  function search(path: string): Location {
    const found = find(path);
    if (found) return found;
    const providers = providersOf(path);
    if (providers.filter(canBeDownloaded).some((provider) => download([provider]))) return search(path);
    if (providers.length > 0) return { kind: 'missing', module: providers[0].path };
    return isSafeImportPath(path) && looksStandard(path) && !standard ? { kind: 'standard' } : { kind: 'missing' };
  }

  return {
    locate(importPath, from) {
      const isVendored = from?.root.module.path === STANDARD && !looksStandard(importPath);
      const path = isVendored ? `vendor/${importPath}` : importPath;
      return getOrCreate(known, path, () => search(path));
    },
    located: known,
    prefetch(paths) {
      if (!roots.downloader) return;
      const absent = [...new Set(paths)].filter((path) => !known.has(path) && !find(path));
      download(absent.flatMap((path) => providersOf(path).find(canBeDownloaded) ?? []));
    },
    explainMissing(paths) {
      const imports = paths.map((path) => ({ path, requirements: providersOf(path) }));
      return explainMissing(imports, buildLists, roots);
    },
  };
}
