import { once } from '../support/collections.ts';
import type { Warn } from '../support/errors.ts';
import { OutputCache } from './output/cache.ts';
import { type OutputCounts, OutputFolder } from './output/folder.ts';
import { withoutFullText } from './pagefind/full-text.ts';
import { pagefindBinary } from './pagefind/process.ts';
import type { SiteSource } from './settings.ts';
import { type BuildContext, SiteBuild } from './site-build.ts';
import type { Format } from './workers/renderer.ts';

export interface PublisherOptions extends Omit<BuildContext, 'output' | 'cache'> {
  out: string;
  format: Format;
  /** Where to note what was rendered. Without it, everything is rendered each time. */
  cacheDirectory?: string;
}

/** Holds the output folder and its cache during a build. Nothing in the folder changes until `commit`. */
export class Publisher {
  readonly #context: BuildContext;
  readonly #format: Format;
  readonly #hasPagefind: () => boolean;

  constructor({ out, format, cacheDirectory, ...rest }: PublisherOptions) {
    const output = new OutputFolder(out);
    const cache = cacheDirectory ? new OutputCache(cacheDirectory, output.staging.out, output.stager) : undefined;
    this.#context = { ...rest, output, cache };
    this.#format = format;
    this.#hasPagefind = once(() => findsPagefind(rest.warn));
  }

  /** Prepares the build of the site, or of one of its versions. */
  start(source: SiteSource): SiteBuild {
    const format = this.#format;
    const fullText = format === 'html' && source.settings.fullText !== false && this.#hasPagefind();
    const settings = { ...source.settings, fullText };
    return new SiteBuild(
      source,
      { outline: source.view.outline, settings, format, base: source.base ?? '' },
      this.#context,
    );
  }

  /** Moves all that was staged into the output folder. */
  commit(): OutputCounts {
    // Without this, GitHub Pages runs Jekyll on a branch, which fails on Go's `{{` in the Markdown pages.
    if (this.#format === 'html') this.#context.output.addMarker('.nojekyll');
    const counts = this.#context.output.commit();
    this.#context.cache?.save();
    return counts;
  }

  /** Drops whatever was not committed. */
  close(): void {
    this.#context.cache?.close();
    this.#context.output.close();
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
