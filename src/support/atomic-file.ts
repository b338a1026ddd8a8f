import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** A file that is written under a temporary name and then renamed, so that nobody ever reads half of it. */
export class AtomicFile {
  readonly #path: string;
  readonly #temporaryPath: string;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = path;
    this.#temporaryPath = `${path}.${randomUUID()}.tmp`;
    makeFolder(dirname(path));
    this.#descriptor = openSync(this.#temporaryPath, 'wx');
  }

  append(content: string | Uint8Array): void {
    writeFileSync(this.#descriptor!, content);
  }

  /** Puts the file in place. */
  commit(): void {
    this.#close();
    renameSync(this.#temporaryPath, this.#path);
  }

  /** Removes the temporary file. After `commit` it does nothing. */
  discard(): void {
    this.#close();
    rmSync(this.#temporaryPath, { force: true });
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Replaces a file once all of its new content is written. If `chunks` throws, the old file stays. */
export function writeAtomically(path: string, chunks: Iterable<string | Uint8Array>): void {
  const file = new AtomicFile(path);
  try {
    for (const chunk of chunks) file.append(chunk);
    file.commit();
  } finally {
    file.discard();
  }
}

/**
 * Makes a folder and those above it, and gives the topmost that was missing. Node's recursive `mkdirSync` never
 * returns where a parent exists but answers "no such file", as /proc and a deleted folder do.
 */
export function makeFolder(path: string): string | undefined {
  const folder = resolve(path);
  if (existsSync(folder)) return undefined;
  const above = dirname(folder) === folder ? undefined : makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!existsSync(folder)) throw error;
  }
  return above ?? folder;
}
