// Gets each job done in the cheapest way: from the cache, by a thread that has room, or here.
import type { Package } from '../../model/model.ts';
import { hashOf } from '../../support/hash.ts';
import type { BuildCache } from '../cache.ts';
import type { OutputFolder } from '../output/folder.ts';
import type { OutputFile } from '../output/stager.ts';
import { RenderPool } from './pool.ts';
import { type Gist, type Job, Renderer, type RenderSetup } from './renderer.ts';
import type { RenderThread } from './thread.ts';

export interface JobOptions {
  output: OutputFolder;
  cache: BuildCache | undefined;
  workers?: number;
  firstThread?: RenderThread;
}

export interface Started {
  gist: Promise<Gist>;
  /** Settles when its files are part of the new site. */
  done: Promise<void>;
  isReused: boolean;
}

type Rendered = Gist & { files: OutputFile[] };

export class Jobs {
  readonly #output: OutputFolder;
  readonly #cache: BuildCache | undefined;
  readonly #renderer: Renderer;
  readonly #pool: RenderPool;

  constructor(setup: RenderSetup, { output, cache, workers, firstThread }: JobOptions) {
    this.#output = output;
    this.#cache = cache;
    this.#renderer = new Renderer(setup, output.stager);
    this.#pool = new RenderPool({ setup, staging: output.staging }, workers, firstThread);
  }

  /** The last build's result for a job with this input, which names all that it depends on, if its files are intact. */
  reuse(input: string): Started | undefined {
    const reused = this.#cache?.reuse<Rendered>(hashOf(input));
    if (!reused) return undefined;
    this.#output.keep(reused.files);
    return { gist: Promise.resolve(reused), done: Promise.resolve(), isReused: true };
  }

  /** Returns when the main thread is free again, which may be before there is a result. */
  async start(job: Job, input: string, packagesAhead: number, pkg?: Package): Promise<Started> {
    const thread = this.#pool.freeThread(packagesAhead);
    let staged!: Promise<OutputFile[]>;
    const gist = new Promise<Gist>((tell, reject) => {
      staged = thread ? thread.render(job, tell) : this.#renderer.render(job, tell, pkg);
      staged.catch(reject);
    });
    const done = Promise.all([gist, staged]).then(([told, files]) => {
      this.#output.keep(files);
      this.#cache?.remember(hashOf(input), { ...told, files });
    });
    if (!thread) await done;
    return { gist, done, isReused: false };
  }

  stop(): Promise<void> {
    return this.#pool.stop();
  }
}
