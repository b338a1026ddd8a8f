import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { createParser } from '../parser.ts';
import type { SourceFile } from '../tree.ts';
import { workerFile } from './build.ts';
import { decodeFiles } from './encoding.ts';
import type { Pack } from './pack.ts';

/** `encoded` is given when a worker had to encode the files anyway. */
type OnParsed = (pack: Pack, files: SourceFile[], encoded?: Uint8Array) => void;

/** Enough to keep a worker busy while this thread is in a pack of its own. */
const PACKS_IN_HAND = 3;

/** Parses on this thread and on `workerCount` others. What a failed worker leaves undone is done here. */
export async function parsePacks(packs: Pack[], workerCount: number, onParsed: OnParsed): Promise<void> {
  // The largest go first, so that the threads finish together.
  const queue = workerCount > 0 ? packs.toSorted((a, b) => a.size - b.size) : packs.toReversed();
  const workers = Array.from({ length: workerCount }, () => new PackWorker(queue, onParsed));
  try {
    const parser = await createParser();
    do {
      for (let pack = queue.pop(); pack; pack = queue.pop()) {
        const files = pack.jobs.map((job) => parser.parse(job.source.text, job));
        onParsed(pack, files);
        if (workerCount > 0) await setImmediate();
      }
      await Promise.all(workers.map((worker) => worker.finished));
    } while (queue.length > 0);
  } finally {
    for (const worker of workers) worker.stop();
  }
}

class PackWorker {
  readonly finished: Promise<void>;
  private readonly thread = new Worker(workerFile());
  private readonly inHand: Pack[] = [];

  constructor(queue: Pack[], onParsed: OnParsed) {
    this.finished = new Promise((resolve) => {
      this.thread.on('message', (encoded: Uint8Array) => {
        const pack = this.inHand.shift()!;
        this.take(queue);
        onParsed(pack, decodeFiles(encoded), encoded);
        if (this.inHand.length === 0) resolve();
      });
      // An error is followed by an exit. If the input caused it, this thread will meet it too.
      this.thread.on('error', () => {});
      this.thread.on('exit', () => {
        queue.push(...this.inHand.splice(0));
        resolve();
      });
      this.take(queue);
      if (this.inHand.length === 0) resolve();
    });
  }

  stop(): void {
    void this.thread.terminate();
  }

  private take(queue: Pack[]): void {
    while (this.inHand.length < PACKS_IN_HAND && queue.length > 0) {
      const pack = queue.pop()!;
      this.inHand.push(pack);
      this.thread.postMessage(
        pack.jobs.map(({ source: { text, size }, ...how }) => ({ ...how, source: { text, size } })),
      );
    }
  }
}
