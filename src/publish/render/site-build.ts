// Takes one source to staged files: the frame, each package, the summary, and the full-text index of them all.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Warn } from '../../model/errors.ts';
import type { Package } from '../../model/model.ts';
import { packageJson } from '../../model/package-json.ts';
import { buildId } from '../built.ts';
import type { BuildCache } from '../cache.ts';
import { hashOf } from '../hash.ts';
import type { OutputFolder } from '../output/folder.ts';
import type { OutputFile } from '../output/stager.ts';
import { FullTextIndex, type PartStore } from '../search/full-text.ts';
import type { SiteSource } from '../source.ts';
import type { Stopwatch } from '../stopwatch.ts';
import { curbLargeHeap } from './heap.ts';
import { RenderPool } from './pool.ts';
import { type Job, type Rendered, Renderer, type RenderSetup, type Sources } from './renderer.ts';
import type { RenderThread } from './thread.ts';

/** What the sources of one build share. */
export interface Build {
  output: OutputFolder;
  cache: BuildCache | undefined;
  stopwatch: Stopwatch;
  workers?: number;
  firstThread?: RenderThread;
  warn: Warn;
  onProgress?(stage: string, done: number, total: number): void;
  whileWaiting?(): Promise<void>;
}

type Outcome = Rendered & { isReused?: true };
/** Wrapped, so that awaiting the start does not await the result. */
type Started = { result: Promise<Outcome> };

/** How far packages may run ahead of the oldest unfinished one, whose prose the index needs first. */
const MAX_AHEAD = 200;

export class SiteBuild {
  readonly #source: SiteSource;
  readonly #setup: RenderSetup;
  readonly #build: Build;
  readonly #renderer: Renderer;
  readonly #pool: RenderPool;
  readonly #index: FullTextIndex;
  readonly #indexFiles: OutputFile[][] = [];
  /** A hash of all that pages depend on beside their own package. */
  readonly #context: string;
  #rendered = 0;

  constructor(source: SiteSource, setup: RenderSetup, build: Build) {
    this.#source = source;
    this.#setup = setup;
    this.#build = build;
    const program = build.cache ? buildId() : '';
    this.#context = build.cache ? hashOf(program, JSON.stringify(setup)) : '';
    this.#renderer = new Renderer(setup, build.output.stager);
    this.#pool = new RenderPool({ setup, staging: build.output.staging }, build.workers, build.firstThread);
    this.#index = new FullTextIndex(this.#partStore(hashOf(program, setup.base)));
  }

  /** Gives the number of packages that had to be rendered. */
  async run(): Promise<number> {
    const { stopwatch } = this.#build;
    curbLargeHeap();
    try {
      const digests = await this.#packages();
      const input = this.#build.cache ? digests.map((digest) => hashOf(JSON.stringify([digest]))).join() : '';
      // The prose goes first, so that Pagefind can finish while the last files render.
      await this.#summary('prose', digests, input);
      const indexed = this.#setup.settings.fullText && this.#finishIndex();
      await Promise.all([indexed, this.#summary('files', digests, input), this.#build.whileWaiting?.()]);
      stopwatch.lap('search');
      return this.#rendered;
    } finally {
      this.#index.stop();
      await this.#pool.stop();
    }
  }

  /** Gives the digests. Results are kept in the outline's order, whichever thread finishes first. */
  async #packages(): Promise<unknown[]> {
    const { packages } = this.#setup.outline;
    const digests: unknown[] = [];
    let failed = false;
    const frame = await this.#start({ kind: 'frame' }, 'frame', packages.length);
    this.#build.stopwatch.lap('render');
    const kept = [frame.result.then((rendered) => this.#keep(rendered))];
    kept[0].catch(() => (failed = true));
    for (const [index, { path }] of packages.entries()) {
      if (failed) break;
      const { result } = await this.#startPackage(path, packages.length - index);
      const both = Promise.all([result, kept.at(-1)]);
      kept.push(
        both.then(([rendered]) => {
          digests.push(rendered.digest);
          this.#build.onProgress?.('render', digests.length, packages.length);
          return this.#keep(rendered);
        }),
      );
      kept.at(-1)!.catch(() => (failed = true));
      // Lets threads and Pagefind be heard.
      await Promise.all([nextTurn(), kept[index - MAX_AHEAD]]);
      this.#build.stopwatch.lap('render');
    }
    await kept.at(-1);
    this.#build.stopwatch.lap('render');
    return digests;
  }

  async #summary(part: 'prose' | 'files', digests: unknown[], input: string): Promise<void> {
    await nextTurn();
    const { result } = await this.#start({ kind: 'summary', part, digests }, part + input, 0);
    await this.#keep(await result);
    this.#build.stopwatch.lap('summary');
  }

  /** A package whose hash is known needs no model, unless its files have to be made again. */
  async #startPackage(path: string, packagesAhead: number): Promise<Started> {
    const { view } = this.#source;
    const { cache, stopwatch } = this.#build;
    const known = cache && view.hashes?.known(path);
    const spared = known && this.#reuse(known);
    if (spared) return spared;

    const pkg = view.package(path);
    stopwatch.lap('describe');
    const job = { kind: 'package', json: packageJson(pkg), sources: this.#sourcesOf(pkg) } as const;
    const hash = cache ? hashOf(job.json.bytes, JSON.stringify([...job.sources])) : '';
    if (cache) view.hashes?.keep(path, hash);
    return this.#start(job, hash, packagesAhead, pkg);
  }

  #reuse(input: string): Started | undefined {
    const reused = this.#build.cache?.reuse<Rendered>(hashOf(this.#context, input));
    this.#build.stopwatch.lap('cache');
    return reused && { result: Promise.resolve({ ...reused, isReused: true }) };
  }

  /** Returns when the main thread is free again, which may be before there is a result. */
  async #start(job: Job, input: string, packagesAhead: number, pkg?: Package): Promise<Started> {
    const reused = this.#reuse(input);
    if (reused) return reused;

    if (pkg) this.#rendered++;
    const thread = this.#pool.freeThread(packagesAhead);
    const result = this.#remembered(input, thread ? thread.render(job) : this.#renderer.render(job, pkg));
    if (!thread) await result;
    return { result };
  }

  #sourcesOf({ path, files = [] }: Package): Sources {
    if (!this.#setup.settings.sourcePages) return new Map();
    return new Map(files.map(({ name }) => [name, this.#source.readSource?.(path, name)]));
  }

  async #remembered(input: string, rendering: Promise<Rendered>): Promise<Rendered> {
    const rendered = await rendering;
    this.#build.cache?.remember(hashOf(this.#context, input), rendered);
    return rendered;
  }

  #keep({ files, prose, isReused }: Outcome): Promise<void> {
    this.#build.output.keep(files);
    return this.#index.add(prose, isReused);
  }

  #partStore(context: string): PartStore {
    const { cache, output } = this.#build;
    const store: PartStore['store'] = (key, made) => {
      const files = made.map(({ path, bytes }) => output.stager.add(this.#setup.base + path, bytes));
      cache?.remember(hashOf(context, key), { files });
      this.#indexFiles.push(files);
    };
    const reuse = (key: string): boolean => {
      const part = cache?.reuse(hashOf(context, key));
      if (part) this.#indexFiles.push(part.files);
      return part !== undefined;
    };
    return { store, reuse };
  }

  async #finishIndex(): Promise<void> {
    const { output, warn } = this.#build;
    const failure = await this.#index.finish();
    if (failure) warn(failure);
    // Staged files are moved in whether kept or not, so even a failed index's are recorded as ours.
    for (const files of this.#indexFiles) output.keep(files);
  }
}
