// The package's public entry point. Everything exported here is a promise to users.
import { openModel } from './build/open.ts';
import type { BuildOptions, ModelOptions } from './build/options.ts';
import { watchLosses } from './build/strict.ts';
import { validOptions } from './build/validate.ts';
import { upgradedModel } from './model/upgrade.ts';
import { diffModels as diffViews } from './diff/diff.ts';
import type { Changes } from './model/changes.ts';
import type { Model } from './model/model.ts';
import { readModel as readChunks } from './model/read.ts';
import { viewOf, wholeModel } from './model/view.ts';
import { textChunks } from './support/files.ts';

export type { Change, Changes } from './model/changes.ts';
export { InputError, type Warning } from './support/errors.ts';
export type { Model, Module, Package } from './model/model.ts';
export type { ApiSymbol } from './model/symbol.ts';
export type { BuildOptions, ModelOptions } from './build/options.ts';
export { StrictError } from './build/strict.ts';

export interface BuildResult {
  /** The site's folder, as an absolute path. */
  out: string;
  /** How many files the site has. */
  files: number;
  /** How many of them were new or had changed. */
  written: number;
}

/** Enough to tell a model from a file's name or a promise. `readModel` checks all of one. */
const MODEL_OPTION = {
  type: 'object',
  required: ['modules', 'packages'],
  properties: { modules: { type: 'array' }, packages: { type: 'array' } },
};

/** Makes the model of some Go source, as `gosurface model` does. */
export async function createModel(asked: ModelOptions = {}): Promise<Model> {
  const { options, enforce } = watchLosses(validOptions(asked));
  const model = wholeModel(await openModel(options));
  enforce();
  return model;
}

/** Reads and checks a model that was saved as JSON. */
export async function readModel(file: string): Promise<Model> {
  return wholeModel(readChunks(textChunks(file, file), file));
}

/** Writes a site, as `gosurface build` does: of `model` where that is given, else of the targets. */
export async function buildSite(asked: BuildOptions & { model?: Model } = {}): Promise<BuildResult> {
  const { model, ...options } = validOptions(asked, { model: MODEL_OPTION });
  const { build } = await import('./build/build.ts');
  const { out, files, written } = await build(options, model && viewOf(upgradedModel(model)));
  return { out, files, written };
}

/** Sorts the differences between two models into breaking and compatible, as `gosurface diff` does. */
export function diffModels(old: Model, next: Model): Changes {
  return diffViews(viewOf(old), viewOf(next));
}
