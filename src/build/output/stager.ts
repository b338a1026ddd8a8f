// Writes changed files into the staging folder. Each rendering thread has a stager of its own.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileContent } from '../../render/contract.ts';
import { InputError, errorCode } from '../../support/errors.ts';
import { hashOf } from '../../support/hash.ts';
import type { Manifest } from './manifest.ts';
import { entryAt, hashOfFile, isSafePath, writing } from './paths.ts';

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
  /** When it was written. A rename keeps this. */
  modified?: number;
}

export class Stager {
  readonly #staging: Staging;
  readonly #folders = new Set<string>();

  constructor(staging: Staging) {
    this.#staging = staging;
  }

  /** Whether the output folder has this very file already. It is read only if it was touched since it was written. */
  isIntact({ path, hash, size, modified }: OutputFile): boolean {
    const { out, previous } = this.#staging;
    const present = previous.get(path)?.includes(hash) && entryAt(join(out, path));
    if (!present || present.size !== size) return false;
    return present.mtimeMs === modified || hashOfFile(join(out, path)) === hash;
  }

  add(path: string, content: FileContent): OutputFile {
    if (!isSafePath(path)) {
      throw new InputError(`cannot write ${JSON.stringify(path)}: it is not a plain path inside the output folder`);
    }
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const file = { path, hash: hashOf(bytes), size: bytes.length };
    const { out, tree } = this.#staging;
    return writing(join(out, path), () => {
      const isIntact = this.isIntact(file);
      if (!isIntact) this.#write(join(tree, path), bytes);
      return { ...file, modified: entryAt(join(isIntact ? out : tree, path))?.mtimeMs };
    });
  }

  #write(target: string, bytes: Uint8Array): void {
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
