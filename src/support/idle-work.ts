import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 10;

/** Does work that no result waits on, in slices, so that requests and child processes are heard between them. */
export async function runWhenIdle(steps: Iterable<void>, signal?: AbortSignal): Promise<void> {
  await nextTurn();
  let pause = performance.now() + SLICE_MS;
  for (const _ of steps) {
    if (performance.now() < pause) continue;
    await nextTurn();
    if (signal?.aborted) return;
    pause = performance.now() + SLICE_MS;
  }
}
