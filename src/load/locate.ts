// Finds the folder of an import, reading it only then.
import { join } from 'node:path';
import { getOrCreate } from '../support/collections.ts';
import { isSafeImportPath } from '../support/paths.ts';
import { readFolder, type Candidate } from './folder.ts';
import type { GoFileReader } from './go-file.ts';
import type { BuildList } from './modules/build-list.ts';
import { STANDARD } from './modules/roots.ts';
import { looksStandard } from './targets.ts';
import type { Location, ModuleRoot, PackageFolder, Workspace } from './workspace.ts';

interface Sources {
  documented: PackageFolder[];
  buildLists: BuildList[];
  /** Set when the standard library is read from source. */
  standard?: ModuleRoot;
  reader: GoFileReader;
}

/** Creates the workspace's `locate`. An import path means one package throughout a run, so ids are unique. */
export function createLocator(sources: Sources): Pick<Workspace, 'locate' | 'located'> {
  const { documented, buildLists, standard, reader } = sources;
  const known = new Map<string, Location>(documented.map((folder) => [folder.path, { kind: 'folder', folder }]));

  function open(candidate: Candidate): Location | undefined {
    const folder = readFolder(candidate, reader);
    return folder.files.length > 0 ? { kind: 'folder', folder } : undefined;
  }

  function search(path: string): Location {
    if (!isSafeImportPath(path)) return { kind: 'missing' };
    const isStandard = looksStandard(path);
    const inStandard =
      standard && isStandard && open({ path, directory: join(standard.directory, path), root: standard });
    if (inStandard) return inStandard;
    for (const list of buildLists) {
      for (const candidate of list.candidates(path)) {
        const location = open(candidate);
        if (location) return location;
      }
    }
    const module = buildLists.map((list) => list.requirementFor(path)).find((required) => required !== undefined);
    if (module) return { kind: 'missing', module };
    return isStandard && !standard ? { kind: 'standard' } : { kind: 'missing' };
  }

  function locate(importPath: string, from?: PackageFolder): Location {
    const isVendored = from?.root.module.path === STANDARD && !looksStandard(importPath);
    const path = isVendored ? `vendor/${importPath}` : importPath;
    return getOrCreate(known, path, () => search(path));
  }

  return { locate, located: known };
}
