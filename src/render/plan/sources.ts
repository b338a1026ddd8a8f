// Where source links lead: to the site's own source pages, or to the forge.
import type { Module, Package, PackageSummary } from '../../model/model.ts';
import type { SourceLine } from '../../model/references.ts';
import { continuation, packageFile, safeName, uniqueNames } from './paths.ts';
import type { SiteContext } from './site.ts';
import { encodePath, type Links, safeUrl } from './urls.ts';

/** The lines of a file that one page shows. */
export interface SourceChunk {
  page: string;
  /** Counted from one, both included. */
  firstLine: number;
  lastLine: number;
}

/** A longer line is cut short. */
export const LONGEST_LINE = 40_000;
/** What a line's own markup adds, in characters of source. */
const LINE_COST = 12;
/** Past this, a page ends after the next declaration, so that colouring starts afresh at a safe place. */
const SOFT_LIMIT = 170_000;
const HARD_LIMIT = 220_000;

export function sourceLines(text: string): string[] {
  return text.replace(/\r?\n$/, '').split(/\r?\n/);
}

function cutSource(text: string, firstPage: string): SourceChunk[] {
  const lines = sourceLines(text);
  const chunks: SourceChunk[] = [];
  let firstLine = 1;
  let load = 0;
  lines.forEach((line, index) => {
    load += Math.min(line.length, LONGEST_LINE) + LINE_COST;
    const isFull = load > HARD_LIMIT || (load > SOFT_LIMIT && line === '}');
    if (!isFull && index < lines.length - 1) return;
    chunks.push({ page: continuation(firstPage, chunks.length), firstLine, lastLine: index + 1 });
    firstLine = index + 2;
    load = 0;
  });
  return chunks;
}

/** Gives a package's files their pages, by file name. `pathOf` puts a page's own name in its folder. */
export function cutSources(
  fileNames: string[],
  read: (fileName: string) => string | undefined,
  pathOf = (pageName: string): string => pageName,
): Map<string, SourceChunk[]> {
  const chunks = new Map<string, SourceChunk[]>();
  for (const [name, stem] of uniqueNames(fileNames, safeName)) {
    const text = read(name);
    if (text !== undefined) chunks.set(name, cutSource(text, pathOf(`${stem}.html`)));
  }
  return chunks;
}

export function chunkWith(chunks: SourceChunk[], line: number): SourceChunk | undefined {
  return chunks.find(({ lastLine }) => line <= lastLine);
}

/** The URL of a module's file on its forge. `path` is relative to the module's root. */
export function forgeUrl(module: Module, path: string, line?: number): string | undefined {
  // A submodule's files are in its own repository. The innermost is listed last.
  const submodule = module.submodules?.findLast(({ directory }) => path.startsWith(`${directory}/`));
  const { sourceUrl } = submodule ?? module;
  const file = submodule ? path.slice(submodule.directory.length + 1) : path;
  if (!sourceUrl) return undefined;
  const template = line === undefined ? sourceUrl.replace(/[#;][^#;]*\{line\}.*$/, '') : sourceUrl;
  const url = safeUrl(template.replaceAll('{line}', String(line ?? 1)).replaceAll('{file}', encodePath(file)));
  // A file above the module's root takes the module's folder out of the URL again.
  return url && file.startsWith('..') && URL.canParse(url) ? new URL(url).href : url;
}

export function fileInModule({ directory }: PackageSummary, fileName: string): string {
  return directory ? `${directory}/${fileName}` : fileName;
}

/** The URL of a line: its source page or else the forge. Without `links`, only the forge is tried. */
export function lineUrl(site: SiteContext, { path, file, line, page }: SourceLine, links?: Links): string | undefined {
  if (page && links) return links.file(packageFile('src', site.urls.folder(path)!, page), `L${line}`);
  const pkg = site.tree.package(path);
  return pkg && forgeUrl(site.moduleOf(pkg), fileInModule(pkg, file), line);
}

/** A package's source files, and the pages that show them. */
export class PackageSources {
  /** By file name. Empty without source pages. */
  readonly chunks: Map<string, SourceChunk[]>;
  readonly #site: SiteContext;
  readonly #pkg: Package;

  constructor(site: SiteContext, pkg: Package, folder: string) {
    this.#site = site;
    this.#pkg = pkg;
    const fileNames = site.settings.sourcePages ? (pkg.files?.map(({ name }) => name) ?? []) : [];
    this.chunks = cutSources(
      fileNames,
      (name) => this.read(name),
      (pageName) => packageFile('src', folder, pageName),
    );
  }

  read(fileName: string): string | undefined {
    return this.#site.input.readSource?.(this.#pkg.path, fileName);
  }

  url(links: Links, fileName: string, line?: number): string | undefined {
    const chunks = this.chunks.get(fileName);
    if (!chunks) return this.forgeUrl(fileName, line);
    const chunk = line ? chunkWith(chunks, line) : undefined;
    return chunk ? links.file(chunk.page, `L${line}`) : links.file(chunks[0].page);
  }

  forgeUrl(fileName: string, line?: number): string | undefined {
    return forgeUrl(this.#site.moduleOf(this.#pkg), fileInModule(this.#pkg, fileName), line);
  }
}
