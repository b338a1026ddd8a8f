import { setTimeout as sleep } from 'node:timers/promises';
import { analyseOptions, analysisKey, isSavedModel, openModel } from '../build/open.ts';
import type { BuildOptions } from '../build/options.ts';
import { siteSource } from '../build/settings.ts';
import { IncrementalAnalyser } from '../incremental/analyser.ts';
import type { Warning } from '../support/errors.ts';
import { runWhenIdle } from '../support/idle-work.ts';
import { siteInputs } from './inputs.ts';
import type { PreviewSource } from './snapshot.ts';

/** Idle work waits this long, so that the page that was waiting for the load is sent first. */
const IDLE_WORK_AFTER_MS = 1000;

/** Returns the function that a preview server calls at its start and after each change. */
export function previewLoader(
  readOptions: () => BuildOptions | Promise<BuildOptions>,
): (signal: AbortSignal) => Promise<PreviewSource> {
  let analyser = new IncrementalAnalyser();
  let key: string | undefined;
  let reported = new Set<string>();

  return async (signal) => {
    const asked = await readOptions();
    const warnings: Warning[] = [];
    const reportedBefore = reported;
    reported = new Set();
    const onWarning = (warning: Warning): void => {
      const text = JSON.stringify(warning);
      // The banner shows every warning, and the terminal only the new ones.
      if (!reportedBefore.has(text)) asked.onWarning?.(warning);
      reported.add(text);
      warnings.push(warning);
    };
    const options = { ...asked, source: true, siteUrl: undefined, basePath: undefined, onWarning };
    if (key !== analysisKey(options)) [analyser, key] = [new IncrementalAnalyser(), analysisKey(options)];
    const analysing = analyseOptions(options);
    const view = await (isSavedModel(options)
      ? openModel(options)
      : analyser.analyse(analyser.load(analysing), analysing));
    const source = await siteSource(view, options);
    // A failure here comes again, and is reported, when a page needs that part.
    sleep(IDLE_WORK_AFTER_MS, undefined, { signal, ref: false })
      .then(() => runWhenIdle(analyser.saveState(), signal))
      .catch(() => {});
    return { ...source, warnings, watch: siteInputs(source, options) };
  };
}
