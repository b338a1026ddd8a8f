import { availableParallelism } from 'node:os';
import { PackCache } from './batch/cache.ts';
import { decodeFiles, encodeFiles } from './batch/encoding.ts';
import { makePacks, type Pack, type ParseJob } from './batch/pack.ts';
import { parsePacks } from './batch/threads.ts';
import type { SourceFile } from './tree.ts';

export type { ParseJob };

export interface BatchOptions {
  cacheDirectory?: string;
  /** The most threads to use, this one included. By default one for every two cores, as V8 has threads of its own. */
  workers?: number;
  onProgress?(done: number, total: number): void;
}

/** The cache mostly spares the parser's warm-up. Once warm, it is about as quick as reading its results back. */
const LARGEST_CACHED = 64 << 20;
/** A thread has to compile the parser and learn the shapes anew, which less source than this does not repay. */
const SOURCE_PER_THREAD = 16 << 20;
/** With more, they would only wait for this thread to decode their results. */
const MOST_THREADS = 4;

/** The files, in the order of the jobs. */
export async function parseAll(jobs: ParseJob[], options: BatchOptions = {}): Promise<SourceFile[]> {
  options.onProgress?.(0, jobs.length);
  const cache = cacheFor(jobs, options.cacheDirectory);
  const packs = makePacks(jobs, cache !== undefined);
  const results = new Map<Pack, SourceFile[]>();
  let done = 0;

  function finish(pack: Pack, files: SourceFile[]): void {
    results.set(pack, files);
    done += files.length;
    options.onProgress?.(done, jobs.length);
  }

  for (const pack of packs) {
    const encoded = cache?.read(pack.key!);
    if (encoded) finish(pack, decodeFiles(encoded));
  }
  const missing = packs.filter((pack) => !results.has(pack));
  if (missing.length > 0) {
    await parsePacks(missing, threadCount(missing, options.workers) - 1, (pack, files, encoded) => {
      cache?.write(pack.key!, encoded ?? encodeFiles(files));
      finish(pack, files);
    });
    cache?.prune();
  }
  return packs.flatMap((pack) => results.get(pack)!);
}

function cacheFor(jobs: ParseJob[], directory: string | undefined): PackCache | undefined {
  const size = jobs.reduce((sum, job) => sum + job.source.size, 0);
  return directory !== undefined && size <= LARGEST_CACHED ? new PackCache(directory) : undefined;
}

function threadCount(packs: Pack[], allowed = availableParallelism() >> 1): number {
  const size = packs.reduce((sum, pack) => sum + pack.size, 0);
  return Math.max(1, Math.min(allowed, MOST_THREADS, Math.floor(size / SOURCE_PER_THREAD)));
}
