// The shipped index of a Go release's standard library: a table of contents, then one compressed block after another.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import type { SourceFile } from '../tree.ts';

/** A file's declarations, without docs and positions. */
export interface IndexedFile {
  name: string;
  constraint?: string;
  syntax: SourceFile;
}

export interface IndexedPackage {
  name: string;
  /** The files that one of the default platforms builds. */
  files: IndexedFile[];
  /** The names and constraints of the other files. Their syntax is in a separate block, as few runs need it. */
  rare: Omit<IndexedFile, 'syntax'>[];
}

/** The exported types of the public packages that have methods, by id, with their methods' names. */
export interface Catalog {
  interfaces: Record<string, string[]>;
  /** All such types, interfaces included. */
  types: Record<string, string[]>;
  /** What ranks each such type in a list of relations: how much it is used, and what its authors say of it. */
  evidence?: Record<
    string,
    { uses: number; importers: number; asserted?: string[]; mentioned?: string[]; deprecated?: true }
  >;
}

type Contents = Record<string, [offset: number, length: number]>;

const LENGTH_BYTES = 4;
export const CATALOG_BLOCK = '#catalog';
export const rareBlock = (path: string): string => `${path}#rare`;
export const indexFileName = (release: string): string => `go${release}.bin`;

export function encodeIndex(blocks: Map<string, unknown>): Buffer {
  const contents: Contents = {};
  let offset = 0;
  const bodies = [...blocks].map(([key, value]) => {
    const body = brotliCompressSync(JSON.stringify(value));
    contents[key] = [offset, body.length];
    offset += body.length;
    return body;
  });
  const head = Buffer.from(JSON.stringify(contents));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(head.length);
  return Buffer.concat([length, head, ...bodies]);
}

export class StandardIndex {
  static readonly #opened = new Map<string, StandardIndex>();
  readonly #bodies: Buffer;
  readonly #contents: Contents;
  readonly #decoded = new Map<string, unknown>();

  static of(release: string): StandardIndex {
    const index = this.#opened.get(release) ?? new StandardIndex(release);
    this.#opened.set(release, index);
    return index;
  }

  private constructor(release: string) {
    const bytes = readFileSync(createRequire(import.meta.url).resolve(`#standard/${indexFileName(release)}`));
    const start = LENGTH_BYTES + bytes.readUInt32LE();
    this.#contents = JSON.parse(bytes.toString('utf8', LENGTH_BYTES, start));
    this.#bodies = bytes.subarray(start);
  }

  has(path: string): boolean {
    return !path.includes('#') && Object.hasOwn(this.#contents, path);
  }

  paths(): string[] {
    return Object.keys(this.#contents).filter((path) => this.has(path));
  }

  package(path: string): IndexedPackage {
    return this.#block(path) as IndexedPackage;
  }

  rareFiles(path: string): IndexedFile[] {
    return this.#block(rareBlock(path)) as IndexedFile[];
  }

  catalog(): Catalog {
    return this.#block(CATALOG_BLOCK) as Catalog;
  }

  #block(key: string): unknown {
    if (!this.#decoded.has(key)) {
      const [offset, length] = this.#contents[key];
      const json = brotliDecompressSync(this.#bodies.subarray(offset, offset + length)).toString('utf8');
      this.#decoded.set(key, JSON.parse(json));
    }
    return this.#decoded.get(key);
  }
}
