// The cache store: files in the cache folder, each replaced whole. A failure to read or write one only costs time, so
// nothing here throws. The folder may be shared with other programs, so each file starts with a signature, and only
// files that have it are ever deleted.
import { closeSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AtomicFile } from './atomic-file.ts';
import { attempt } from './errors.ts';
import { hexHashOf } from './hash.ts';

const SIGNATURE = Buffer.from('gosurface cache\n');
/** The name of a cache file, or of the temporary file that a killed run left behind. */
const FILE_NAME = /^[\da-f]{32}(\.[\da-f-]{36}\.tmp)?$/;
const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000;

/** The new content of a cache file, while it is written. */
export interface CacheWriter {
  append(bytes: Uint8Array): void;
  /** Replaces the file, and deletes the files beside it that no run has written for two weeks. */
  commit(): void;
  /** Drops the new content. After `commit` it does nothing. */
  discard(): void;
}

/** One file of the cache. */
export class CacheFile {
  readonly #path: string;

  /** `key` tells the file from others of its kind. */
  constructor(cacheDirectory: string, kind: 'sites' | 'analyses', key: string) {
    this.#path = join(cacheDirectory, kind, hexHashOf(key));
  }

  /** The size of the content in bytes, or zero if the file is missing. */
  get size(): number {
    return Math.max(0, (attempt(() => statSync(this.#path).size) ?? 0) - SIGNATURE.length);
  }

  /** Reads the content, or a range of it. The bytes may be damaged, so callers keep checksums. */
  read(start = 0, size = this.size): Buffer | undefined {
    return start < 0 ? undefined : attempt(() => readRange(this.#path, SIGNATURE.length + start, size));
  }

  /** Starts to write new content. The old content can be read until `commit`. */
  rewrite(): CacheWriter {
    let file = attempt(() => new AtomicFile(this.#path));
    function discard(): void {
      attempt(() => file?.discard());
      file = undefined;
    }
    function append(bytes: Uint8Array): void {
      try {
        file?.append(bytes);
      } catch {
        discard();
      }
    }
    const commit = (): void => {
      attempt(() => file?.commit());
      discard();
      removeOldFiles(dirname(this.#path));
    };
    append(SIGNATURE);
    return { append, commit, discard };
  }
}

function removeOldFiles(folder: string): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const path = join(folder, name);
    if (FILE_NAME.test(name) && attempt(() => isOldCacheFile(path))) attempt(() => rmSync(path));
  }
}

function isOldCacheFile(path: string): boolean {
  const stats = statSync(path);
  const isOld = stats.isFile() && Date.now() - stats.mtimeMs > MAX_AGE_MS;
  return isOld && readRange(path, 0, SIGNATURE.length).equals(SIGNATURE);
}

/** Reads `size` bytes of a file. Those past its end are zero. */
export function readRange(path: string, start: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  // A file without a size may be a pipe, which opening would wait on.
  if (size === 0) return bytes;
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, bytes, 0, size, start);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}
