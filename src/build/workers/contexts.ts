// Hashes of what a job's files depend on beside the job itself. src/render/contract.ts says what that is.
import { getOrCreate } from '../../support/collections.ts';
import { buildId } from '../../support/dist.ts';
import { hashOf } from '../../support/hash.ts';
import type { RenderSetup } from './renderer.ts';

export class Contexts {
  /** For the pages about the whole site. */
  readonly ofSite: string;
  readonly #shared: string;
  /** What each package shows of those below it. */
  readonly #below = new Map<string, unknown[]>();

  constructor(setup: RenderSetup) {
    this.ofSite = hashOf(buildId(), JSON.stringify(setup));
    const packages = setup.outline.packages.map((pkg) => {
      const { synopsis, deprecated, importCycle, imports: _imports, importedBy: _importedBy, ...place } = pkg;
      for (let end = pkg.path.lastIndexOf('/'); end > 0; end = pkg.path.lastIndexOf('/', end - 1)) {
        getOrCreate(this.#below, pkg.path.slice(0, end), () => []).push([synopsis, deprecated, importCycle]);
      }
      return place;
    });
    this.#shared = hashOf(buildId(), JSON.stringify({ ...setup, outline: { ...setup.outline, packages } }));
  }

  ofPackage(path: string): string {
    return this.#shared + JSON.stringify(this.#below.get(path) ?? []);
  }
}
