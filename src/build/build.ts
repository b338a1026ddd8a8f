// The driver of a build, which owns the order of work: load, analyse, render, commit.
//
// Its input is valid options, and perhaps a model. Its output is a folder, which changes only in the last step and only
// if all went well. The output is the same with any cache and any number of threads.
import { sourceSize } from '../analysis/open.ts';
import { IncrementalAnalyser } from '../incremental/analyser.ts';
import type { ModelView, Outline } from '../model/view.ts';
import { runWhenIdle } from '../support/idle-work.ts';
import { Stopwatch } from '../support/stopwatch.ts';
import { analyseOptions, analysisKey, isAnalysis, isSavedModel, openModel, pathFrom } from './open.ts';
import type { BuildOptions } from './options.ts';
import { checkOutput } from './output/folder.ts';
import { Publisher } from './publisher.ts';
import { hasRationale, referencesOf, type SiteSource, siteSource } from './settings.ts';
import { watchLosses } from './strict.ts';
import { startFirstThread } from './workers/pool.ts';
import type { RenderThread } from './workers/thread.ts';

export interface BuildReport {
  /** The site's folder, as an absolute path. */
  out: string;
  outline: Outline;
  files: number;
  /** How many files were new or had changed. */
  written: number;
  /** The main thread's milliseconds by stage, waiting included. */
  timings: Record<string, number>;
}

/** Writes the site of the options' targets, or of `given` in their place. */
export async function build(asked: BuildOptions, given?: ModelView): Promise<BuildReport> {
  const { options, enforce } = watchLosses(asked);
  const { format = 'html', workers, onProgress, onWarning: warn = () => {} } = options;
  const out = pathFrom(options, options.out ?? '_site');
  const cacheDirectory = options.cacheDirectory && pathFrom(options, options.cacheDirectory);
  const stopwatch = new Stopwatch();
  checkOutput(out);

  // With versions, the working tree's model is compared whole, so its incremental state would spare nothing.
  const location = cacheDirectory && !options.versions ? { cacheDirectory, key: analysisKey(options) } : undefined;
  const analyser = new IncrementalAnalyser(location);
  let firstThread: RenderThread | undefined;
  let publisher: Publisher | undefined;
  try {
    let view = given ?? (isSavedModel(options) ? await openModel(options) : undefined);
    stopwatch.lap('open');
    if (!view) {
      const analysing = { ...analyseOptions(options), stopwatch };
      const workspace = analyser.load(analysing);
      firstThread = startFirstThread(format, sourceSize(workspace), workers);
      view = await analyser.analyse(workspace, analysing);
    } else if (options.source || options.versions) {
      warn({ message: 'a model holds no source, so the site has no source pages and no other versions' });
    }
    enforce();

    publisher = new Publisher({ out, format, cacheDirectory, workers, firstThread, stopwatch, warn, onProgress });
    for await (const source of siteSources(view, options)) {
      stopwatch.lap('sources');
      const site = publisher.start(source);
      try {
        await site.renderPackages();
        // From here the main thread mostly waits, so it has time to save the incremental state.
        await Promise.all([site.finish(), location && runWhenIdle(analyser.saveState())]);
      } finally {
        await site.stop();
      }
    }

    enforce();
    const { files, written } = publisher.commit();
    stopwatch.lap('commit');
    return { out, outline: view.outline, files, written, timings: stopwatch.timings };
  } finally {
    publisher?.close();
    await firstThread?.stop();
  }
}

/** Yields what the site is made from: the model, or each of its versions. */
async function* siteSources(view: ModelView, options: BuildOptions): AsyncGenerator<SiteSource> {
  const source = await siteSource(view, options);
  if (!options.versions || !isAnalysis(view)) return yield source;

  const { analyseVersions } = await import('./versions/versions.ts');
  const { withLatest } = await import('./versions/latest.ts');
  const { resolveGuideNames } = await import('./guides.ts');
  for await (const { analysis, ...version } of analyseVersions(view, options.versions, analyseOptions(options))) {
    const guides = source.settings.guides && resolveGuideNames(source.settings.guides, version.view);
    const { versions, base } = withLatest(version.versions, options.defaultVersion === 'latest');
    yield {
      ...version,
      references: await referencesOf(analysis, options),
      base,
      settings: { ...source.settings, guides, versions, hasRationale: hasRationale(version.view) },
    };
  }
}
