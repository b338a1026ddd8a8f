import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 10;

/** Runs work that no result waits on. It pauses every few milliseconds, so that requests and messages are handled. */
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
