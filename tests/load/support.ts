import assert from 'node:assert/strict';
import { loadWorkspace } from '../../src/load/load.ts';
import type { LoadOptions, Workspace } from '../../src/load/workspace.ts';
import type { Warning } from '../../src/support/errors.ts';
import { temporaryDirectory } from '../support/files.ts';

/** No Go on PATH, no settings of the user's, and an empty module cache. */
export const BARE = { GOENV: 'off', GOPATH: temporaryDirectory() };

export function loadOptions(directory: string, options: Partial<LoadOptions>): LoadOptions {
  const lists = { targets: [], platforms: [], tags: [], exclude: [] };
  return { directory, ...lists, internal: true, environment: BARE, warn: () => {}, ...options };
}

export function load(directory: string, options: Partial<LoadOptions> = {}) {
  const warnings: Warning[] = [];
  const workspace = loadWorkspace(loadOptions(directory, { warn: (warning) => warnings.push(warning), ...options }));
  return Object.assign(workspace, { warnings, paths: workspace.packages.map(({ path }) => path) });
}

/** The folder that an import of the first package leads to. */
export function folderOf(workspace: Workspace, importPath: string) {
  const location = workspace.locate(importPath, workspace.packages[0]);
  assert.equal(location.kind, 'folder', `${importPath} was not found`);
  return location.folder;
}

export const inputError = (message: RegExp) => ({ name: 'InputError', message });

/** Files that each hold only a package clause. */
export const goFiles = (...names: string[]) => Object.fromEntries(names.map((name) => [name, 'package p\n']));
