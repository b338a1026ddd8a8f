// What callers of the library may ask for. Relative paths start at `directory`.
import type { Warning } from '../support/errors.ts';

/** Which packages are documented, and how they are read. */
export interface SourceOptions {
  /** Folders, Go patterns, import paths of dependencies, `std`, or one saved model. The default is `.`. */
  targets?: string[];
  /** As `GOOS/GOARCH`. The default is linux/amd64, windows/amd64, darwin/arm64 and js/wasm. */
  platforms?: string[];
  /** Build tags to set. */
  tags?: string[];
  /** The Go release whose build tags and standard library are used, such as `1.26`. */
  go?: string;
  /** Patterns of packages to leave out. */
  exclude?: string[];
  /** Whether internal packages are documented. They are by default. */
  internal?: boolean;
  /** Whether unexported names are documented too. */
  unexported?: boolean;
  /** The folder of rationale notes. The default is `docs/rationale` in each module. */
  rationale?: string;
  /** The URL of a source line, with `{file}`, `{line}` and `{commit}` to fill in. The default comes from git. */
  sourceUrl?: string;
  /** Whether source that cannot be read is a failure, not a warning. */
  strict?: boolean;
}

/** What a site looks like. */
export interface SiteOptions {
  /** The name in the header. The default is the module's path. */
  title?: string;
  /** An image file for the header. */
  logo?: string;
  /** A CSS colour for links and highlights. */
  accent?: string;
  /** A `.css` file that is loaded after the site's own. */
  css?: string;
  /** Links for the header. */
  headerLinks?: { text: string; url: string }[];
  /** A folder of Markdown guides. */
  guides?: string;
  /** Where the site will be served. It adds canonical links, a sitemap and a 404 page. */
  siteUrl?: string;
  /** Whether images on other hosts are loaded (the default) or become links. */
  remoteImages?: 'load' | 'link';
  /** Where packages outside the site are documented: URLs with `{path}` and `{version}`, by import prefix. */
  externalDocs?: Record<string, string>;
  /** Whether the site holds highlighted source pages. */
  source?: boolean;
  /** Whether prose is indexed for search. It is by default; names always are. */
  search?: boolean;
}

/** What a build writes. */
export interface OutputOptions {
  /** The folder that the site is written to. The default is `_site`. */
  out?: string;
  /** A site (the default), or only Markdown with front matter. */
  format?: 'html' | 'markdown';
  /** Git tags to document too: a list with commas, a pattern such as `v1.*`, or a number for the latest few. */
  versions?: string;
}

export interface ModelOptions extends SourceOptions {
  /** Where relative paths start. The default is the working folder. */
  directory?: string;
  /** Where work is kept between runs. Without it, nothing is kept. */
  cacheDirectory?: string;
  /** The most threads to use. */
  workers?: number;
  /** Hears of each fault in the input that the run survives. */
  onWarning?(warning: Warning): void;
  onProgress?(stage: string, done: number, total: number): void;
}

export interface BuildOptions extends ModelOptions, SiteOptions, OutputOptions {}
