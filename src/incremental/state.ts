// The incremental state: what one analysis leaves for the next, and how to tell what was edited in between.
import { join } from 'node:path';
import type { Recording } from '../analysis/context/dependencies.ts';
import { methodNamesIn } from '../analysis/relations/methods.ts';
import { usesIn } from '../analysis/relations/usage.ts';
import { readText } from '../load/text.ts';
import type { GoFile, Location, Workspace } from '../load/workspace.ts';
import type { ExportData } from '../program/package.ts';
import type { Program } from '../program/program.ts';
import { hashOf } from '../support/hash.ts';

export interface State {
  /** A hash of the options, and of which packages are documented. */
  settings: string;
  /** For each import path that was looked for, a hash of the files that it led to. */
  locations: Map<string, string>;
  exportData: Map<string, ExportData>;
  models: Map<string, ModelState>;
  /** The imports that were not found. */
  missing: string[];
  /** Returns a documented package's files as they were, without tests. */
  filesOf(path: string): GoFile[] | undefined;
}

/** What is known of one package's model, as plain data. Fields are replaced rather than changed in place. */
export interface ModelState {
  /** What the model read when it was last made. */
  recording?: Recording;
  /** Set while the model is known to be unchanged: the caller's hash of it, and a hash of its `otherInputs`. */
  valid?: { hash: string; otherInputs: string };
}

/** Takes the state of an analysis. There is none if a declaration was past a limit, as its warning would be lost. */
export function stateOf(program: Program, models: State['models']): State | undefined {
  const { workspace, limits, unexported } = program;
  if (limits.hasRefused) return undefined;
  const files = new Map(workspace.packages.map(({ path, files }) => [path, files]));
  return {
    settings: settingsHash(workspace, unexported),
    locations: new Map([...workspace.located].map(([path, location]) => [path, locationHash(location)])),
    exportData: new Map(program.located().map(({ path, exportData }) => [path, exportData])),
    models,
    missing: [...program.missing.keys()],
    filesOf: (path) => files.get(path),
  };
}

/** Returns the paths of the edited packages, or undefined if more has changed than the files of documented packages. */
export function editedSince(state: State, workspace: Workspace, unexported: boolean): Set<string> | undefined {
  if (state.settings !== settingsHash(workspace, unexported)) return undefined;
  const documented = new Set(workspace.packages.map(({ path }) => path));
  const edited = new Set<string>();
  for (const [path, was] of state.locations) {
    if (locationHash(workspace.locate(path)) === was) continue;
    if (!documented.has(path)) return undefined;
    edited.add(path);
  }
  return edited;
}

/** Computes the export data that no model has needed so far, but the next edit will. Yields after each package. */
export function* completeExportData(program: Program): Generator<void> {
  for (const pkg of [...program.documented, ...program.imports.dependencies()]) {
    methodNamesIn(program, pkg);
    if (pkg.documented) {
      usesIn(program, pkg);
      program.aliases.targetsIn(pkg);
    }
    yield;
  }
}

export function hashOfData(data: unknown): string {
  return hashOf(JSON.stringify(data));
}

function settingsHash({ go, buildKey, standardSource, packages }: Workspace, unexported: boolean): string {
  // Inherited docs come from the installed Go's source.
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

function locationHash(location: Location): string {
  if (location.kind !== 'folder') return JSON.stringify(location);
  const { root, files, testFiles } = location.folder;
  return hashOfData([
    root.module.path,
    [...files, ...testFiles].map(({ name, hash, unreadable }) => name + hash + (unreadable ?? '')),
  ]);
}
