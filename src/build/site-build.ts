// Renders one site, or one version of a site, into the staging folder.
//
// The work is cut into jobs: the printer's preparation, the shared files, each package, and last the cross-package
// pages. A job comes from the cache if it can, else from a worker that has room, else from the main thread. Jobs finish in
// any order, but their metadata is taken in submission order, so the output is the same for any number of threads.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Package } from '../model/model.ts';
import type { CrossPackageSummary } from '../render/contract.ts';
import type { Warn } from '../support/errors.ts';
import { hashOf } from '../support/hash.ts';
import type { Stopwatch } from '../support/stopwatch.ts';
import { encodePieces, jsonPieces } from '../support/utf8.ts';
import { CacheKeys } from './cache-keys.ts';
import type { OutputCache } from './output/cache.ts';
import type { OutputFolder } from './output/folder.ts';
import type { OutputFile } from './output/stager.ts';
import { FullTextIndex, type PartStore } from './pagefind/full-text.ts';
import type { SiteSource } from './settings.ts';
import { RenderPool } from './workers/pool.ts';
import {
  type Job,
  type JobMetadata,
  type PackageReferences,
  Renderer,
  type RenderSetup,
  type Sources,
} from './workers/renderer.ts';
import type { RenderThread } from './workers/thread.ts';

/** What the versions of one site share. */
export interface BuildContext {
  output: OutputFolder;
  cache: OutputCache | undefined;
  stopwatch: Stopwatch;
  /** How many threads render, the main one included. By default, as many as the input repays. */
  workers?: number;
  /** From `startFirstThread`. */
  firstThread?: RenderThread;
  warn: Warn;
  onProgress?(stage: string, done: number, total: number): void;
}

/** How far packages may run ahead of the oldest unfinished one, whose prose the index needs first. */
const MAX_AHEAD = 200;
const SYMBOLS_PER_PIECE = 20;

/** Call `renderPackages`, then `finish`, and `stop` in any case. */
export class SiteBuild {
  /** How many packages were not in the cache. */
  rendered = 0;
  readonly #source: SiteSource;
  readonly #setup: RenderSetup;
  readonly #context: BuildContext;
  readonly #keys: CacheKeys;
  readonly #renderer: Renderer;
  readonly #pool: RenderPool;
  readonly #index: FullTextIndex;
  readonly #indexFiles: OutputFile[][] = [];
  readonly #summaries: CrossPackageSummary[] = [];
  #prepared: unknown;
  /** One promise for each job, for when its metadata has been received. They resolve in submission order. */
  readonly #received: Promise<void>[] = [];
  /** One promise for each rendered job, for when its files are staged. */
  readonly #staged: Promise<void>[] = [];
  /** The first of all those promises to reject. */
  #failure: Promise<void> | undefined;

  constructor(source: SiteSource, setup: RenderSetup, context: BuildContext) {
    const { output, workers, firstThread } = context;
    this.#source = source;
    this.#setup = setup;
    this.#context = context;
    this.#keys = new CacheKeys(setup);
    this.#renderer = new Renderer(setup, output.stager);
    this.#pool = new RenderPool({ setup, staging: output.staging }, workers, firstThread);
    this.#index = new FullTextIndex(this.#partStore());
  }

  /** Submits every job up to the last package. When it returns, the model is no longer needed. */
  async renderPackages(): Promise<void> {
    const { packages } = this.#setup.outline;
    const { stopwatch } = this.#context;
    for (const kind of ['prepare', 'shared'] as const) {
      await this.#submit({ kind }, this.#keys.ofSiteJob(kind), packages.length);
      stopwatch.lap('render');
    }
    for (const [index, { path }] of packages.entries()) {
      stopwatch.lap('render');
      await this.#submitPackage(path, packages.length - index);
      // The pause lets messages from the workers and Pagefind in.
      await Promise.all([nextTurn(), this.#received[index - MAX_AHEAD], this.#failure]);
    }
  }

  /** Waits for the packages, and then makes the cross-package pages and the full-text index. */
  async finish(): Promise<void> {
    const { stopwatch } = this.#context;
    await this.#received.at(-1);
    stopwatch.lap('render');
    // The prose goes first, so that Pagefind can finish while the last files render.
    await this.#submitCrossPackage('prose');
    await this.#received.at(-1);
    await Promise.all([this.#setup.settings.fullText && this.#finishIndex(), this.#finishFiles()]);
    stopwatch.lap('search');
  }

  /** Ends the workers and Pagefind. */
  async stop(): Promise<void> {
    this.#index.stop();
    await this.#pool.stop();
  }

  /** A package whose model has a known hash is not described again, unless its files have to be rendered. */
  async #submitPackage(path: string, packagesAhead: number): Promise<void> {
    const { view } = this.#source;
    const { cache, stopwatch } = this.#context;
    const references = this.#referencesOf(path);
    // These come from other packages, so they can change while the model and the source stay.
    const referencesHash =
      cache && references ? hashOf(JSON.stringify([[...references.links], [...references.usage]])) : '';
    const keyOf = (modelHash: string): string => this.#keys.ofPackage(path, modelHash + referencesHash);
    const knownHash = cache && view.hashes?.known(path);
    if (knownHash && this.#reuse(keyOf(knownHash))) return;

    this.#index.startEarly();
    const pkg = view.package(path);
    stopwatch.lap('describe');
    const json = encodePieces(jsonPieces(pkg, SYMBOLS_PER_PIECE));
    const sources = this.#sourcesOf(pkg);
    const hash = cache ? hashOf(json, JSON.stringify([...sources])) : '';
    if (cache) view.hashes?.keep(path, hash);
    await this.#submit({ kind: 'package', json, sources, references }, keyOf(hash), packagesAhead, pkg);
  }

  #referencesOf(path: string): PackageReferences | undefined {
    const { references } = this.#source;
    if (!references) return undefined;
    const usage = references.usageOf(path);
    const fileNames = this.#setup.format === 'html' && this.#setup.settings.sourcePages ? references.filesOf(path) : [];
    return { usage, links: new Map(fileNames.map((name) => [name, references.linksIn(path, name)])) };
  }

  #sourcesOf({ path, files = [] }: Package): Sources {
    if (!this.#setup.settings.sourcePages) return new Map();
    return new Map(files.map(({ name }) => [name, this.#source.readSource?.(path, name)]));
  }

  #submitCrossPackage(part: 'prose' | 'files'): Promise<void> {
    const summaries = this.#summaries;
    const inputs = part === 'prose' ? summaries.map(({ rationale }) => rationale) : summaries;
    const key = this.#context.cache ? this.#keys.ofSiteJob(part, inputs) : '';
    return this.#submit({ kind: 'cross-package', part, summaries, prepared: this.#prepared }, key, 0);
  }

  async #finishFiles(): Promise<void> {
    await nextTurn();
    await this.#submitCrossPackage('files');
    await Promise.all(this.#staged);
    this.#context.stopwatch.lap('summary');
  }

  /** Takes a job's result from the cache, if it is there and its files are intact. */
  #reuse(key: string): boolean {
    const { cache, output, stopwatch } = this.#context;
    const cached = cache?.reuse<JobMetadata & { files: OutputFile[] }>(key);
    if (cached) {
      output.keep(cached.files);
      this.#receive(Promise.resolve(cached), true);
    }
    stopwatch.lap('cache');
    return cached !== undefined;
  }

  /** Gets a job done. It returns when the main thread is free again, which may be before a worker has finished. */
  async #submit(job: Job, key: string, packagesAhead: number, pkg?: Package): Promise<void> {
    if (this.#reuse(key)) return;
    if (pkg) this.rendered++;
    const { cache, output } = this.#context;
    const thread = this.#pool.freeThread(packagesAhead);
    let rendering!: Promise<OutputFile[]>;
    const metadata = new Promise<JobMetadata>((emit, reject) => {
      rendering = thread ? thread.render(job, emit) : this.#renderer.render(job, emit, pkg);
      rendering.catch(reject);
    });
    const staged = Promise.all([metadata, rendering]).then(([emitted, files]) => {
      output.keep(files);
      cache?.store(key, { ...emitted, files });
    });
    if (!thread) await staged;
    this.#receive(metadata, false);
    this.#staged.push(this.#watched(staged));
  }

  /** Takes in a job's metadata, after that of every job before it. */
  #receive(metadata: Promise<JobMetadata>, isCached: boolean): void {
    const received = Promise.all([metadata, this.#received.at(-1)]).then(([{ prose, summary, prepared }]) => {
      this.#prepared ??= prepared;
      if (summary) {
        this.#summaries.push(summary);
        this.#context.onProgress?.('render', this.#summaries.length, this.#setup.outline.packages.length);
      }
      return this.#index.add(prose, isCached);
    });
    this.#received.push(this.#watched(received));
  }

  /** Notes a step's failure, so that no further packages are submitted. */
  #watched(step: Promise<void>): Promise<void> {
    step.catch(() => void (this.#failure ??= step));
    return step;
  }

  #partStore(): PartStore {
    const { cache, output } = this.#context;
    return {
      store: (hash, made) => {
        const files = made.map(({ path, bytes }) => output.stager.add(this.#setup.base + path, bytes));
        cache?.store(this.#keys.ofIndexPart(hash), { files });
        this.#indexFiles.push(files);
      },
      reuse: (hash) => {
        const part = cache?.reuse(this.#keys.ofIndexPart(hash));
        if (part) this.#indexFiles.push(part.files);
        return part !== undefined;
      },
    };
  }

  async #finishIndex(): Promise<void> {
    const { output, warn } = this.#context;
    const failure = await this.#index.finish();
    if (failure) warn(failure);
    // Staged files are moved in whether kept or not, so even a failed index's are recorded as ours.
    for (const files of this.#indexFiles) output.keep(files);
  }
}
