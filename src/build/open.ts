// From options to a model, whether the target is source or a saved model.
import { dirname, resolve } from 'node:path';
import type { AnalyseOptions, Analysis } from '../analysis/analyse.ts';
import type { ModelView } from '../model/view.ts';
import { InputError } from '../support/errors.ts';
import { kindOfPath, textChunks } from '../support/files.ts';
import { type ModelOptions, optionsThatAffect } from './options.ts';

type TimedModelOptions = ModelOptions & Pick<AnalyseOptions, 'stopwatch'>;

const GO_FILE = /(\.go|\bgo\.mod|\bgo\.work)$/;

/** The absolute form of a path in the options. */
export function pathFrom(options: ModelOptions, path: string): string {
  return resolve(options.directory ?? '.', path);
}

function namesSavedModel(path: string): boolean {
  const kind = kindOfPath(path);
  if (kind) return kind === 'file' && !GO_FILE.test(path);
  // A mistyped file name should be reported as that, not as an unknown import path.
  return path.endsWith('.json') && kindOfPath(dirname(path)) === 'folder';
}

export function isSavedModel(options: ModelOptions): boolean {
  return options.targets?.some((target) => namesSavedModel(pathFrom(options, target))) ?? false;
}

export function isAnalysis(view: ModelView): view is Analysis {
  return 'workspace' in view;
}

/** Turns options into those of the analysis, with the defaults filled in. */
export function analyseOptions(options: ModelOptions): AnalyseOptions {
  return {
    ...keyedOptions(options),
    sourceUrl: options.sourceUrl,
    download: options.download,
    rationaleDirectory: options.rationale && pathFrom(options, options.rationale),
    warn: options.onWarning ?? (() => {}),
    onProgress: options.onProgress,
  };
}

/** A key that is the same for two runs that may share their incremental state. */
export function analysisKey(options: ModelOptions): string {
  return JSON.stringify(keyedOptions(options));
}

function keyedOptions(options: ModelOptions): Omit<AnalyseOptions, 'warn'> {
  return {
    platforms: [],
    tags: [],
    exclude: [],
    internal: true,
    unexported: false,
    ...optionsThatAffect('analysis', options),
    directory: pathFrom(options, '.'),
    targets: options.targets?.length ? options.targets : ['.'],
  };
}

export async function analyseSource(options: TimedModelOptions): Promise<Analysis> {
  if (isSavedModel(options)) throw new InputError('this needs Go source, and cannot work from a saved model');
  const { analyse } = await import('../analysis/analyse.ts');
  return analyse({ ...analyseOptions(options), stopwatch: options.stopwatch });
}

export async function openModel(options: TimedModelOptions): Promise<ModelView> {
  if (!isSavedModel(options)) return analyseSource(options);
  const [target, ...others] = options.targets ?? [];
  if (others.length > 0) throw new InputError('a saved model has to be the only target');
  const { readModel } = await import('../model/read.ts');
  return readModel(textChunks(pathFrom(options, target), target), target, options.onWarning);
}
