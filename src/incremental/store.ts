// Keeps an analysis's state in the cache: each package's source, then JSON, then the JSON's checksum and size.
// The source is there to tell what an edit changed, and is read only for the edited packages.
import { type FileMetadata, metadataOf } from '../load/file-on-disk.ts';
import { decode } from '../load/text.ts';
import type { GoFile, StatCache } from '../load/workspace.ts';
import type { ExportData } from '../program/package.ts';
import { CacheFile, type CacheWriter, readRange } from '../support/cache.ts';
import { buildId } from '../support/dist.ts';
import { attempt } from '../support/errors.ts';
import { HASH_LENGTH, hashOf } from '../support/hash.ts';
import { encodePieces, jsonPieces } from '../support/utf8.ts';
import type { ModelState, State } from './state.ts';

interface Stored {
  settings: string;
  locations: [string, string][];
  exportData: [string, ExportData][];
  models: [string, ModelState][];
  missing: string[];
  sources: [string, Source][];
  statCache: StatCache;
}

/** Where a package's files are in the state file, one after another. Each file's hash is its checksum. */
interface Source {
  /** The package's entry in `locations`. */
  location: string;
  start: number;
  files: FileMetadata[];
}

const TRAILER_SIZE = HASH_LENGTH + 4;

export class StateFile {
  readonly #file: CacheFile;
  #sources = new Map<string, Source>();

  constructor(cacheDirectory: string, key: string) {
    this.#file = new CacheFile(cacheDirectory, 'analyses', key);
  }

  /** Reads the state. Returns undefined if the file is missing, damaged, or from another build of gosurface. */
  read(): { state: State; statCache: StatCache } | undefined {
    const stored = attempt(() => this.#readStored());
    if (!stored) return undefined;
    const { sources, statCache, locations, exportData, models, ...plain } = stored;
    this.#sources = new Map(sources);
    const filesOf = (path: string): GoFile[] | undefined => attempt(() => this.#readFiles(this.#sources.get(path)!));
    const maps = { locations: new Map(locations), exportData: new Map(exportData), models: new Map(models) };
    return { state: { ...plain, ...maps, filesOf }, statCache };
  }

  /**
   * Writes the state, and yields after each package so that other work can run. That work may find that a file has
   * changed, so the stat cache is asked for last.
   */
  *write(state: State, statCache: () => StatCache | undefined): Generator<void> {
    const { settings, locations, exportData, models, missing } = state;
    const writer = this.#file.rewrite();
    try {
      const sources: Stored['sources'] = [];
      let start = 0;
      for (const [path, location] of locations) {
        const source = this.#copySource(path, location, state, writer);
        if (!source) continue;
        sources.push([path, { location, start, files: source }]);
        start += sizeOf(source);
        yield;
      }
      const maps = { locations: [...locations], exportData: [...exportData], models: [...models] };
      const stored = { settings, missing, ...maps, sources, statCache: statCache() };
      if (!stored.statCache) return;
      const json = encodePieces(jsonPieces(stored, 1));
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

  /** Appends a package's source. If it is unchanged, it comes from the old state file in one read. */
  #copySource(path: string, location: string, state: State, writer: CacheWriter): FileMetadata[] | undefined {
    const earlier = this.#sources.get(path);
    const bytes = earlier?.location === location && this.#file.read(earlier.start, sizeOf(earlier.files));
    if (bytes) {
      writer.append(bytes);
      return earlier.files;
    }
    const files = state.filesOf(path);
    if (!files) return undefined;
    for (const { path, size, bytes: kept } of files) {
      writer.append(kept ?? attempt(() => readRange(path, 0, size)) ?? Buffer.alloc(size));
    }
    return files.map(metadataOf);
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

  /** Reads a package's stored files. It checks each, since another run may have replaced the state file. */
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

function sizeOf(files: FileMetadata[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

function checksumOf(json: Uint8Array): string {
  return hashOf(json, buildId());
}
