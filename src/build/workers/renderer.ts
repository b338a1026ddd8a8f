// Renders files into the staging folder. The main thread and each worker run this same code.
import type { Package } from '../../model/model.ts';
import type { Outline } from '../../model/view.ts';
import type { CrossPackageSummary, ProseRecord, Site, SiteFiles, SiteSettings } from '../../render/contract.ts';
import type { OutputFile, Stager } from '../output/stager.ts';
import { loadSite } from '../site.ts';
import type { Format } from '../source.ts';

/** Plain data, so that it can be sent to a worker. */
export interface RenderSetup {
  outline: Outline;
  settings: SiteSettings;
  format: Format;
  base: string;
}

/** The text of a package's files, by name. */
export type Sources = Map<string, string | undefined>;

/** A package's model is JSON, whose bytes cross threads without a copy. */
export type Job =
  | { kind: 'frame' }
  | { kind: 'package'; json: Uint8Array<ArrayBuffer>; sources: Sources }
  | { kind: 'summary'; part: 'prose' | 'files'; digests: CrossPackageSummary[] };

/** What the rest of the site needs from a job. It is told before the job's files are made, so that Pagefind can go on. */
export interface Gist {
  prose: ProseRecord[];
  digest?: CrossPackageSummary;
}

export class Renderer {
  readonly #setup: RenderSetup;
  readonly #stager: Stager;
  readonly #sources = new Map<string, Sources>();
  #site: Promise<Site> | undefined;

  constructor(setup: RenderSetup, stager: Stager) {
    this.#setup = setup;
    this.#stager = stager;
  }

  /** Loaded on first use: a rebuild may have nothing to render. */
  #load(): Promise<Site> {
    const { outline, settings, format } = this.#setup;
    const readSource = (path: string, name: string): string | undefined => this.#sources.get(path)?.get(name);
    return (this.#site ??= loadSite(format).then((createSite) => createSite({ outline, settings, readSource })));
  }

  /** `pkg` spares parsing a package's `json` again. */
  async render(job: Job, tell: (gist: Gist) => void, pkg?: Package): Promise<OutputFile[]> {
    const site = await this.#load();
    if (job.kind === 'frame') return this.#stage(site.sharedFiles(), tell);
    if (job.kind === 'summary') {
      const { files, prose } = site.crossPackageFiles(job.digests);
      return this.#stage(job.part === 'files' ? { files, prose: () => [] } : { files: [], prose }, tell);
    }
    pkg ??= JSON.parse(new TextDecoder().decode(job.json)) as Package;
    const digest = site.summarize(pkg);
    this.#sources.set(pkg.path, job.sources);
    const files = await this.#stage(site.packageFiles(pkg, job.json), ({ prose }) => tell({ prose, digest }));
    this.#sources.delete(pkg.path);
    return files;
  }

  async #stage(made: SiteFiles, tell: (gist: Gist) => void): Promise<OutputFile[]> {
    const { base, settings } = this.#setup;
    tell({ prose: settings.fullText ? made.prose() : [] });
    const files: OutputFile[] = [];
    for (const file of made.files) files.push(this.#stager.add(base + file.path, await file.render()));
    return files;
  }
}
