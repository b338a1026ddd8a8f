// Says what a job's files depend on beside the job itself, which render/contract.ts lays down.
import { getOrCreate } from '../support/collections.ts';
import { buildId } from '../support/dist.ts';
import { hashOf } from '../support/hash.ts';
import type { RenderSetup } from './workers/renderer.ts';

/** Makes the keys under which one site's jobs are cached. */
export class CacheKeys {
  /** A hash of the whole setup. */
  readonly #site: string;
  /** A hash of the setup without what a package's pages do not show of other packages. */
  readonly #common: string;
  /** What each package's page shows of the packages below it. */
  readonly #below = new Map<string, unknown[]>();
  readonly #index: string;
  /** The package at the site's root, whose page lists all the others. */
  readonly #home: string | undefined;

  constructor(setup: RenderSetup) {
    const build = buildId();
    const packages = setup.outline.packages.map((pkg) => {
      const { synopsis, deprecated, importCycle, imports: _imports, importedBy: _importedBy, ...common } = pkg;
      for (let end = pkg.path.lastIndexOf('/'); end > 0; end = pkg.path.lastIndexOf('/', end - 1)) {
        getOrCreate(this.#below, pkg.path.slice(0, end), () => []).push([synopsis, deprecated, importCycle]);
      }
      return common;
    });
    this.#site = hashOf(build, JSON.stringify(setup));
    this.#common = hashOf(build, JSON.stringify({ ...setup, outline: { ...setup.outline, packages } }));
    this.#index = hashOf(build, setup.base);
    this.#home = setup.settings.home;
  }

  /** The key of a job about the whole site. The inputs are hashed one by one, as all may not fit in a string. */
  ofSiteJob(name: string, inputs: unknown[] = []): string {
    return hashOf(name, this.#site, inputs.map((input) => hashOf(JSON.stringify([input]))).join());
  }

  /** The key of a package's job. `modelHash` covers its model and its source. */
  ofPackage(path: string, modelHash: string): string {
    if (path === this.#home) return hashOf(modelHash, this.#site);
    return hashOf(modelHash, this.#common, JSON.stringify(this.#below.get(path) ?? []));
  }

  /** The key of a part of the full-text index. */
  ofIndexPart(proseHash: string): string {
    return hashOf(this.#index, proseHash);
  }
}
