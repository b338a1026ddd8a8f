// The input and output of the load stage. Its functions are synchronous, since types are resolved on demand.
import type { Module, OmittedFile } from '../model/model.ts';
import type { Warn } from '../support/errors.ts';
import type { Checkout } from './git/checkout.ts';
import type { StatCacheEntry } from './go-file.ts';

export interface LoadOptions {
  /** Where relative targets start. */
  directory: string;
  targets: string[];
  /** The platforms, each as `GOOS/GOARCH`. An empty list means the default four. */
  platforms: string[];
  tags: string[];
  /** The Go release, such as `1.26`. */
  go?: string;
  /** Patterns of packages to leave out. */
  exclude: string[];
  /** Whether internal packages are documented. */
  internal: boolean;
  /** Overrides the URL template that git or the module's path would give. */
  sourceUrl?: string;
  warn: Warn;
  onProgress?(stage: string, done: number, total: number): void;
  /** Whether the go command is run to download the modules that are missing. */
  download?: boolean;
  /** Accepts a target with no Go code, so the workspace may have no packages. */
  allowEmpty?: boolean;
  /** An earlier load. Files that have not changed since are not read again, and keep their `GoFile` objects. */
  previous?: Workspace;
  /** The stat cache of an earlier process. An unchanged file is not read until its text is needed. */
  statCache?: StatCache;
  /** Set when `directory` is in the copy of a git ref, so that source links and `replace` lead to the right places. */
  checkout?: Checkout;
  /** Overrides the process's environment variables. */
  environment?: NodeJS.ProcessEnv;
}

export interface StatCache {
  buildKey: string;
  files: StatCacheEntry[];
}

export interface Workspace {
  /** The Go release in use, such as `1.26`. */
  go: string;
  platforms: string[];
  /** The documented modules, by path. */
  modules: ModuleRoot[];
  /** The folders that were left out because their go.mod cannot be read. */
  unreadModules: string[];
  /** The documented packages, by path. Each has a file on some platform. */
  packages: PackageFolder[];
  /** The `src` folder of an installed Go of this release, if there is one. */
  standardSource: string | undefined;
  /** Finds an import as the go command would from that package. One import path is always one object. */
  locate(importPath: string, from?: PackageFolder): Location;
  /** With `download`, fetches the modules of many imports at once, which `locate` would do one by one. */
  prefetch(importPaths: string[]): void;
  /** Says why imports were not found, and what to run. */
  explainMissing(importPaths: string[]): string;
  /** Every import path that has been looked for, the documented ones included, and where it led. */
  located: ReadonlyMap<string, Location>;
  /** A cache key that is equal for two workspaces that choose the same files. */
  buildKey: string;
  /** The platforms on which a file of the standard library's index is built. */
  platformsOf(fileName: string, constraint: string | undefined): string[];
}

export type Location =
  | { kind: 'folder'; folder: PackageFolder }
  /** The package is to be looked up in the shipped index of the standard library. */
  | { kind: 'standard' }
  /** The package was not found. `module` is the requirement that should have provided it. */
  | { kind: 'missing'; module?: string };

export interface ModuleRoot {
  /** The folder's absolute path. */
  directory: string;
  /** The module's entry in the model. Unless the module is documented, it has only a path and a version. */
  module: Module;
  /** The folder that no link may lead out of, where that is wider than `directory`. */
  tree?: string;
}

export interface PackageFolder {
  /** The import path. The standard library's vendored packages start with `vendor/`. */
  path: string;
  /** The folder's absolute path. */
  directory: string;
  root: ModuleRoot;
  /** The files that some platform builds, by name. */
  files: GoFile[];
  /** The test files that may contain an example, by name. Only a documented package has any. */
  testFiles: GoFile[];
  omittedFiles: OmittedFile[];
  /** The name of its README. */
  readme?: string;
}

export interface GoFile {
  name: string;
  /** The file's absolute path. */
  path: string;
  /** Those of the workspace's platforms that build it, in the workspace's order. */
  platforms: string[];
  /** Its build constraint as a `//go:build` expression. */
  constraint?: string;
  /** The text without a byte-order mark, or empty if `unreadable` is set. Each use decodes it, and may read it, again. */
  readonly text: string;
  /** Its bytes, if they are kept in memory. */
  readonly bytes?: Buffer;
  /** The size in bytes. */
  size: number;
  /** Whether its header has the `Code generated ... DO NOT EDIT.` line. */
  isGenerated: boolean;
  /** The hash of its bytes. */
  hash: string;
  /** Why it has no text: its encoding, its size or its permissions. */
  unreadable?: string;
}
