import { readingsOf } from '../load/load.ts';
import type { ModelView, Outline } from '../model/view.ts';
import { publishSite } from '../publish/build.ts';
import { checkOutput } from '../publish/output/folder.ts';
import { startFirstThread } from '../publish/render/pool.ts';
import type { RenderThread } from '../publish/render/thread.ts';
import type { SiteSource } from '../publish/source.ts';
import type { Analysis } from '../surface/analyse.ts';
import { completeMemory, memoryOf } from '../surface/memory/recall.ts';
import { inSlices } from './chores.ts';
import { MemoryFile } from './memory-file.ts';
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
  const startThread = (files: number): void => {
    firstThread ??= startFirstThread(options.format ?? 'html', files, options.workers);
  };
  const onProgress = (stage: string, done: number, total: number): void => {
    if (stage === 'parse') startThread(total);
    options.onProgress?.(stage, done, total);
  };
  try {
    const cacheDirectory = options.cacheDirectory && pathFrom(options, options.cacheDirectory);
    const hasMemory = cacheDirectory && !given && !options.versions;
    const memoryFile = hasMemory ? new MemoryFile(cacheDirectory, analyseOptions(options)) : undefined;
    const earlier = memoryFile?.read();
    if (earlier) startThread(earlier.readings.files.length);
    const opening = { ...options, ...earlier, onProgress };
    const { view, stopwatch } = given ? { view: given } : await openTimed(opening);
    enforce();

    const { files, written, timings } = await publishSite(await sourcesOf(view, options), {
      out,
      format: options.format,
      cacheDirectory,
      workers: options.workers,
      firstThread,
      warn: options.onWarning ?? (() => {}),
      onProgress: options.onProgress,
      whileWaiting: memoryFile && isAnalysis(view) ? () => inSlices(remember(view, memoryFile)) : undefined,
      beforeCommit: enforce,
    });
    return { out, outline: view.outline, files, written, timings: { ...stopwatch?.timings, ...timings } };
  } finally {
    await firstThread?.stop();
  }
}

function* remember({ world, workspace }: Analysis, file: MemoryFile): Generator<void> {
  yield* completeMemory(world);
  const memory = memoryOf(world);
  if (memory) yield* file.write(memory, () => readingsOf(workspace));
}

async function sourcesOf(view: ModelView, options: BuildOptions): Promise<SiteSource[] | AsyncIterable<SiteSource>> {
  const source = await siteSource(view, options);
  if (!options.versions || !isAnalysis(view)) return [source];
  const { withVersions } = await import('./versions.ts');
  return withVersions(view, source.settings, options.versions, analyseOptions(options));
}
