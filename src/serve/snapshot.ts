// The site as it is for one state of the source. Each file is made when it is first asked for.
import { FullTextIndex, type PartStore, PAGEFIND_FOLDER } from '../build/pagefind/full-text.ts';
import type { SiteSource } from '../build/source.ts';
import type { CrossPackageSummary, ProseRecord, Site, SiteFile, SiteFiles } from '../render/contract.ts';
import type { Warn, Warning } from '../support/errors.ts';

export interface PreviewSource extends SiteSource {
  /** Those that mean lost source are shown in a banner. */
  warnings: Warning[];
  /** Absolute paths of files, and of folders with all below them. A change to one brings a new load. */
  watch: string[];
}

type FilesByPath = Map<string, SiteFile>;

/** A page's previews and parts follow it closely, so a few packages are enough. */
const KEPT_PACKAGES = 6;

export class Snapshot {
  readonly #source: SiteSource;
  readonly #site: Site;
  readonly #warn: Warn;
  readonly #frame: SiteFiles;
  readonly #packages = new Map<string, FilesByPath>();
  readonly #digests: CrossPackageSummary[] = [];
  readonly #prose: ProseRecord[][] = [];
  #summary: SiteFiles | undefined;
  #index: FullTextIndex | undefined;
  #indexFiles: Promise<Map<string, Uint8Array>> | undefined;

  constructor(source: SiteSource, site: Site, warn: Warn) {
    this.#source = source;
    this.#site = site;
    this.#warn = warn;
    this.#frame = site.sharedFiles();
  }

  /** A file that needs at most one package. */
  quickFile(path: string): SiteFile | undefined {
    const framed = this.#frame.files.find((file) => file.path === path);
    if (framed) return framed;
    const owner = this.#site.ownerOf(path);
    return owner === undefined ? undefined : this.#packageFiles(owner).get(path);
  }

  get isDigested(): boolean {
    return this.#digests.length === this.#source.view.outline.packages.length;
  }

  /** One slice of the work that `wholeSiteFile` needs. */
  digestNextPackage(): void {
    const { view, settings } = this.#source;
    const pkg = view.package(view.outline.packages[this.#digests.length].path);
    const prose = settings.fullText === false ? [] : this.#site.packageFiles(pkg).prose();
    this.#digests.push(this.#site.summarize(pkg));
    this.#prose.push(prose);
  }

  /** A file that needs every package. Only when `isDigested`. */
  async wholeSiteFile(path: string): Promise<string | Uint8Array | undefined> {
    this.#summary ??= this.#site.crossPackageFiles(this.#digests);
    if (!path.startsWith(PAGEFIND_FOLDER)) {
      const found = this.#summary.files.find((file) => file.path === path);
      return found && found.render();
    }
    if (this.#source.settings.fullText === false) return undefined;
    return (await (this.#indexFiles ??= this.#indexProse(this.#summary))).get(path);
  }

  close(): void {
    this.#index?.stop();
    this.#index = undefined;
  }

  #packageFiles(path: string): FilesByPath {
    const files =
      this.#packages.get(path) ??
      new Map(this.#site.packageFiles(this.#source.view.package(path)).files.map((file) => [file.path, file]));
    // A map keeps the order of insertion, so its first key is the one unused for longest.
    this.#packages.delete(path);
    this.#packages.set(path, files);
    if (this.#packages.size > KEPT_PACKAGES) this.#packages.delete(this.#packages.keys().next().value!);
    return files;
  }

  async #indexProse(summary: SiteFiles): Promise<Map<string, Uint8Array>> {
    const files = new Map<string, Uint8Array>();
    const store: PartStore['store'] = (_, made) => made.forEach(({ path, bytes }) => files.set(path, bytes));
    const index = (this.#index = new FullTextIndex({ store }));
    for (const records of [this.#frame.prose(), ...this.#prose.splice(0), summary.prose()]) await index.add(records);
    const failure = await index.finish();
    if (failure && this.#index) this.#warn(failure);
    return files;
  }
}
