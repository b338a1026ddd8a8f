// What the last build into an output folder made, by a hash of what it was made from.
// One file per output folder, replaced whole, of records: size, key, checksum, JSON. Any fault is a miss.
import { randomUUID } from 'node:crypto';
import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../model/errors.ts';
import { passingBytes } from '../model/utf8.ts';
import { HASH_LENGTH, hashOf } from './hash.ts';
import type { OutputFile, Stager } from './output/stager.ts';

const KEY_AT = 4;
const CHECKSUM_AT = KEY_AT + HASH_LENGTH;
const JSON_AT = CHECKSUM_AT + HASH_LENGTH;
const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000;

interface Made {
  files: OutputFile[];
}

export class BuildCache {
  readonly #path: string;
  readonly #temporary: string;
  readonly #stager: Stager;
  readonly #records: Map<string, Buffer>;
  #descriptor: number | undefined;

  constructor(cacheDirectory: string, out: string, stager: Stager) {
    // Hexadecimal, for file systems that ignore case.
    this.#path = join(cacheDirectory, 'sites', Buffer.from(hashOf(out), 'base64url').toString('hex'));
    this.#temporary = `${this.#path}.${randomUUID()}`;
    this.#stager = stager;
    this.#records = splitRecords(attempt(() => readFileSync(this.#path)) ?? Buffer.alloc(0));
    this.#descriptor = attempt(() => {
      mkdirSync(dirname(this.#path), { recursive: true });
      return openSync(this.#temporary, 'wx');
    });
  }

  /** What was made for this key, if its files are still in the output folder. It is then kept for the next build. */
  reuse<T extends Made>(key: string): T | undefined {
    const record = this.#records.get(key);
    if (!record) return undefined;
    const json = record.subarray(JSON_AT);
    if (record.toString('latin1', CHECKSUM_AT, JSON_AT) !== hashOf(key, json)) return undefined;
    const made = JSON.parse(json.toString()) as T;
    if (!made.files.every((file) => this.#stager.isIntact(file))) return undefined;
    this.#append(record);
    return made;
  }

  remember(key: string, made: Made): void {
    const json = passingBytes(JSON.stringify(made)).slice();
    const header = Buffer.alloc(JSON_AT);
    header.writeUInt32LE(JSON_AT + json.length);
    header.write(key + hashOf(key, json), KEY_AT, 'latin1');
    this.#append(Buffer.concat([header, json]));
  }

  save(): void {
    if (this.#descriptor === undefined) return;
    this.#closeFile();
    attempt(() => renameSync(this.#temporary, this.#path));
    attempt(() => removeOldFiles(dirname(this.#path)));
  }

  close(): void {
    this.#closeFile();
    attempt(() => rmSync(this.#temporary, { force: true }));
  }

  #append(record: Buffer): void {
    if (this.#descriptor === undefined) return;
    try {
      writeFileSync(this.#descriptor, record);
    } catch {
      this.close();
    }
  }

  #closeFile(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) attempt(() => closeSync(descriptor));
  }
}

function splitRecords(bytes: Buffer): Map<string, Buffer> {
  const records = new Map<string, Buffer>();
  for (let start = 0; start + JSON_AT <= bytes.length;) {
    const size = bytes.readUInt32LE(start);
    if (size < JSON_AT) break;
    const record = bytes.subarray(start, start + size);
    records.set(record.toString('latin1', KEY_AT, CHECKSUM_AT), record);
    start += size;
  }
  return records;
}

function removeOldFiles(folder: string): void {
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(file).mtimeMs > MAX_AGE_MS) rmSync(file, { force: true });
  }
}
