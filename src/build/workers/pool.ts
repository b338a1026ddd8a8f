// Decides where each job is rendered. The main thread makes the packages, and renders those that no thread has room
// for: that bounds memory and keeps every core busy.
import { availableParallelism } from 'node:os';
import type { Format } from './renderer.ts';
import { RenderThread, type ThreadSetup } from './thread.ts';

/** A further thread loads the site and warms up on its own, so it must have this many packages ahead of it. */
const PACKAGES_WORTH_A_THREAD = 100;
/** The main thread cannot make packages fast enough for more. */
const MAX_THREADS = 4;

/** Fewer source files than this are rendered before a thread has paid for its start. */
const FILES_WORTH_A_THREAD = 300;

/** Starts a thread if the input repays one. While the source is parsed, it loads the printer on an idle core. */
export function startFirstThread(
  format: Format,
  sourceFiles: number,
  workers = availableParallelism(),
): RenderThread | undefined {
  return workers > 1 && sourceFiles >= FILES_WORTH_A_THREAD ? new RenderThread(format) : undefined;
}

export class RenderPool {
  readonly #setup: ThreadSetup;
  readonly #workers: number | undefined;
  readonly #threads: RenderThread[] = [];

  /** `workers` counts the main thread. Without it, threads start once they would repay it. */
  constructor(setup: ThreadSetup, workers: number | undefined, first: RenderThread | undefined) {
    this.#setup = setup;
    this.#workers = workers;
    if (first?.isUnused) this.#add(first);
  }

  /** Picks the thread for the next job, unless the main thread should render it. */
  freeThread(packagesAhead: number): RenderThread | undefined {
    const allowed = this.#workers === undefined ? Math.min(availableParallelism() - 1, MAX_THREADS) : this.#workers - 1;
    const isWorthIt =
      this.#workers !== undefined || packagesAhead >= PACKAGES_WORTH_A_THREAD * (this.#threads.length || 1);
    if (this.#threads.length < allowed && isWorthIt && this.#threads.every(({ isFull }) => isFull)) {
      this.#add(new RenderThread(this.#setup.setup.format));
    }
    return this.#threads.filter(({ isFull }) => !isFull).sort((a, b) => a.load - b.load)[0];
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #add(thread: RenderThread): void {
    thread.begin(this.#setup);
    this.#threads.push(thread);
  }
}
