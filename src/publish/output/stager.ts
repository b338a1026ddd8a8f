// Writes changed files into the staging folder. Each rendering thread has a stager of its own.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../model/errors.ts';
import { hashOf } from '../hash.ts';
import type { Manifest } from './manifest.ts';
import { entryAt, errorCode, hashOfFile, isSafePath, writing } from './paths.ts';

/** Plain data, so that it can be sent to a worker. */
export interface Staging {
  out: string;
  /** Mirrors `out`, but holds only what changed. */
  tree: string;
  /** What the output folder held when the build began. */
  previous: Manifest;
}

export interface OutputFile {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  hash: string;
  size: number;
}

export class Stager {
  readonly #staging: Staging;
  readonly #folders = new Set<string>();

  constructor(staging: Staging) {
    this.#staging = staging;
  }

  /** Whether the output folder has this very file already. */
  isIntact({ path, hash }: OutputFile): boolean {
    const { out, previous } = this.#staging;
    return previous.get(path)?.includes(hash) === true && hashOfFile(join(out, path)) === hash;
  }

  add(path: string, content: string | Uint8Array): OutputFile {
    if (!isSafePath(path)) {
      throw new InputError(`cannot write ${JSON.stringify(path)}: it is not a plain path inside the output folder`);
    }
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const file = { path, hash: hashOf(bytes), size: bytes.length };
    if (!this.isIntact(file)) writing(join(this.#staging.out, path), () => this.#write(path, bytes));
    return file;
  }

  #write(path: string, bytes: Uint8Array): void {
    const target = join(this.#staging.tree, path);
    const folder = dirname(target);
    if (!this.#folders.has(folder)) mkdirSync(folder, { recursive: true });
    this.#folders.add(folder);
    try {
      writeFileSync(target, bytes, { flag: 'wx' });
    } catch (error) {
      // Two packages may share a file, such as an image. The output folder checks that their contents agree.
      if (errorCode(error) !== 'EEXIST' || !entryAt(target)?.isFile()) throw error;
    }
  }
}
