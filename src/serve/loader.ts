import { setTimeout as sleep } from 'node:timers/promises';
import { analyseOptions, isAnalysis, isSavedModel, openModel, pathFrom } from '../build/open.ts';
import type { BuildOptions } from '../build/options.ts';
import { siteSource } from '../build/settings.ts';
import { checkValues } from '../build/values.ts';
import { IncrementalAnalyser } from '../incremental/analyser.ts';
import type { ModelView } from '../model/view.ts';
import type { Warning } from '../support/errors.ts';
import { runWhenIdle } from '../support/idle-work.ts';
import type { PreviewSource } from './snapshot.ts';

/** By then the page that was waiting for the load has been sent. */
const CHORES_AFTER_MS = 1000;

/** Gives the function that a preview server calls at its start and after each change. */
export function previewLoader(
  readOptions: () => BuildOptions | Promise<BuildOptions>,
): (signal: AbortSignal) => Promise<PreviewSource> {
  const analyser = new IncrementalAnalyser();
  let reported = new Set<string>();

  return async (signal) => {
    const asked = await readOptions();
    checkValues(asked);
    const warnings: Warning[] = [];
    const reportedBefore = reported;
    reported = new Set();
    const onWarning = (warning: Warning): void => {
      const key = JSON.stringify(warning);
      // The banner shows every fault; the terminal hears only of new ones.
      if (!reportedBefore.has(key)) asked.onWarning?.(warning);
      reported.add(key);
      warnings.push(warning);
    };
    const options = { ...asked, source: true, siteUrl: undefined, onWarning };
    const analysing = analyseOptions(options);
    const view = await (isSavedModel(options)
      ? openModel(options)
      : analyser.analyse(analyser.load(analysing), analysing));
    const source = { ...(await siteSource(view, options)), warnings, watch: watchedPaths(view, options) };
    // A failure here comes again, and is reported, when a page needs that part.
    sleep(CHORES_AFTER_MS, undefined, { signal, ref: false })
      .then(() => runWhenIdle(analyser.saveState(), signal))
      .catch(() => {});
    return source;
  };
}

function watchedPaths(view: ModelView, options: BuildOptions): string[] {
  const sources = isAnalysis(view) ? view.workspace.modules.map(({ directory }) => directory) : (options.targets ?? []);
  const paths = [...sources, options.logo, options.css, options.guides, options.rationale];
  return paths.flatMap((path) => (path ? pathFrom(options, path) : []));
}
