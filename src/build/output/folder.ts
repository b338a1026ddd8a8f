// The output folder during one build: nothing in it changes until `commit`.
import { mkdtempSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { makeFolder } from '../../support/atomic-file.ts';
import { InputError, errorCode } from '../../support/errors.ts';
import { isRunning } from '../../support/processes.ts';
import { commit, type CommitCounts } from './commit.ts';
import { type Manifest, readManifest } from './manifest.ts';
import { entryAt, hashOfFile, OWN_PREFIX, writing } from './paths.ts';
import { type OutputFile, Stager, type Staging } from './stager.ts';

const STAGING_PREFIX = `${OWN_PREFIX}-staging-`;

/** The staging folders of builds that are running in this process. */
const inUse = new Set<string>();

export interface OutputCounts extends CommitCounts {
  files: number;
  bytes: number;
}

/** Refuses a folder that holds someone else's site. Gives what gosurface wrote there before. */
export function checkOutput(out: string): Manifest {
  const foreign = namesIn(out).find((name) => !name.startsWith('.') && name !== 'CNAME');
  if (foreign === undefined) return new Map();
  const manifest = readManifest(out);
  // A manifest alone proves nothing: like any dot-file, it outlives `rm -r out/*`.
  for (const [path, hashes] of manifest) {
    if (!path.startsWith('.') && hashes.includes(hashOfFile(join(out, path)) ?? '')) return manifest;
  }
  throw new InputError(`${out} holds files that gosurface did not write, such as ${foreign}: empty it, or use another`);
}

export class OutputFolder {
  readonly staging: Staging;
  readonly stager: Stager;
  readonly #scratch: string;
  /** The topmost folder that had to be made. */
  readonly #created: string | undefined;
  readonly #files = new Map<string, OutputFile>();

  constructor(directory: string) {
    const out = resolve(directory);
    const previous = checkOutput(out);
    this.#created = writing(out, () => makeFolder(out));
    writing(out, () => removeAbandonedStaging(out));
    // Inside the output folder, since a rename cannot cross file systems.
    this.#scratch = writing(out, () => mkdtempSync(join(out, `${STAGING_PREFIX}${process.pid}-`)));
    inUse.add(this.#scratch);
    this.staging = { out, tree: join(this.#scratch, 'tree'), previous };
    this.stager = new Stager(this.staging);
  }

  /** Makes files that are staged, or intact, part of the new site. */
  keep(files: OutputFile[]): void {
    for (const file of files) {
      const other = this.#files.get(file.path);
      if (other && other.hash !== file.hash) throw new InputError(`two different files would be at ${file.path}`);
      this.#files.set(file.path, file);
    }
  }

  /** Adds an empty file to the new site, unless someone else has put something at its path. */
  addMarker(path: string): void {
    const { out, previous } = this.staging;
    const target = join(out, path);
    const isFree = !entryAt(target) || previous.get(path)?.includes(hashOfFile(target) ?? '');
    if (isFree) this.keep([this.stager.add(path, '')]);
  }

  commit(): OutputCounts {
    const { out, tree } = this.staging;
    const files = [...this.#files.values()];
    const next: Manifest = new Map(files.map(({ path, hash }) => [path, [hash]]));
    const counts = writing(out, () => commit({ out, tree, scratch: this.#scratch, next }));
    return { ...counts, files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
  }

  /** Drops whatever is still staged, and the folder itself if it was made for nothing. */
  close(): void {
    rmSync(this.#scratch, { recursive: true, force: true });
    inUse.delete(this.#scratch);
    if (this.#created === undefined) return;
    for (let folder = this.staging.out; folder.length >= this.#created.length; folder = dirname(folder)) {
      if (namesIn(folder).length > 0) return;
      rmdirSync(folder);
    }
  }
}

function namesIn(folder: string): string[] {
  return writing(folder, () => {
    try {
      return readdirSync(folder).sort();
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return [];
      throw error;
    }
  });
}

function removeAbandonedStaging(out: string): void {
  for (const name of namesIn(out).filter((name) => name.startsWith(STAGING_PREFIX))) {
    const folder = join(out, name);
    const owner = Number.parseInt(name.slice(STAGING_PREFIX.length));
    // In containers, each run tends to get the same process id.
    const live = owner === process.pid ? inUse.has(folder) : isRunning(owner);
    if (!live) rmSync(folder, { recursive: true, force: true });
  }
}
