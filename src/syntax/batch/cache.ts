// Parsed packs on disk. A file is named for its inputs, appears by a rename, and carries a checksum, so runs can share
// the folder, and whatever happens to it costs only time.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../model/errors.ts';
import { sha256 } from './pack.ts';

const CHECKSUM_BYTES = 32;
const OUR_FILE = /^[\da-f]{64}\.pack(?:\.[\da-f-]{36})?$/;
const LIMITS = { bytes: 512 << 20, files: 2000 };

export class PackCache {
  private readonly directory: string;

  constructor(cacheDirectory: string) {
    this.directory = join(cacheDirectory, 'syntax');
  }

  read(key: string): Buffer | undefined {
    const path = this.pathOf(key);
    const bytes = attempt(() => readFileSync(path));
    const body = bytes?.subarray(CHECKSUM_BYTES);
    if (!bytes || !body || !sha256(key, body).equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
    const now = new Date();
    attempt(() => utimesSync(path, now, now));
    return body;
  }

  write(key: string, body: Uint8Array): void {
    const draft = `${this.pathOf(key)}.${randomUUID()}`;
    try {
      mkdirSync(this.directory, { recursive: true });
      writeFileSync(draft, Buffer.concat([sha256(key, body), body]));
      renameSync(draft, this.pathOf(key));
    } catch {
      attempt(() => rmSync(draft));
    }
  }

  /** Removes the packs that were used longest ago, until the rest are within the limits. */
  prune(limits = LIMITS): void {
    const names = attempt(() => readdirSync(this.directory)) ?? [];
    const files = names
      .filter((name) => OUR_FILE.test(name))
      .map((name) => join(this.directory, name))
      .flatMap((path) => attempt(() => ({ path, stats: statSync(path) })) ?? [])
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let bytes = 0;
    for (const [index, { path, stats }] of files.entries()) {
      bytes += stats.size;
      if (bytes > limits.bytes || index >= limits.files) attempt(() => rmSync(path));
    }
  }

  private pathOf(key: string): string {
    return join(this.directory, `${key}.pack`);
  }
}
