// Keeps an analysis's memory in the cache: each package's source, then JSON, then the JSON's checksum and size.
// The source is there to tell what an edit changed, and is read only for the edited packages.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { factsOf } from '../load/go-file.ts';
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

/** Where the texts of a package's files stand, one after another. */
interface Source {
  /** The package's entry in `places`. */
  place: string;
  start: number;
  size: number;
  checksum: string;
  files: Omit<GoFile, 'path' | 'text'>[];
}

const TRAILER_SIZE = HASH_LENGTH + 4;

export class MemoryFile {
  readonly #path: string;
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
    const filesOf = (path: string): GoFile[] | undefined => this.#readFiles(this.#sources.get(path));
    return { memory: { setting, places: new Map(places), packages: new Map(packages), missing, filesOf }, readings };
  }

  /** Goes step by step, so that the caller can let other work in between. */
  *write(memory: Memory, readings: () => Readings | undefined): Generator<void> {
    const { setting, places, packages, missing } = memory;
    const draft = new CacheDraft(this.#path);
    try {
      const sources: Stored['sources'] = [];
      let start = 0;
      for (const [path, place] of places) {
        const [source, bytes] = this.#unchanged(path, place) ?? encodeFiles(memory.filesOf(path), place) ?? [];
        if (!source || !bytes) continue;
        sources.push([path, { ...source, start }]);
        draft.append(bytes);
        start += bytes.length;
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

  /** Its checksum goes along, to be checked if it is ever read. */
  #unchanged(path: string, place: string): [Source, Uint8Array] | undefined {
    const source = this.#sources.get(path);
    const bytes = source?.place === place && attempt(() => this.#readBytes(source.start, source.size));
    return bytes ? [source, bytes] : undefined;
  }

  #readStored(): Stored | undefined {
    const end = statSync(this.#path).size - TRAILER_SIZE;
    const trailer = this.#readBytes(end, TRAILER_SIZE);
    const size = trailer.readUInt32LE(HASH_LENGTH);
    if (size > end) return undefined;
    const json = this.#readBytes(end - size, size);
    return checksumOf(json) === trailer.toString('latin1', 0, HASH_LENGTH) ? JSON.parse(json.toString()) : undefined;
  }

  #readFiles(source: Source | undefined): GoFile[] | undefined {
    const texts = source && this.#readSource(source)?.toString();
    if (texts === undefined) return undefined;
    let end = 0;
    return source!.files.map((file) => ({ ...file, path: '', text: texts.slice(end, (end += file.length)) }));
  }

  /** Another run may have replaced the file by now, which the checksum tells. */
  #readSource({ start, size, checksum }: Source): Buffer | undefined {
    const bytes = attempt(() => this.#readBytes(start, size));
    return bytes && hashOf(bytes) === checksum ? bytes : undefined;
  }

  #readBytes(start: number, size: number): Buffer {
    const bytes = Buffer.alloc(size);
    const descriptor = openSync(this.#path, 'r');
    try {
      readSync(descriptor, bytes, 0, size, start);
      return bytes;
    } finally {
      closeSync(descriptor);
    }
  }
}

function encodeFiles(whole: GoFile[] | undefined, place: string): [Omit<Source, 'start'>, Uint8Array] | undefined {
  if (!whole) return undefined;
  const files = whole.map((file) => ({ ...factsOf(file), unreadable: file.unreadable }));
  const bytes = passingBytes(whole.map(({ text }) => text));
  return [{ place, size: bytes.length, checksum: hashOf(bytes), files }, bytes];
}

function checksumOf(json: Uint8Array): string {
  return hashOf(json, buildId());
}
