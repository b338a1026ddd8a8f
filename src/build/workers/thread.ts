// The main thread's side of one rendering thread, which answers its jobs in order.
import { Worker } from 'node:worker_threads';
import { builtFile } from '../../support/dist.ts';
import { InputError } from '../../support/errors.ts';
import type { OutputFile, Staging } from '../output/stager.ts';
import type { Emit, Format, Job, JobMetadata, RenderSetup } from './renderer.ts';

export interface ThreadSetup {
  setup: RenderSetup;
  staging: Staging;
}

/** A job's metadata comes first, and then one of the others. */
export type Reply = { metadata: JobMetadata } | { files: OutputFile[] } | { refusal: string };

interface QueuedJob {
  size: number;
  emit: Emit;
  resolve(files: OutputFile[]): void;
  reject(error: unknown): void;
}

/** The young generation of Node 20. Node 24's is four times as large, which takes memory and saves no time. */
const HEAP = { maxYoungGenerationSizeMb: 48 };

export class RenderThread {
  readonly #worker: Worker;
  readonly #waiting: QueuedJob[] = [];
  #failure: unknown;
  #isUnused = true;

  constructor(format: Format) {
    this.#worker = new Worker(builtFile('render-worker.js'), { workerData: format, resourceLimits: HEAP });
    this.#worker.on('message', (reply: Reply) => {
      if ('metadata' in reply) return this.#waiting[0]?.emit(reply.metadata);
      const waiting = this.#waiting.shift();
      if ('files' in reply) waiting?.resolve(reply.files);
      else waiting?.reject(new InputError(reply.refusal));
    });
    this.#worker.on('error', (error) => this.#fail(error));
    this.#worker.on('exit', () => this.#fail(new Error('a rendering thread ended early')));
  }

  get isUnused(): boolean {
    return this.#isUnused;
  }

  /** Sends the site's setup. Call it once, before any job. */
  begin(setup: ThreadSetup): void {
    this.#isUnused = false;
    this.#worker.postMessage(setup);
  }

  /** How many bytes of model it has yet to render. */
  get load(): number {
    return this.#waiting.reduce((sum, { size }) => sum + size, 0);
  }

  /** How many jobs it has yet to finish. */
  get jobs(): number {
    return this.#waiting.length;
  }

  render(job: Job, emit: Emit): Promise<OutputFile[]> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ size: job.kind === 'package' ? job.json.length : 0, emit, resolve, reject });
      this.#worker.postMessage(job, job.kind === 'package' ? [job.json.buffer] : []);
    });
  }

  /** Ends the thread. It waits only if the thread may still be writing. */
  async stop(): Promise<void> {
    const ending = this.#worker.terminate();
    if (this.#waiting.length > 0) await ending;
  }

  #fail(error: unknown): void {
    this.#failure ??= error;
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
