// What the site needs and what it gives. Files are made lazily: `build` writes them all, `serve` asks for one.
import type { Changes } from '../model/changes.ts';
import type { Id } from '../model/id.ts';
import type { Package } from '../model/model.ts';
import type { MarkdownFile } from '../model/prose.ts';
import type { Outline } from '../model/view.ts';

/** Plain data, so that it can be sent to a worker. */
export interface SiteSettings {
  title?: string;
  logo?: { extension: string; bytes: Uint8Array };
  /** A CSS colour. */
  accent?: string;
  /** The text of the owner's extra style sheet. */
  css?: string;
  headerLinks?: { text: string; url: string }[];
  guides?: Guide[];
  /** Where the site will be served, with a closing slash. */
  siteUrl?: string;
  remoteImages?: 'load' | 'link';
  /** URL templates by import prefix, with `{path}` and `{version}` to fill in, for packages outside the site. */
  externalDocs?: Record<string, string>;
  /** Source links go to pages in the site. */
  sourcePages?: boolean;
  /** Whether a Pagefind index is written beside the pages. */
  fullText?: boolean;
  versions?: VersionSettings;
}

export interface Guide {
  /** Its path in the guides folder, without the extension. */
  slug: string;
  title: string;
  markdown: MarkdownFile;
  /** Names that it links to and that their packages lack. Such links stay text. */
  missing?: Id[];
}

export interface VersionSettings {
  /** The version being rendered. */
  current: string;
  /** Newest first. `base` is a version's folder below the whole site's root: empty, or `-/v/v1.2.0/`. */
  all: { name: string; base: string; packages: string[] }[];
  /** The version that added a symbol (by id) or a package (by path), for those newer than the oldest version. */
  addedIn: Record<string, string>;
  /** What changed since the version before. */
  changes?: Changes & { since: string };
}

export interface SiteInput {
  outline: Outline;
  settings: SiteSettings;
  /** The text of one of a documented package's files, for source pages. */
  readSource?(packagePath: string, fileName: string): string | undefined;
}

export type FileContent = string | Uint8Array;

export interface SiteFile {
  /** Relative to the site's root, with forward slashes, not URL-encoded. */
  path: string;
  render(): Promise<FileContent>;
}

/** A page's prose for Pagefind: lean HTML whose headings carry the page's anchors. */
export interface ProseRecord {
  /** The page's path, as in `SiteFile`. */
  path: string;
  html: string;
}

export interface SiteFiles {
  files: SiteFile[];
  prose(): ProseRecord[];
}

/** The little plain data that pages about the whole site need from each package. */
export interface CrossPackageSummary {
  /** The only part that their prose depends on. */
  rationale?: unknown;
}

export interface Site<Digest extends CrossPackageSummary = CrossPackageSummary> {
  /**
   * Everything that is made from one package and the outline alone. `json` is its model, if that is at hand. The cache
   * counts on these showing no other package's imports or importers, and a synopsis, deprecation or cycle only of one
   * that lies below.
   */
  packageFiles(pkg: Package, json?: Uint8Array): SiteFiles;
  summarize(pkg: Package): Digest;
  /** Styles, scripts and the home page: what needs no package. */
  sharedFiles(): SiteFiles;
  /** The rest. `digests` are in the outline's order. */
  crossPackageFiles(digests: Digest[]): SiteFiles;
  /** The package whose `packageFiles` would hold this path, if any. */
  ownerOf(filePath: string): string | undefined;
}
