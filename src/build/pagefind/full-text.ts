// Full-text search, as one or more Pagefind indexes that the search box merges.
// Pagefind holds about 35 bytes in memory for each byte of prose, and cannot update an index. Parts bound that
// memory, finish while later pages render, and let a rebuild redo only the part that changed.
import type { ProseRecord } from '../../render/contract.ts';
import type { Warning } from '../../support/errors.ts';
import { hashOf } from '../../support/hash.ts';
import { type IndexFile, PagefindProcess } from './process.ts';

export const PAGEFIND_FOLDER = '-/pagefind/';

/** Parts grow, so that a huge site does not cost its readers dozens of requests. In characters of prose. */
const FIRST_PART_SIZE = 1_000_000;
const LARGEST_PART_SIZE = 6_000_000;
const GROWTH = 1.25;

const INDEX_DATA = /^(index|fragment)\/|^pagefind-entry\.json$|\.pf_meta$/;
const INDEX_CODE = /^(pagefind(-worker)?\.js|wasm\.en\.pagefind)$/;

/** Where finished parts go. Paths are relative to the site's root. */
export interface PartStore {
  /** Whether the part made from this input is stored already. */
  reuse?(key: string): boolean;
  store(key: string, files: IndexFile[]): void;
}

export function withoutFullText(error: unknown): Warning {
  return { message: `Pagefind could not run (${(error as Error).message}), so the site searches names only` };
}

export class FullTextIndex {
  readonly #parts: PartStore;
  readonly #running = new Set<PagefindProcess>();
  #process: PagefindProcess | undefined;
  #records: ProseRecord[] = [];
  #size = 0;
  #closedParts = 0;
  #lastPart: Promise<void> = Promise.resolve();
  #failure: Warning | undefined;

  constructor(parts: PartStore) {
    this.#parts = parts;
  }

  /**
   * Adds records. Their order decides the index's bytes. Waits while Pagefind is more than a part behind.
   * Pagefind starts on a part at its first record that is not known from an earlier build.
   */
  async add(records: ProseRecord[], areKnown = false): Promise<void> {
    for (const record of records) {
      if (this.#size >= Math.min(FIRST_PART_SIZE * GROWTH ** this.#closedParts, LARGEST_PART_SIZE)) {
        await this.#closePart();
      }
      if (!areKnown) this.#process ??= this.#start(this.#records);
      this.#process?.add(record);
      this.#records.push(record);
      this.#size += record.html.length;
    }
  }

  /** Starts Pagefind on the current part's known records, for when a new record is likely to follow. */
  startEarly(): void {
    if (this.#records.length > 0) this.#process ??= this.#start(this.#records);
  }

  /** Completes the index, and returns a warning if Pagefind failed. The list of parts is then left out, so the search box uses none. */
  async finish(): Promise<Warning | undefined> {
    await this.#closePart();
    await this.#lastPart;
    if (this.#failure) return this.#failure;
    const others = Array.from({ length: this.#closedParts - 1 }, (_, index) => partFolder(index + 1));
    const list = JSON.stringify(others);
    this.#parts.store(hashOf(list), [{ path: `${PAGEFIND_FOLDER}parts.json`, bytes: Buffer.from(list) }]);
    return undefined;
  }

  stop(): void {
    this.#failure ??= withoutFullText(new Error('it was stopped'));
    for (const process of this.#running) process.stop();
  }

  #start(records: ProseRecord[]): PagefindProcess | undefined {
    if (this.#failure) return undefined;
    try {
      const process = new PagefindProcess();
      this.#running.add(process);
      for (const record of records) process.add(record);
      return process;
    } catch (error) {
      this.#failure = withoutFullText(error);
      return undefined;
    }
  }

  async #closePart(): Promise<void> {
    const partBefore = this.#lastPart;
    this.#lastPart = this.#finishPart(this.#closedParts++, this.#records, this.#process);
    // Awaited by the next call, or by `finish`.
    this.#lastPart.catch(() => {});
    this.#records = [];
    this.#size = 0;
    this.#process = undefined;
    await partBefore;
  }

  async #finishPart(part: number, records: ProseRecord[], fed: PagefindProcess | undefined): Promise<void> {
    const key = hashOf(String(part), records.map(({ path, html }) => hashOf(path, html)).join());
    if (this.#parts.reuse?.(key)) return fed?.stop();
    const process = fed ?? this.#start(records);
    if (!process) return;
    const files = await process.finish().catch((error: unknown) => {
      this.#failure ??= withoutFullText(error);
      return [];
    });
    this.#running.delete(process);
    if (this.#failure) return;
    const needed = files.filter(({ path }) => INDEX_DATA.test(path) || (part === 0 && INDEX_CODE.test(path)));
    this.#parts.store(
      key,
      needed.map(({ path, bytes }) => ({ path: PAGEFIND_FOLDER + partFolder(part) + path, bytes })),
    );
  }
}

function partFolder(part: number): string {
  return part === 0 ? '' : `${part}/`;
}
