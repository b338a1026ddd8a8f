// Tunes V8 for the command line. The library never does, since the process is its host's.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** WebAssembly runs too briefly to be worth optimising, and the collector's helper threads only compete with ours. */
const COMMON_FLAGS = ['--wasm-tiering-budget=200000000', '--no-parallel-scavenge'];

/**
 * The flags by V8's major version, since releases add and drop them. A build runs thousands of functions for a short
 * while each, so by default V8 spends more time on optimising them than it wins back.
 */
const FLAGS: Record<string, string[]> = {
  // Node 20 has one optimiser, which is made to wait longer. So is its collector, until the heap is large.
  11: [...COMMON_FLAGS, '--interrupt-budget=1500000', '--no-turbo-inlining', '--heap-growing-percent=400'],
  // Node 24 has two optimisers, and the quick one is enough.
  13: [
    ...COMMON_FLAGS,
    '--no-turbofan',
    '--invocation-count-for-maglev=2000',
    '--no-maglev-inlining',
    // Without this, each 64 MB of buffers starts a major collection, however large the heap is.
    '--external-memory-accounted-in-global-limit',
  ],
};

const LARGE_HEAP_BYTES = 400e6;
const HEAP_CHECK_MS = 500;

export function tuneEngine(): void {
  for (const flag of FLAGS[process.versions.v8.split('.')[0]] ?? []) setFlagsFromString(flag);
  slowGrowthOfLargeHeap();
}

/**
 * Makes V8 collect sooner once the heap is large. By default it lets a heap grow to four times what is live, which is
 * the quickest way for most sites but takes gigabytes for a huge one. The flag holds for every thread.
 */
function slowGrowthOfLargeHeap(): void {
  const timer = setInterval(() => {
    if (getHeapStatistics().used_heap_size <= LARGE_HEAP_BYTES) return;
    setFlagsFromString('--heap-growing-percent=65');
    clearInterval(timer);
  }, HEAP_CHECK_MS).unref();
}
