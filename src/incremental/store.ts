// Keeps an analysis's memory in the cache: each package's source, then JSON, then the JSON's checksum and size.
// The source is there to tell what an edit changed, and is read only for the edited packages.
import { type FileFacts, factsOf } from '../load/file-on-disk.ts';
import { decode } from '../load/text.ts';
import type { GoFile, StatCache } from '../load/workspace.ts';
import { CacheFile, type CacheWriter, readRange } from '../support/cache.ts';
import { buildId } from '../support/dist.ts';
import { attempt } from '../support/errors.ts';
import { hashOf, HASH_LENGTH } from '../support/hash.ts';
import type { Memory, PackageMemory } from './memory.ts';

interface Stored {
  setting: string;
  places: [string, string][];
  packages: [string, PackageMemory][];
  missing: string[];
  sources: [string, Source][];
  readings: StatCache;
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
  readonly #file: CacheFile;
  #sources = new Map<string, Source>();

  constructor(cacheDirectory: string, key: string) {
    this.#file = new CacheFile(cacheDirectory, 'analyses', key);
  }

  /** Nothing if the file is missing, damaged, or from another build of gosurface. */
  read(): { memory: Memory; readings: StatCache } | undefined {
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
  *write(memory: Memory, readings: () => StatCache | undefined): Generator<void> {
    const { setting, places, packages, missing } = memory;
    const writer = this.#file.rewrite();
    try {
      const sources: Stored['sources'] = [];
      let start = 0;
      for (const [path, place] of places) {
        const source = this.#copySource(path, place, memory, writer);
        if (!source) continue;
        sources.push([path, { place, start, files: source }]);
        start += sizeOf(source);
        yield;
      }
      const stored = { setting, places: [...places], packages: [...packages], missing, sources, readings: readings() };
      if (!stored.readings) return;
      const json = Buffer.from(JSON.stringify(stored));
      const trailer = Buffer.alloc(TRAILER_SIZE);
      writer.append(json);
      trailer.writeUInt32LE(json.length, HASH_LENGTH);
      trailer.write(checksumOf(json), 'latin1');
      writer.append(trailer);
      writer.commit();
    } finally {
      writer.discard();
    }
  }

  /** From the earlier memory where the package is unchanged, which spares opening each file. */
  #copySource(path: string, place: string, memory: Memory, writer: CacheWriter): FileFacts[] | undefined {
    const earlier = this.#sources.get(path);
    const bytes = earlier?.place === place && this.#file.read(earlier.start, sizeOf(earlier.files));
    if (bytes) {
      writer.append(bytes);
      return earlier.files;
    }
    const files = memory.filesOf(path);
    if (!files) return undefined;
    const contents = files.map(({ path, size }) => attempt(() => readRange(path, 0, size)) ?? Buffer.alloc(size));
    writer.append(Buffer.concat(contents));
    return files.map(factsOf);
  }

  #readStored(): Stored | undefined {
    const end = this.#file.size - TRAILER_SIZE;
    const trailer = this.#file.read(end, TRAILER_SIZE);
    if (!trailer) return undefined;
    const size = trailer.readUInt32LE(HASH_LENGTH);
    const json = this.#file.read(end - size, size);
    if (!json) return undefined;
    return checksumOf(json) === trailer.toString('latin1', 0, HASH_LENGTH) ? JSON.parse(json.toString()) : undefined;
  }

  /** A file may have changed before it was copied, or another run may have replaced ours by now. */
  #readFiles({ start, files }: Source): GoFile[] | undefined {
    const joined = this.#file.read(start, sizeOf(files));
    if (!joined) return undefined;
    const whole: GoFile[] = [];
    let end = 0;
    for (const file of files) {
      const bytes = joined.subarray(end, (end += file.size));
      if (!file.unreadable && hashOf(bytes) !== file.hash) return undefined;
      const read = decode(bytes);
      whole.push({ ...file, path: '', text: 'text' in read ? read.text : '' });
    }
    return whole;
  }
}

function sizeOf(files: FileFacts[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

function checksumOf(json: Uint8Array): string {
  return hashOf(json, buildId());
}
