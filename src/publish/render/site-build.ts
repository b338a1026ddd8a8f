// Takes one source to staged files: the frame, each package, the summary, and the full-text index of them all.
import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Warn } from '../../model/errors.ts';
import type { Package } from '../../model/model.ts';
import type { BuildCache } from '../cache.ts';
import { hashOf } from '../hash.ts';
import type { OutputFolder } from '../output/folder.ts';
import type { OutputFile } from '../output/stager.ts';
import { FullTextIndex, type PartStore } from '../search/full-text.ts';
import { builtFile } from '../site.ts';
import type { SiteSource } from '../source.ts';
import type { Stopwatch } from '../stopwatch.ts';
import { curbLargeHeap } from './heap.ts';
import { RenderPool } from './pool.ts';
import { type Rendered, Renderer, type RenderSetup, type Sources } from './renderer.ts';

/** What the sources of one build share. */
export interface Build {
  output: OutputFolder;
  cache: BuildCache | undefined;
  stopwatch: Stopwatch;
  workers?: number;
  warn: Warn;
  onProgress?(stage: string, done: number, total: number): void;
  whileWaiting?(): Promise<void>;
}

type Outcome = Rendered & { isReused?: true };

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
    const program = build.cache ? readFileSync(builtFile('build-id.json')) : '';
    this.#context = build.cache ? hashOf(program, JSON.stringify(setup)) : '';
    this.#renderer = new Renderer(setup, build.output.stager);
    this.#pool = new RenderPool({ setup, staging: build.output.staging }, build.workers);
    this.#index = new FullTextIndex(this.#partStore(hashOf(program, setup.base)));
  }

  /** Gives the number of packages that had to be rendered. */
  async run(): Promise<number> {
    const { stopwatch } = this.#build;
    curbLargeHeap();
    try {
      await this.#keep(await this.#cached('frame', () => this.#renderer.frame()));
      stopwatch.lap('render');
      const digests = await this.#packages();
      const inputs = this.#build.cache ? digests.map((digest) => hashOf(JSON.stringify([digest]))) : [];
      await this.#keep(await this.#cached(`summary ${inputs.join()}`, () => this.#renderer.summary(digests)));
      stopwatch.lap('summary');
      await Promise.all([this.#setup.settings.fullText && this.#finishIndex(), this.#build.whileWaiting?.()]);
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
    const kept: Promise<void>[] = [];
    let failed = false;
    for (const [index, { path }] of packages.entries()) {
      if (failed) break;
      const { result } = await this.#startPackage(path, index);
      const both = Promise.all([result, kept.at(-1)]);
      kept.push(
        both.then(([rendered]) => {
          digests.push(rendered.digest);
          this.#build.onProgress?.('render', digests.length, packages.length);
          return this.#keep(rendered);
        }),
      );
      kept[index].catch(() => (failed = true));
      // Lets threads and Pagefind be heard.
      await Promise.all([nextTurn(), kept[index - MAX_AHEAD]]);
      this.#build.stopwatch.lap('render');
    }
    await kept.at(-1);
    void this.#pool.stop();
    this.#build.stopwatch.lap('render');
    return digests;
  }

  /** Returns when the main thread is free again, which may be before there is a result. */
  async #startPackage(path: string, index: number): Promise<{ result: Promise<Outcome> }> {
    const { cache, stopwatch } = this.#build;
    const pkg = this.#source.view.package(path);
    stopwatch.lap('describe');
    const sources = this.#sourcesOf(pkg);
    const json = cache && JSON.stringify(pkg);
    const key = json ? hashOf(this.#context, json, JSON.stringify([...sources])) : '';
    const reused = this.#reused(key);
    stopwatch.lap('cache');
    if (reused) return { result: Promise.resolve(reused) };

    this.#rendered++;
    const thread = this.#pool.threadFor(index);
    const rendering = thread?.render({ json: json ?? JSON.stringify(pkg), sources });
    if (rendering) return { result: this.#remembered(key, rendering) };
    const rendered = await this.#remembered(key, this.#renderer.package(pkg, json, sources));
    this.#pool.noteRenderedHere(stopwatch.lap('render'));
    return { result: Promise.resolve(rendered) };
  }

  #sourcesOf({ path, files = [] }: Package): Sources {
    if (!this.#setup.settings.sourcePages) return new Map();
    return new Map(files.map(({ name }) => [name, this.#source.readSource?.(path, name)]));
  }

  async #cached(input: string, render: () => Promise<Rendered>): Promise<Outcome> {
    const key = hashOf(this.#context, input);
    return this.#reused(key) ?? this.#remembered(key, render());
  }

  #reused(key: string): Outcome | undefined {
    const rendered = this.#build.cache?.reuse<Rendered>(key);
    return rendered && { ...rendered, isReused: true };
  }

  async #remembered(key: string, rendering: Promise<Rendered>): Promise<Rendered> {
    const rendered = await rendering;
    this.#build.cache?.remember(key, rendered);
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
