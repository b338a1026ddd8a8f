import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const LARGE_HEAP_BYTES = 400e6;

/**
 * V8 lets a heap grow to four times what is live before it collects, and rendering makes garbage fast. That is the
 * quickest way for most sites, but gigabytes for a huge one. The flag holds for every thread, from the next collection.
 */
export function curbLargeHeap(): void {
  if (getHeapStatistics().used_heap_size > LARGE_HEAP_BYTES) setFlagsFromString('--heap-growing-percent=80');
}
