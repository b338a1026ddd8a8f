import type { ModelView, Outline } from '../model/view.ts';
import { IncrementalAnalyser } from '../incremental/analyser.ts';
import { Stopwatch } from '../support/stopwatch.ts';
import { runWhenIdle } from '../support/idle-work.ts';
import { analyseOptions, isAnalysis, isSavedModel, openModel, pathFrom } from './open.ts';
import type { BuildOptions } from './options.ts';
import { checkOutput } from './output/folder.ts';
import { publishSite } from './publish.ts';
import { siteSource } from './settings.ts';
import type { SiteSource } from './source.ts';
import { watchLosses } from './strict.ts';
import { checkValues } from './values.ts';
import { startFirstThread } from './workers/pool.ts';
import type { RenderThread } from './workers/thread.ts';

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
  try {
    const cacheDirectory = options.cacheDirectory && pathFrom(options, options.cacheDirectory);
    const stopwatch = new Stopwatch();
    const analysing = { ...analyseOptions(options), stopwatch };
    const { directory, targets, platforms, tags, go, exclude, internal, unexported } = analysing;
    const key = JSON.stringify([directory, targets, platforms, tags, go, exclude, internal, unexported]);
    const analyser = new IncrementalAnalyser(cacheDirectory && !options.versions ? { cacheDirectory, key } : undefined);
    let view = given ?? (isSavedModel(options) ? await openModel(options) : undefined);
    if (!view) {
      const workspace = analyser.load(analysing);
      const fileCount = workspace.packages.flatMap(({ files, testFiles }) => [...files, ...testFiles]).length;
      firstThread = startFirstThread(options.format ?? 'html', fileCount, options.workers);
      view = await analyser.analyse(workspace, analysing);
    }
    enforce();

    const { files, written, timings } = await publishSite(await sourcesOf(view, options), {
      out,
      format: options.format,
      cacheDirectory,
      workers: options.workers,
      firstThread,
      warn: options.onWarning ?? (() => {}),
      onProgress: options.onProgress,
      whileWaiting: cacheDirectory && !options.versions ? () => runWhenIdle(analyser.saveState()) : undefined,
      beforeCommit: enforce,
    });
    return { out, outline: view.outline, files, written, timings: { ...stopwatch.timings, ...timings } };
  } finally {
    await firstThread?.stop();
  }
}

async function sourcesOf(view: ModelView, options: BuildOptions): Promise<SiteSource[] | AsyncIterable<SiteSource>> {
  const source = await siteSource(view, options);
  if (!options.versions || !isAnalysis(view)) return [source];
  const { withVersions } = await import('./versions/versions.ts');
  return withVersions(view, source.settings, options.versions, analyseOptions(options));
}
