// Decides where each package is rendered. The main thread makes the packages, and renders those that no thread has
// room for: that bounds memory and keeps every core busy.
import { availableParallelism } from 'node:os';
import { RenderThread, type ThreadSetup } from './thread.ts';

/** A thread loads the site and warms up on its own, so it must have this much rendering ahead of it. */
const WORTH_A_THREAD_MS = 600;
/** The first packages are slow for reasons that do not last, so the estimate waits for this much evidence. */
const SAMPLE_MS = 60;
/** The main thread cannot make packages fast enough for more. */
const MAX_THREADS = 4;

export class RenderPool {
  readonly #setup: ThreadSetup;
  readonly #workers: number | undefined;
  readonly #threads: RenderThread[] = [];
  #renderedHere = 0;
  #sampledMs = 0;

  /** `workers` counts the main thread. Without it, threads start once they would repay it. */
  constructor(setup: ThreadSetup, workers: number | undefined) {
    this.#setup = setup;
    this.#workers = workers;
  }

  /** The thread for the package at this place in the outline, unless the main thread should render it. */
  threadFor(index: number): RenderThread | undefined {
    const wanted = this.#workers === undefined ? this.#worthwhileThreads(index) : this.#workers - 1;
    if (this.#threads.length < wanted) this.#threads.push(new RenderThread(this.#setup));
    return this.#threads.filter((thread) => !thread.isFull).sort((a, b) => a.load - b.load)[0];
  }

  noteRenderedHere(milliseconds: number): void {
    if (this.#renderedHere++ > 0) this.#sampledMs += milliseconds;
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #worthwhileThreads(done: number): number {
    if (this.#sampledMs < SAMPLE_MS || this.#renderedHere < 4) return 0;
    const aheadMs = (this.#sampledMs / done) * (this.#setup.setup.outline.packages.length - done);
    return Math.min(Math.floor(aheadMs / WORTH_A_THREAD_MS), availableParallelism() - 1, MAX_THREADS);
  }
}
