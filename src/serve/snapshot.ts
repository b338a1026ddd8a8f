// The site as it is for one state of the source. Each file is made when it is first asked for.
import { FullTextIndex, type PartStore, PAGEFIND_FOLDER } from '../build/pagefind/full-text.ts';
import type { SiteSource } from '../build/settings.ts';
import type { Package } from '../model/model.ts';
import type { CrossPackageSummary, ProseRecord, Site, SiteFile, SiteFiles } from '../render/contract.ts';
import type { Warn, Warning } from '../support/errors.ts';

export interface PreviewSource extends SiteSource {
  /** The warnings about unreadable source are shown in a banner. */
  warnings: Warning[];
  /** Absolute paths of files, and of folders with all below them. A change to one brings a new load. */
  watch: string[];
  /** Looks for new findings in the background, and returns a line for each. It fails if the load's signal ends it. */
  findings?(): Promise<string[]>;
}

type FilesByPath = Map<string, SiteFile>;

/** A page's hover cards and parts are asked for soon after it, so a few packages are enough. */
const KEPT_PACKAGES = 6;

export class Snapshot {
  readonly #source: SiteSource;
  readonly #site: Site;
  readonly #warn: Warn;
  readonly #onPackage: (pkg: Package) => void;
  readonly #shared: SiteFiles;
  readonly #packages = new Map<string, FilesByPath>();
  readonly #summaries: CrossPackageSummary[] = [];
  readonly #prose: ProseRecord[][] = [];
  #crossPackage: SiteFiles | undefined;
  #index: FullTextIndex | undefined;
  #indexFiles: Promise<Map<string, Uint8Array>> | undefined;

  /** `onPackage` is told of each package whose files are asked for. */
  constructor(source: SiteSource, site: Site, warn: Warn, onPackage: (pkg: Package) => void) {
    this.#source = source;
    this.#site = site;
    this.#warn = warn;
    this.#onPackage = onPackage;
    this.#shared = site.sharedFiles();
  }

  /** Finds a file that needs at most one package. */
  quickFile(path: string): SiteFile | undefined {
    const shared = this.#shared.files.find((file) => file.path === path);
    if (shared) return shared;
    const owner = this.#site.ownerOf(path);
    return owner === undefined ? undefined : this.#packageFiles(owner).get(path);
  }

  get isSummarized(): boolean {
    return this.#summaries.length === this.#source.view.outline.packages.length;
  }

  /** Does one step of the work that `wholeSiteFile` needs. */
  summarizeNextPackage(): void {
    const { view, settings } = this.#source;
    const pkg = view.package(view.outline.packages[this.#summaries.length].path);
    const prose = settings.fullText === false ? [] : this.#site.packageFiles(pkg).prose();
    this.#summaries.push(this.#site.summarize(pkg));
    this.#prose.push(prose);
  }

  /** Renders a file that needs every package. Call it only once `isSummarized` is true. */
  async wholeSiteFile(path: string): Promise<string | Uint8Array | undefined> {
    this.#crossPackage ??= this.#site.crossPackageFiles(this.#summaries);
    if (!path.startsWith(PAGEFIND_FOLDER)) {
      const found = this.#crossPackage.files.find((file) => file.path === path);
      return found && found.render();
    }
    if (this.#source.settings.fullText === false) return undefined;
    return (await (this.#indexFiles ??= this.#indexProse(this.#crossPackage))).get(path);
  }

  close(): void {
    this.#index?.stop();
    this.#index = undefined;
  }

  #packageFiles(path: string): FilesByPath {
    let files = this.#packages.get(path);
    if (!files) {
      const pkg = this.#source.view.package(path);
      this.#onPackage(pkg);
      files = new Map(this.#site.packageFiles(pkg).files.map((file) => [file.path, file]));
    }
    // A map keeps the order of insertion, so its first key is the one unused for longest.
    this.#packages.delete(path);
    this.#packages.set(path, files);
    if (this.#packages.size > KEPT_PACKAGES) this.#packages.delete(this.#packages.keys().next().value!);
    return files;
  }

  async #indexProse(crossPackage: SiteFiles): Promise<Map<string, Uint8Array>> {
    const files = new Map<string, Uint8Array>();
    const store: PartStore['store'] = (_, made) => made.forEach(({ path, bytes }) => files.set(path, bytes));
    const index = (this.#index = new FullTextIndex({ store }));
    for (const records of [this.#shared.prose(), ...this.#prose.splice(0), crossPackage.prose()])
      await index.add(records);
    const failure = await index.finish();
    if (failure && this.#index) this.#warn(failure);
    return files;
  }
}
