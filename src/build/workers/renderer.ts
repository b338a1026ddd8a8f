// Renders jobs into the staging folder. The main thread and each worker run this same code.
import { pathToFileURL } from 'node:url';
import type { Package } from '../../model/model.ts';
import type { CrossReferences, SourceLink, Usage } from '../../model/references.ts';
import type { Outline } from '../../model/view.ts';
import type {
  CrossPackageSummary,
  Printer,
  ProseRecord,
  Site,
  SiteFiles,
  SiteSettings,
} from '../../render/contract.ts';
import { builtFile } from '../../support/dist.ts';
import type { OutputFile, Stager } from '../output/stager.ts';

/** Loads the printer of each output format. Astro compiles the HTML one apart from the rest of the program. */
const PRINTERS = {
  html: (): Promise<Printer> => import(pathToFileURL(builtFile('site/site.js')).href),
  markdown: (): Promise<Printer> => import('../../render/markdown/site.ts'),
};

export type Format = keyof typeof PRINTERS;

export function loadPrinter(format: Format): Promise<Printer> {
  return PRINTERS[format]();
}

/** What all jobs of one site share. It is plain data, so that it can be sent to a worker. */
export interface RenderSetup {
  outline: Outline;
  settings: SiteSettings;
  format: Format;
  base: string;
}

/** The text of a package's files, by name. */
export type Sources = Map<string, string | undefined>;

/** One package's share of the site's `CrossReferences`. */
export interface PackageReferences {
  /** By file name. */
  links: Map<string, SourceLink[]>;
  usage: ReadonlyMap<string, Usage>;
}

/** A unit of rendering. A package's model travels as JSON, whose bytes cross threads without a copy. */
export type Job =
  | { kind: 'prepare' }
  | { kind: 'shared' }
  | { kind: 'package'; json: Uint8Array<ArrayBuffer>; sources: Sources; references?: PackageReferences }
  | { kind: 'cross-package'; part: 'prose' | 'files'; summaries: CrossPackageSummary[]; prepared?: unknown };

/** What the rest of the site needs from a job. It is emitted before the job's files are made, so Pagefind can go on. */
export interface JobMetadata {
  prose: ProseRecord[];
  summary?: CrossPackageSummary;
  /** The result of `Site.prepare`. */
  prepared?: unknown;
}

export type Emit = (metadata: JobMetadata) => void;

export class Renderer {
  readonly #setup: RenderSetup;
  readonly #stager: Stager;
  readonly #jobs = new Map<string, Job & { kind: 'package' }>();
  #site: Promise<Site> | undefined;

  constructor(setup: RenderSetup, stager: Stager) {
    this.#setup = setup;
    this.#stager = stager;
  }

  /** Renders a job, and returns its staged files. `pkg` spares parsing a package's `json` again. */
  async render(job: Job, emit: Emit, pkg?: Package): Promise<OutputFile[]> {
    const site = await this.load();
    if (job.kind === 'prepare') {
      emit({ prose: [], prepared: await site.prepare?.() });
      return [];
    }
    if (job.kind === 'shared') return this.#stage(site.sharedFiles(), emit);
    if (job.kind === 'cross-package') {
      const { files, prose } = site.crossPackageFiles(job.summaries, job.prepared);
      return this.#stage(job.part === 'files' ? { files, prose: () => [] } : { files: [], prose }, emit);
    }
    pkg ??= JSON.parse(new TextDecoder().decode(job.json)) as Package;
    const summary = site.summarize(pkg);
    this.#jobs.set(pkg.path, job);
    const files = await this.#stage(site.packageFiles(pkg, job.json), ({ prose }) => emit({ prose, summary }));
    this.#jobs.delete(pkg.path);
    return files;
  }

  /** Loads the printer and the site, once. The main thread leaves that to the first job, as a rebuild may have none. */
  load(): Promise<Site> {
    const { outline, settings, format } = this.#setup;
    const readSource = (path: string, name: string): string | undefined => this.#jobs.get(path)?.sources.get(name);
    const noUsage = new Map<string, Usage>();
    const references: CrossReferences = {
      filesOf: (path) => [...(this.#jobs.get(path)?.sources.keys() ?? [])],
      linksIn: (path, name) => this.#jobs.get(path)?.references?.links.get(name) ?? [],
      usageOf: (path) => this.#jobs.get(path)?.references?.usage ?? noUsage,
    };
    return (this.#site ??= loadPrinter(format).then(({ createSite }) =>
      createSite({ outline, settings, readSource, references }),
    ));
  }

  async #stage({ files, prose }: SiteFiles, emit: Emit): Promise<OutputFile[]> {
    const { base, settings } = this.#setup;
    emit({ prose: settings.fullText ? prose() : [] });
    const staged: OutputFile[] = [];
    for (const file of files) staged.push(this.#stager.add(base + file.path, await file.render()));
    return staged;
  }
}
