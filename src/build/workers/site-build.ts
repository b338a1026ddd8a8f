// Takes one source to staged files: the frame, each package, the summary, and the full-text index of them all.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Package } from '../../model/model.ts';
import type { CrossPackageSummary } from '../../render/contract.ts';
import { buildId } from '../../support/dist.ts';
import type { Warn } from '../../support/errors.ts';
import { hashOf } from '../../support/hash.ts';
import type { Stopwatch } from '../../support/stopwatch.ts';
import type { OutputFile } from '../output/stager.ts';
import { FullTextIndex, type PartStore } from '../pagefind/full-text.ts';
import type { SiteSource } from '../source.ts';
import { Contexts } from './contexts.ts';
import { curbLargeHeap } from './heap.ts';
import { type JobOptions, Jobs, type Started } from './jobs.ts';
import type { Job, RenderSetup, Sources } from './renderer.ts';

/** What the sources of one build share. */
export interface Build extends JobOptions {
  stopwatch: Stopwatch;
  warn: Warn;
  onProgress?(stage: string, done: number, total: number): void;
  whileWaiting?(): Promise<void>;
}

/** How far packages may run ahead of the oldest unfinished one, whose prose the index needs first. */
const MAX_AHEAD = 200;

export class SiteBuild {
  readonly #source: SiteSource;
  readonly #setup: RenderSetup;
  readonly #build: Build;
  readonly #jobs: Jobs;
  readonly #contexts: Contexts;
  readonly #index: FullTextIndex;
  readonly #indexFiles: OutputFile[][] = [];
  readonly #digests: CrossPackageSummary[] = [];
  /** For each job, when its gist has been taken in. That goes in their order, whichever thread finishes first. */
  readonly #heard: Promise<void>[] = [];
  readonly #done: Promise<void>[] = [];
  #failure: Promise<void> | undefined;
  #rendered = 0;

  constructor(source: SiteSource, setup: RenderSetup, build: Build) {
    this.#source = source;
    this.#setup = setup;
    this.#build = build;
    this.#jobs = new Jobs(setup, build);
    this.#contexts = new Contexts(setup);
    this.#index = new FullTextIndex(this.#partStore(hashOf(build.cache ? buildId() : '', setup.base)));
  }

  /** Gives the number of packages that had to be rendered. */
  async run(): Promise<number> {
    const { stopwatch, whileWaiting } = this.#build;
    const { packages } = this.#setup.outline;
    curbLargeHeap();
    try {
      await this.#start({ kind: 'frame' }, `frame ${this.#contexts.ofSite}`, packages.length);
      for (const [index, { path }] of packages.entries()) {
        stopwatch.lap('render');
        await this.#startPackage(path, packages.length - index);
        // Lets threads and Pagefind be heard.
        await Promise.all([nextTurn(), this.#heard[index - MAX_AHEAD], this.#failure]);
      }
      await Promise.all([this.#finish(), whileWaiting?.()]);
      stopwatch.lap('search');
      return this.#rendered;
    } finally {
      this.#index.stop();
      await this.#jobs.stop();
    }
  }

  /** A package whose hash is known needs no model, unless its files have to be made again. */
  async #startPackage(path: string, packagesAhead: number): Promise<void> {
    const { view } = this.#source;
    const { cache, stopwatch } = this.#build;
    const known = cache && view.hashes?.known(path);
    const context = this.#contexts.ofPackage(path);
    if (known && this.#reuse(known + context)) return;

    this.#index.expectNews();
    const pkg = view.package(path);
    stopwatch.lap('describe');
    const job = {
      kind: 'package',
      json: new TextEncoder().encode(JSON.stringify(pkg)),
      sources: this.#sourcesOf(pkg),
    } as const;
    const hash = cache ? hashOf(job.json, JSON.stringify([...job.sources])) : '';
    if (cache) view.hashes?.keep(path, hash);
    await this.#start(job, hash + context, packagesAhead, pkg);
  }

  #sourcesOf({ path, files = [] }: Package): Sources {
    if (!this.#setup.settings.sourcePages) return new Map();
    return new Map(files.map(({ name }) => [name, this.#source.readSource?.(path, name)]));
  }

  async #finish(): Promise<void> {
    const { cache, stopwatch } = this.#build;
    await this.#heard.at(-1);
    stopwatch.lap('render');
    const digests = this.#digests;
    const inputOf = (parts: unknown[]): string =>
      cache ? hashOf(this.#contexts.ofSite, parts.map((part) => hashOf(JSON.stringify([part]))).join()) : '';
    // The prose goes first, so that Pagefind can finish while the last files render.
    await this.#start(
      { kind: 'summary', part: 'prose', digests },
      `prose ${inputOf(digests.map((it) => it.rationale))}`,
      0,
    );
    await this.#heard.at(-1);
    const summarize = async (): Promise<void> => {
      await nextTurn();
      await this.#start({ kind: 'summary', part: 'files', digests }, `files ${inputOf(digests)}`, 0);
      await Promise.all(this.#done);
      stopwatch.lap('summary');
    };
    await Promise.all([this.#setup.settings.fullText && this.#finishIndex(), summarize()]);
  }

  #reuse(input: string): boolean {
    const reused = this.#jobs.reuse(input);
    if (reused) this.#follow(reused);
    this.#build.stopwatch.lap('cache');
    return reused !== undefined;
  }

  async #start(job: Job, input: string, packagesAhead: number, pkg?: Package): Promise<void> {
    if (this.#reuse(input)) return;
    if (pkg) this.#rendered++;
    this.#follow(await this.#jobs.start(job, input, packagesAhead, pkg));
  }

  #follow({ gist, done, isReused }: Started): void {
    const heard = Promise.all([gist, this.#heard.at(-1)]).then(([{ prose, digest }]) => {
      if (digest) {
        this.#digests.push(digest);
        this.#build.onProgress?.('render', this.#digests.length, this.#setup.outline.packages.length);
      }
      return this.#index.add(prose, isReused);
    });
    this.#heard.push(heard);
    this.#done.push(done);
    for (const step of [heard, done]) step.catch(() => void (this.#failure ??= step));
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
