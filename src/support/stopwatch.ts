/** Adds up the main thread's time by stage, in milliseconds. */
export class Stopwatch {
  readonly timings: Record<string, number> = {};
  #last = performance.now();

  /** Adds the time since the last lap to a stage. */
  lap(stage: string): void {
    const now = performance.now();
    const elapsed = now - this.#last;
    this.timings[stage] = (this.timings[stage] ?? 0) + elapsed;
    this.#last = now;
  }
}
