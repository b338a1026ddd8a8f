// Keeps an analysis's memory in the cache: each package's source, then JSON, then the JSON's checksum and size.
// The source is there to tell what an edit changed, and is read only for the edited packages.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type FileFacts, factsOf, hashOfBytes } from '../load/file-on-disk.ts';
import { decode } from '../load/text.ts';
import type { GoFile, Readings } from '../load/workspace.ts';
import { attempt } from '../model/errors.ts';
import { passingBytes } from '../model/utf8.ts';
import { buildId } from '../publish/built.ts';
import { CacheDraft, cachePath } from '../publish/cache-file.ts';
import { HASH_LENGTH, hashOf } from '../publish/hash.ts';
import type { AnalyseOptions } from '../surface/analyse.ts';
import type { Memory, PackageMemory } from '../surface/memory/memory.ts';

interface Stored {
  setting: string;
  places: [string, string][];
  packages: [string, PackageMemory][];
  missing: string[];
  sources: [string, Source][];
  readings: Readings;
}

/** Where the bytes of a package's files stand, one after another. Each file's hash is its checksum. */
interface Source {
  /** The package's entry in `places`. */
  place: string;
  start: number;
  files: FileFacts[];
}

const TRAILER_SIZE = HASH_LENGTH + 4;

export class MemoryFile {
  readonly #path: string;
  #scratch = Buffer.alloc(0);
  #sources = new Map<string, Source>();

  /** Runs that differ in their options keep out of each other's way. */
  constructor(cacheDirectory: string, options: AnalyseOptions) {
    const { directory, targets, platforms, tags, go, exclude, internal, unexported } = options;
    const subject = JSON.stringify([directory, targets, platforms, tags, go, exclude, internal, unexported]);
    this.#path = cachePath(join(cacheDirectory, 'analyses'), subject);
  }

  /** Nothing if the file is missing, damaged, or from another build of gosurface. */
  read(): { memory: Memory; readings: Readings } | undefined {
    const stored = attempt(() => this.#readStored());
    if (!stored) return undefined;
    const { setting, places, packages, missing, sources, readings } = stored;
    this.#sources = new Map(sources);
    const filesOf = (path: string): GoFile[] | undefined => attempt(() => this.#readFiles(this.#sources.get(path)!));
    return { memory: { setting, places: new Map(places), packages: new Map(packages), missing, filesOf }, readings };
  }

  /**
   * Goes step by step, so that the caller can let other work in between. That work may find that a file has changed,
   * so the readings are asked for last.
   */
  *write(memory: Memory, readings: () => Readings | undefined): Generator<void> {
    const { setting, places, packages, missing } = memory;
    const draft = new CacheDraft(this.#path);
    try {
      const sources: Stored['sources'] = [];
      let start = 0;
      for (const [path, place] of places) {
        const source = this.#copySource(path, place, memory, draft);
        if (!source) continue;
        sources.push([path, { place, start, files: source }]);
        start += sizeOf(source);
        yield;
      }
      const stored = { setting, places: [...places], packages: [...packages], missing, sources, readings: readings() };
      if (!stored.readings) return;
      const json = passingBytes(JSON.stringify(stored));
      const trailer = Buffer.alloc(TRAILER_SIZE);
      draft.append(json);
      trailer.writeUInt32LE(json.length, HASH_LENGTH);
      trailer.write(checksumOf(json), 'latin1');
      draft.append(trailer);
      draft.save();
    } finally {
      draft.discard();
    }
  }

  /** From the earlier memory where the package is unchanged, which spares opening each file. */
  #copySource(path: string, place: string, memory: Memory, draft: CacheDraft): FileFacts[] | undefined {
    const earlier = this.#sources.get(path);
    const bytes = earlier?.place === place && attempt(() => this.#readBytes(earlier.start, sizeOf(earlier.files)));
    if (bytes) {
      draft.append(bytes);
      return earlier.files;
    }
    const files = memory.filesOf(path);
    if (!files) return undefined;
    const joined = this.#room(sizeOf(files));
    let end = 0;
    for (const file of files) {
      attempt(() => readInto(joined.subarray(end, end + file.size), file.path, 0));
      end += file.size;
    }
    draft.append(joined);
    return files.map(factsOf);
  }

  #readStored(): Stored | undefined {
    const end = statSync(this.#path).size - TRAILER_SIZE;
    const trailer = Buffer.from(this.#readBytes(end, TRAILER_SIZE));
    const size = trailer.readUInt32LE(HASH_LENGTH);
    if (size > end) return undefined;
    const json = this.#readBytes(end - size, size);
    return checksumOf(json) === trailer.toString('latin1', 0, HASH_LENGTH) ? JSON.parse(json.toString()) : undefined;
  }

  /** A file may have changed before it was copied, or another run may have replaced ours by now. */
  #readFiles({ start, files }: Source): GoFile[] | undefined {
    const joined = this.#readBytes(start, sizeOf(files));
    const whole: GoFile[] = [];
    let end = 0;
    for (const file of files) {
      const bytes = joined.subarray(end, (end += file.size));
      if (!file.unreadable && hashOfBytes(bytes) !== file.hash) return undefined;
      const read = decode(bytes);
      whole.push({ ...file, path: '', text: 'text' in read ? read.text : '' });
    }
    return whole;
  }

  #readBytes(start: number, size: number): Buffer {
    return readInto(this.#room(size), this.#path, start);
  }

  /** The next call overwrites it. */
  #room(size: number): Buffer {
    if (this.#scratch.length < size) this.#scratch = Buffer.alloc(size);
    return this.#scratch.subarray(0, size);
  }
}

function readInto(bytes: Buffer, path: string, start: number): Buffer {
  // A file without a size may be a pipe, which opening would wait on.
  if (bytes.length === 0) return bytes;
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, bytes, 0, bytes.length, start);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

function sizeOf(files: FileFacts[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

function checksumOf(json: Uint8Array): string {
  return hashOf(json, buildId());
}
