// Tunes V8 for the command line. The library never does, since the process is its host's.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no middle tier of compiler, and spends more time optimising our many short-lived functions than a build
 * wins back. Its collector's helper threads only compete with ours. Later releases choose better, and lack some flags.
 */
const NODE_20_FLAGS = [
  '--interrupt-budget=400000',
  '--no-turbo-inlining',
  '--wasm-tiering-budget=200000000',
  '--no-parallel-scavenge',
];

const LARGE_HEAP_BYTES = 400e6;
const HEAP_CHECK_MS = 500;

export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(NODE_20_FLAGS.join(' '));
  slowGrowthOfLargeHeap();
}

/**
 * Makes V8 collect sooner once the heap is large. By default it lets a heap grow to four times what is live, which is
 * the quickest way for most sites but takes gigabytes for a huge one. The flag holds for every thread.
 */
function slowGrowthOfLargeHeap(): void {
  const timer = setInterval(() => {
    if (getHeapStatistics().used_heap_size <= LARGE_HEAP_BYTES) return;
    setFlagsFromString('--heap-growing-percent=80');
    clearInterval(timer);
  }, HEAP_CHECK_MS).unref();
}
