import type { Warn } from '../support/errors.ts';
import { Stopwatch } from '../support/stopwatch.ts';
import { BuildCache } from './cache.ts';
import { type OutputCounts, OutputFolder } from './output/folder.ts';
import { withoutFullText } from './pagefind/full-text.ts';
import { pagefindBinary } from './pagefind/process.ts';
import type { Format, SiteSource } from './source.ts';
import { SiteBuild } from './workers/site-build.ts';
import type { RenderThread } from './workers/thread.ts';

export interface PublishOptions {
  out: string;
  format?: Format;
  /** Where to remember what was rendered. Without it, everything is rendered each time. */
  cacheDirectory?: string;
  /** How many threads render, the main one included. By default, as many as the input repays. */
  workers?: number;
  /** From `startFirstThread`. */
  firstThread?: RenderThread;
  warn: Warn;
  onProgress?(stage: string, done: number, total: number): void;
  /** The caller's own work, for when it has been asked for every package and this thread only waits. */
  whileWaiting?(): Promise<void>;
  /** Called when all is staged. If it throws, the previous site stays. */
  beforeCommit?(): void;
}

export interface PublishReport extends OutputCounts {
  /** The packages that the cache did not spare. */
  rendered: number;
  /** The main thread's milliseconds by stage, waiting included. */
  timings: Record<string, number>;
}

/** Writes the sources as one site. The output folder changes only at the end, and only if all went well. */
export async function publishSite(
  sources: Iterable<SiteSource> | AsyncIterable<SiteSource>,
  options: PublishOptions,
): Promise<PublishReport> {
  const { format = 'html', cacheDirectory, warn } = options;
  const stopwatch = new Stopwatch();
  const output = new OutputFolder(options.out);
  const cache = cacheDirectory ? new BuildCache(cacheDirectory, output.staging.out, output.stager) : undefined;
  let pagefindFound: boolean | undefined;
  let rendered = 0;
  try {
    stopwatch.lap('cache');
    for await (const source of sources) {
      stopwatch.lap('sources');
      const wantsFullText = format === 'html' && source.settings.fullText !== false;
      const settings = { ...source.settings, fullText: wantsFullText && (pagefindFound ??= findsPagefind(warn)) };
      const setup = { outline: source.view.outline, settings, format, base: source.base ?? '' };
      rendered += await new SiteBuild(source, setup, { ...options, output, cache, stopwatch }).run();
    }
    options.beforeCommit?.();
    const counts = output.commit();
    cache?.save();
    stopwatch.lap('commit');
    return { ...counts, rendered, timings: stopwatch.timings };
  } finally {
    cache?.close();
    output.close();
  }
}

function findsPagefind(warn: Warn): boolean {
  try {
    pagefindBinary();
    return true;
  } catch (error) {
    warn(withoutFullText(error));
    return false;
  }
}
