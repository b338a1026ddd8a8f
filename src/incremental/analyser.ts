import { type AnalyseOptions, type Analysis, analyseWorkspace, loadSource } from '../analysis/analyse.ts';
import { statCacheOf } from '../load/load.ts';
import type { Workspace } from '../load/workspace.ts';
import type { Memory } from './memory.ts';
import { completeMemory, memoryOf } from './recall.ts';
import { MemoryFile } from './store.ts';

/** Where the state is kept between processes. Runs with different keys keep out of each other's way. */
export interface StateLocation {
  cacheDirectory: string;
  key: string;
}

/** Analyses the same source again and again, and redoes only what the edits since the last time can affect. */
export class IncrementalAnalyser {
  readonly #store: MemoryFile | undefined;
  #storedState: Memory | undefined;
  #latest: Analysis | undefined;

  /** Without a location, the state lives only as long as this object. */
  constructor(location?: StateLocation) {
    this.#store = location && new MemoryFile(location.cacheDirectory, location.key);
  }

  /** Finds the source. Files that have not changed are not read again. */
  load(options: AnalyseOptions): Workspace {
    const stored = this.#latest ? undefined : this.#store?.read();
    this.#storedState = stored?.memory;
    return loadSource({ ...options, previous: this.#latest?.workspace, statCache: stored?.readings });
  }

  async analyse(workspace: Workspace, options: AnalyseOptions): Promise<Analysis> {
    const memory = this.#latest ? memoryOf(this.#latest.world) : this.#storedState;
    return (this.#latest = await analyseWorkspace(workspace, { ...options, memory }));
  }

  /** Completes the latest analysis's state, and stores it if there is a location. Other work may run between steps. */
  *saveState(): Generator<void> {
    if (!this.#latest) return;
    const { world, workspace } = this.#latest;
    yield* completeMemory(world);
    const memory = this.#store && memoryOf(world);
    if (memory) yield* this.#store.write(memory, () => statCacheOf(workspace));
  }
}
