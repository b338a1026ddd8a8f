import type { Warning } from '../model/errors.ts';
import type { ModelView } from '../model/view.ts';
import type { SiteSource } from '../publish/source.ts';
import { Chores } from './chores.ts';
import { isAnalysis, openModel, pathFrom } from './open.ts';
import type { BuildOptions } from './options.ts';
import { siteSource } from './settings.ts';
import { checkValues } from './values.ts';

type Preview = SiteSource & { warnings: Warning[]; watch: string[] };

/** By then the page that was waiting for the load has been sent. */
const CHORES_AFTER_MS = 2000;

/** Gives the function that a preview server calls at its start and after each change. */
export function previewLoader(readOptions: () => BuildOptions | Promise<BuildOptions>): () => Promise<Preview> {
  let previous: ModelView | undefined;
  let reported = new Set<string>();
  const chores = new Chores();

  return async () => {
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
    previous = await openModel({ ...options, defer: chores.defer }, previous);
    setTimeout(() => void chores.run(), CHORES_AFTER_MS).unref();
    return { ...(await siteSource(previous, options)), warnings, watch: watchedPaths(previous, options) };
  };
}

function watchedPaths(view: ModelView, options: BuildOptions): string[] {
  const sources = isAnalysis(view) ? view.workspace.modules.map(({ directory }) => directory) : (options.targets ?? []);
  const paths = [...sources, options.logo, options.css, options.guides, options.rationale];
  return paths.flatMap((path) => (path ? pathFrom(options, path) : []));
}
