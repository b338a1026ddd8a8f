// The results of the last build into an output folder, each by a hash of its input, so that a rebuild can skip them.
// The cache file is a list of records: size, key, checksum, JSON. A damaged record is a miss.
import { CacheFile, type CacheWriter } from '../../support/cache.ts';
import { HASH_LENGTH, hashOf } from '../../support/hash.ts';
import type { OutputFile, Stager } from './stager.ts';

const KEY_AT = 4;
const CHECKSUM_AT = KEY_AT + HASH_LENGTH;
const JSON_AT = CHECKSUM_AT + HASH_LENGTH;

interface Result {
  files: OutputFile[];
}

export class OutputCache {
  readonly #stager: Stager;
  readonly #records: Map<string, Buffer>;
  readonly #writer: CacheWriter;

  constructor(cacheDirectory: string, out: string, stager: Stager) {
    const file = new CacheFile(cacheDirectory, 'sites', out);
    this.#stager = stager;
    this.#records = splitRecords(file.read() ?? Buffer.alloc(0));
    this.#writer = file.rewrite();
  }

  /** Returns the result for this key, if its files are still in the output folder. It is then kept for the next build. */
  reuse<T extends Result>(key: string): T | undefined {
    const record = this.#records.get(key);
    if (!record) return undefined;
    const json = record.subarray(JSON_AT);
    if (record.toString('latin1', CHECKSUM_AT, JSON_AT) !== hashOf(key, json)) return undefined;
    const result = JSON.parse(json.toString()) as T;
    if (!result.files.every((file) => this.#stager.isIntact(file))) return undefined;
    this.#writer.append(record);
    return result;
  }

  store<T extends Result>(key: string, result: T): void {
    const json = Buffer.from(JSON.stringify(result));
    const header = Buffer.alloc(JSON_AT);
    header.writeUInt32LE(JSON_AT + json.length);
    header.write(key + hashOf(key, json), KEY_AT, 'latin1');
    this.#writer.append(header);
    this.#writer.append(json);
  }

  save(): void {
    this.#writer.commit();
  }

  close(): void {
    this.#writer.discard();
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
