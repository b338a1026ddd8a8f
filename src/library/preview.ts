import { setTimeout as sleep } from 'node:timers/promises';
import type { Warning } from '../model/errors.ts';
import type { ModelView } from '../model/view.ts';
import type { PreviewSource } from '../publish/serve/snapshot.ts';
import type { Analysis } from '../surface/analyse.ts';
import { completeMemory, memoryOf } from '../surface/memory/recall.ts';
import { inSlices } from './chores.ts';
import { isAnalysis, openModel, pathFrom } from './open.ts';
import type { BuildOptions } from './options.ts';
import { siteSource } from './settings.ts';
import { checkValues } from './values.ts';

/** By then the page that was waiting for the load has been sent. */
const CHORES_AFTER_MS = 1000;

/** Gives the function that a preview server calls at its start and after each change. */
export function previewLoader(
  readOptions: () => BuildOptions | Promise<BuildOptions>,
): (signal: AbortSignal) => Promise<PreviewSource> {
  let previous: Analysis | undefined;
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
    const view = await openModel({
      ...options,
      previous: previous?.workspace,
      memory: previous && memoryOf(previous.world),
    });
    const source = { ...(await siteSource(view, options)), warnings, watch: watchedPaths(view, options) };
    previous = isAnalysis(view) ? view : undefined;
    if (!previous) return source;
    const { world } = previous;
    // A failure here comes again, and is reported, when a page needs that part.
    sleep(CHORES_AFTER_MS, undefined, { signal, ref: false })
      .then(() => inSlices(completeMemory(world), signal))
      .catch(() => {});
    return source;
  };
}

function watchedPaths(view: ModelView, options: BuildOptions): string[] {
  const sources = isAnalysis(view) ? view.workspace.modules.map(({ directory }) => directory) : (options.targets ?? []);
  const paths = [...sources, options.logo, options.css, options.guides, options.rationale];
  return paths.flatMap((path) => (path ? pathFrom(options, path) : []));
}
