// A file of the cache that is replaced whole. Whatever goes wrong with it costs only time.
import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../model/errors.ts';
import { hashOf } from './hash.ts';

const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000;

/** The name is hexadecimal, for file systems that ignore case. */
export function cachePath(folder: string, subject: string): string {
  return join(folder, Buffer.from(hashOf(subject), 'base64url').toString('hex'));
}

/** Grows under a name of its own, until `save` puts it in place. */
export class CacheDraft {
  readonly #path: string;
  readonly #temporary: string;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = path;
    this.#temporary = `${path}.${randomUUID()}`;
    this.#descriptor = attempt(() => {
      mkdirSync(dirname(path), { recursive: true });
      return openSync(this.#temporary, 'wx');
    });
  }

  append(bytes: Uint8Array): void {
    if (this.#descriptor === undefined) return;
    try {
      writeFileSync(this.#descriptor, bytes);
    } catch {
      this.discard();
    }
  }

  save(): void {
    if (this.#descriptor === undefined) return;
    this.#closeFile();
    attempt(() => renameSync(this.#temporary, this.#path));
    attempt(() => removeOldFiles(dirname(this.#path)));
  }

  /** Does nothing to a draft that was saved. */
  discard(): void {
    this.#closeFile();
    attempt(() => rmSync(this.#temporary, { force: true }));
  }

  #closeFile(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) attempt(() => closeSync(descriptor));
  }
}

function removeOldFiles(folder: string): void {
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(file).mtimeMs > MAX_AGE_MS) rmSync(file, { force: true });
  }
}
