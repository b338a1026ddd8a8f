// Decides where each job is rendered. The main thread makes the packages, and renders those that no thread has room
// for: that bounds memory and keeps every core busy.
import { availableParallelism } from 'node:os';
import type { Format } from './renderer.ts';
import { RenderThread, type ThreadSetup } from './thread.ts';

/** A further thread loads the site and warms up on its own, so it must have this many packages ahead of it. */
const PACKAGES_WORTH_A_THREAD = 100;
/** The main thread cannot make packages fast enough for more. */
const MAX_THREADS = 4;

/** Less source than this, in bytes, is rendered before a thread has paid for its start. */
const SOURCE_WORTH_A_THREAD = 600_000;

// A thread's queue has to last while the main thread is busy with a large package. It shrinks as the packages run out,
// so that all threads end together. Sizes are bytes of model.
const MAX_WAITING_JOBS = 200;
const MAX_WAITING_SIZE = 56_000_000;
const LAST_WAITING_SIZE = 3_000_000;
const WAITING_SIZE_PER_PACKAGE = 100_000;

/** Starts a thread if the input repays one. While the source is parsed, it loads the printer on an idle core. */
export function startFirstThread(
  format: Format,
  sourceSize: number,
  workers = availableParallelism(),
): RenderThread | undefined {
  return workers > 1 && sourceSize >= SOURCE_WORTH_A_THREAD ? new RenderThread(format) : undefined;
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
    const room = Math.min(MAX_WAITING_SIZE, LAST_WAITING_SIZE + packagesAhead * WAITING_SIZE_PER_PACKAGE);
    const isFree = ({ jobs, load }: RenderThread): boolean => jobs < MAX_WAITING_JOBS && load < room;
    if (this.#threads.length < allowed && isWorthIt && !this.#threads.some(isFree)) {
      this.#add(new RenderThread(this.#setup.setup.format));
    }
    return this.#threads.filter(isFree).sort((a, b) => a.load - b.load)[0];
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #add(thread: RenderThread): void {
    thread.begin(this.#setup);
    this.#threads.push(thread);
  }
}
