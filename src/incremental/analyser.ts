// Incremental analysis: analyses the same source again and again, and redoes only what the edits can affect.
//
// Its input is a workspace and the `State` of the last analysis, from memory or from the cache. Its output is an
// ordinary `Analysis`, whose `hashes` tell the caller which models are unchanged and need not be asked for. Every model
// is what a full analysis would give. Whatever is hard to follow (options, dependencies, a package's name) starts one.
import { type AnalyseOptions, type Analysis, analyseProgram, loadSource } from '../analysis/analyse.ts';
import { type Dependencies, Recorder } from '../analysis/context/dependencies.ts';
import { PackageContext } from '../analysis/context/package-context.ts';
import { openProgram } from '../analysis/open.ts';
import { CandidateSet } from '../analysis/relations/candidates.ts';
import { Relations } from '../analysis/relations/relations.ts';
import { statCacheOf } from '../load/load.ts';
import type { Workspace } from '../load/workspace.ts';
import { getOrCreate } from '../support/collections.ts';
import { createParser } from '../syntax/parser.ts';
import { type Resumed, resume } from './invalidate.ts';
import { type ModelState, type State, completeExportData, hashOfData, stateOf } from './state.ts';
import { StateFile } from './store.ts';

/** Narrow searches share no work. After they have covered this many times the packages, one whole search is cheaper. */
const NARROW_PASSES = 3;

/** Where the state is kept between processes. Runs with different keys have separate states. */
export interface StateLocation {
  cacheDirectory: string;
  key: string;
}

export class IncrementalAnalyser {
  readonly #file: StateFile | undefined;
  #storedState: State | undefined;
  #latest: Resumed | undefined;

  /** Without a location, the state lives only as long as this object. */
  constructor(location?: StateLocation) {
    this.#file = location && new StateFile(location.cacheDirectory, location.key);
  }

  /** Finds the source. Files that have not changed are not read again. */
  load(options: AnalyseOptions): Workspace {
    const stored = this.#latest ? undefined : this.#file?.read();
    this.#storedState = stored?.state;
    return loadSource({ ...options, previous: this.#latest?.program.workspace, statCache: stored?.statCache });
  }

  async analyse(workspace: Workspace, options: AnalyseOptions): Promise<Analysis> {
    const before = this.#latest ? stateOf(this.#latest.program, this.#latest.models) : this.#storedState;
    const parser = await createParser();
    if (before) options.onProgress?.('recall', 0, 1);
    const resumed = before && resume(before, workspace, parser, options);
    if (before) options.stopwatch?.lap('recall');
    const { program, models } = resumed ?? { program: await openProgram(workspace, options), models: new Map() };
    const analysis = withRecording(analyseProgram(program, options), models);
    this.#latest = { program, models };
    return analysis;
  }

  /** Completes the latest analysis's state, and stores it if there is a location. Other work may run between steps. */
  *saveState(): Generator<void> {
    if (!this.#latest) return;
    const { program, models } = this.#latest;
    yield* completeExportData(program);
    const state = this.#file && stateOf(program, models);
    if (state) yield* this.#file.write(state, () => statCacheOf(program.workspace));
  }
}

/** Wraps an analysis so that it keeps, in `models`, what each model read and the caller's hash of it. */
function withRecording(analysis: Analysis, models: State['models']): Analysis {
  const { program } = analysis;
  const modelOf = (path: string): ModelState => getOrCreate(models, path, () => ({}));
  const inputsHash = (path: string): string => hashOfData(analysis.otherInputs(path));
  let allowance = NARROW_PASSES * program.workspace.located.size;

  /** Narrows the search to the recorded relations, so that other packages need not be parsed. */
  function narrowSearch(path: string, { interfaces, implementers }: Dependencies): Relations | undefined {
    if (allowance < 0) return undefined;
    const [types, targets] = [implementers, interfaces].map((ids) => new CandidateSet([path], ids));
    allowance -= Math.max(types.paths.size, targets.paths.size);
    return new Relations(program, types, targets);
  }

  return {
    ...analysis,
    package(path) {
      const source = analysis.sourcePackage(path);
      const model = modelOf(path);
      const recorder = new Recorder(model.recording);
      const relations = model.recording && narrowSearch(path, model.recording.dependencies);
      const pkg = analysis.describe(new PackageContext(program, source, recorder, relations));
      model.recording = recorder.finish();
      return pkg;
    },
    hashes: {
      known(path) {
        const valid = models.get(path)?.valid;
        return valid && valid.otherInputs === inputsHash(path) ? valid.hash : undefined;
      },
      keep(path, hash) {
        modelOf(path).valid = { hash, otherInputs: inputsHash(path) };
      },
    },
  };
}
