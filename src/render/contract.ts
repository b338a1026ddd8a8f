// The interface between rendering and its callers. An output format implements `Site`: its input is the model and the
// settings, and its output is a list of files. Files are rendered lazily, since `build` writes them all and `serve` asks
// for one. Rendering never changes the model, and the same input always gives the same bytes.
import type { Changes } from '../model/changes.ts';
import type { Id } from '../model/id.ts';
import type { Example, Package } from '../model/model.ts';
import type { MarkdownFile } from '../model/prose.ts';
import type { CrossReferences } from '../model/references.ts';
import type { RuleId } from '../model/rules.ts';
import type { CheckSettings } from '../model/severity.ts';
import type { Outline } from '../model/view.ts';

/** The owner's choices for a site. They are plain data, so that they can be sent to a worker. */
export interface SiteSettings {
  title?: string;
  logo?: { extension: string; bytes: Uint8Array };
  /** A CSS colour. */
  accent?: string;
  /** The text of the owner's extra style sheet. */
  css?: string;
  headerLinks?: { text: string; url: string }[];
  /** In the order of the menu, with the guides of one folder together. */
  guides?: Guide[];
  hidePages?: OwnPage[];
  /** Whether any package has a rationale note. Without one, nothing links to their page. */
  hasRationale?: boolean;
  /** Where the site will be served, with a closing slash. */
  siteUrl?: string;
  /** The URL path of the whole site's root. With it, pages name their styles and scripts by absolute paths. */
  basePath?: string;
  /** The import path that the site's root stands for. */
  home?: string;
  /** Whether pages tell the go command where each module's repository is. */
  goImport?: boolean;
  remoteImages?: 'load' | 'link';
  /** URL templates by import prefix, with `{path}` and `{version}` to fill in, for packages outside the site. */
  externalDocs?: Record<string, string>;
  /** Source links go to pages in the site. */
  sourcePages?: boolean;
  /** Whether a Pagefind index is written beside the pages. */
  fullText?: boolean;
  /** The badges that no page shows. */
  hideBadges?: RuleId[];
  /** A finding that these settings switch off or ignore is no badge. */
  check?: CheckSettings;
  versions?: VersionSettings;
}

/** A kind of page that gosurface adds to a project's own. */
export type OwnPage = 'surface' | 'changes' | 'rationale' | 'rules' | 'help';

export interface Guide {
  /** Its path in the guides folder, without the extension. */
  slug: string;
  title: string;
  markdown: MarkdownFile;
  /** The path of the documented module that it lies in, or else beside. */
  module?: string;
  /** Set if it lies beside that module: the module's folder, from the one where `markdown.file` starts. */
  moduleAt?: string;
  /** Names that it links to and that their packages lack. Such links are shown as text. */
  missing?: Id[];
  /** The examples that it embeds, by the name that it gives them: `pkg.ExampleName`. */
  examples?: Record<string, Example>;
}

export interface VersionSettings {
  /** The version being rendered. */
  current: string;
  /** The name of the latest release, if there is one. `all` may lack it. */
  latest?: string;
  /** What the version being rendered is, unless it is the latest release. */
  standing?: 'old' | 'prerelease' | 'unreleased';
  /** Other folders that forward to this version's pages, such as `-/v/latest/`. Only the root's version has any. */
  aliases?: string[];
  /** Newest first. `base` is a version's folder below the whole site's root: empty, or `-/v/v1.2.0/`. */
  all: { name: string; base: string; packages: string[]; isRetracted?: boolean }[];
  /** Set if the version being rendered is retracted: the authors' reason, which may be empty. */
  retracted?: string;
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
  /** A package's files may ask for that package's alone. */
  references?: CrossReferences;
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

/** What the cross-package pages need from one package, as plain data. */
export interface CrossPackageSummary {
  /** The only field that those pages' prose records depend on. */
  rationale?: unknown;
}

export interface Site<Summary extends CrossPackageSummary = CrossPackageSummary, Prepared = unknown> {
  /**
   * The files that are made from one package and the outline alone. `json` is the package's model, if the caller has it.
   * The cache relies on two limits: these files show no other package's imports or importers, and they show the synopsis,
   * deprecation or import cycle of another package only if it is below this one. The package at `home` is exempt.
   */
  packageFiles(pkg: Package, json?: Uint8Array): SiteFiles;
  summarize(pkg: Package): Summary;
  /** The files that need only the outline: styles, scripts, guides and the home page. */
  sharedFiles(): SiteFiles;
  /**
   * Does the slow work of `crossPackageFiles` that needs the outline alone. The result is plain data, so that a build can
   * make it early on any thread, and cache it across edits.
   */
  prepare?(): Promise<Prepared>;
  /** The files that need a summary of every package. `summaries` are in the outline's order. */
  crossPackageFiles(summaries: Summary[], prepared?: Prepared): SiteFiles;
  /** The package whose `packageFiles` would hold this path, if any. */
  ownerOf(filePath: string): string | undefined;
}

/** What the entry of an output format's printer exports. */
export interface Printer {
  createSite(input: SiteInput): Site;
}
