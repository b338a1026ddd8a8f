// Takes a program's memory, and tells whether an earlier one is of the same program.
import { join } from 'node:path';
import { methodNamesOf } from '../analysis/relations/method-names.ts';
import { usesIn } from '../analysis/relations/usage.ts';
import type { Analysed, World } from '../analysis/world.ts';
import { readText } from '../load/text.ts';
import type { GoFile, Location, PackageFolder, Workspace } from '../load/workspace.ts';
import { hashOf } from '../support/hash.ts';
import type { Memory, PackageMemory } from './memory.ts';

export interface Recalled {
  /** Without the heads of the edited packages. */
  packages: Map<string, PackageMemory>;
  edited: Set<string>;
}

/** Nothing if more has changed than the files of documented packages. */
export function recall(memory: Memory, workspace: Workspace, unexported: boolean): Recalled | undefined {
  if (memory.setting !== settingOf(workspace, unexported)) return undefined;
  const documented = new Set(workspace.packages.map(({ path }) => path));
  const recalled: Recalled = { packages: new Map(memory.packages), edited: new Set() };
  for (const [path, was] of memory.places) {
    if (placeHash(workspace.locate(path)) === was) continue;
    if (!documented.has(path)) return undefined;
    recalled.edited.add(path);
    recalled.packages.set(path, { ...memory.packages.get(path), head: undefined });
  }
  return recalled;
}

/** Nothing where a declaration was past a limit, since its warning would not come again. */
export function memoryOf({ program, limits, listing }: World): Memory | undefined {
  if (limits.hasRefused) return undefined;
  const { workspace } = program;
  return {
    setting: settingOf(workspace, listing.unexported),
    places: new Map([...workspace.located].map(([path, location]) => [path, placeHash(location)])),
    packages: new Map(program.located().map(({ path, memory }) => [path, memory])),
    missing: [...program.missing.keys()],
    filesOf: filesIn(workspace.packages),
  };
}

/** Works out what no model has needed, but an edit will. */
export function* completeMemory(world: Analysed): Generator<void> {
  for (const unit of [...world.program.documented, ...world.imports.dependencies()]) {
    methodNamesOf(world, unit);
    if (unit.documented) {
      usesIn(world, unit);
      world.aliases.targetsIn(unit);
    }
    yield;
  }
}

export function hashOfData(data: unknown): string {
  return hashOf(JSON.stringify(data));
}

function settingOf({ go, buildKey, standardSource, packages }: Workspace, unexported: boolean): string {
  // Docs are borrowed from the installed Go's source.
  const release = standardSource && readText(join(standardSource, '..', 'VERSION'));
  return hashOfData([
    go,
    buildKey,
    standardSource,
    release,
    unexported,
    packages.map(({ path, root }) => [path, root.module.path]),
  ]);
}

function placeHash(location: Location): string {
  if (location.kind !== 'folder') return JSON.stringify(location);
  const { root, files, testFiles } = location.folder;
  return hashOfData([
    root.module.path,
    [...files, ...testFiles].map(({ name, hash, unreadable }) => name + hash + (unreadable ?? '')),
  ]);
}

function filesIn(folders: PackageFolder[]): (path: string) => GoFile[] | undefined {
  const byPath = new Map(folders.map(({ path, files }) => [path, files]));
  return (path) => byPath.get(path);
}
