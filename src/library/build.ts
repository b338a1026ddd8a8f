import type { ModelView, Outline } from '../model/view.ts';
import { publishSite } from '../publish/build.ts';
import { checkOutput } from '../publish/output/folder.ts';
import { startFirstThread } from '../publish/render/pool.ts';
import type { RenderThread } from '../publish/render/thread.ts';
import type { SiteSource } from '../publish/source.ts';
import { Chores } from './chores.ts';
import { analyseOptions, isAnalysis, isSavedModel, pathFrom } from './open.ts';
import type { BuildOptions } from './options.ts';
import { siteSource } from './settings.ts';
import { watchLosses } from './strict.ts';
import { openTimed } from './timed.ts';
import { checkValues } from './values.ts';

export interface BuildReport {
  /** Absolute. */
  out: string;
  outline: Outline;
  files: number;
  /** The files that were new or had changed. */
  written: number;
  /** Milliseconds by stage. */
  timings: Record<string, number>;
}

/** Writes the site of the options' targets, or of `given` in their place. */
export async function build(asked: BuildOptions, given?: ModelView): Promise<BuildReport> {
  checkValues(asked);
  const { options, enforce } = watchLosses(asked);
  if ((given || isSavedModel(options)) && (options.source || options.versions)) {
    options.onWarning?.({ message: 'a model holds no source, so the site has no source pages and no other versions' });
  }
  const out = pathFrom(options, options.out ?? '_site');
  await checkOutput(out);

  let firstThread: RenderThread | undefined;
  const onProgress = (stage: string, done: number, total: number): void => {
    if (stage === 'parse') firstThread ??= startFirstThread(options.format ?? 'html', total, options.workers);
    options.onProgress?.(stage, done, total);
  };
  try {
    const chores = new Chores();
    const { view, stopwatch } = given
      ? { view: given }
      : await openTimed({ ...options, onProgress, defer: chores.defer });
    enforce();

    const { files, written, timings } = await publishSite(await sourcesOf(view, options), {
      out,
      format: options.format,
      cacheDirectory: options.cacheDirectory && pathFrom(options, options.cacheDirectory),
      workers: options.workers,
      firstThread,
      warn: options.onWarning ?? (() => {}),
      onProgress: options.onProgress,
      whileWaiting: () => chores.run(),
      beforeCommit: enforce,
    });
    return { out, outline: view.outline, files, written, timings: { ...stopwatch?.timings, ...timings } };
  } finally {
    await firstThread?.stop();
  }
}

async function sourcesOf(view: ModelView, options: BuildOptions): Promise<SiteSource[] | AsyncIterable<SiteSource>> {
  const source = await siteSource(view, options);
  if (!options.versions || !isAnalysis(view)) return [source];
  const { withVersions } = await import('./versions.ts');
  return withVersions(view, source.settings, options.versions, analyseOptions(options));
}
