// What loading hands to the later stages. It is synchronous, since types are resolved on demand.
import type { Module, OmittedFile } from '../model/model.ts';
import type { Warn } from '../support/errors.ts';
import type { Checkout } from './git/checkout.ts';
import type { StatCacheEntry } from './go-file.ts';

export interface LoadOptions {
  /** Where relative targets start. */
  directory: string;
  targets: string[];
  /** As `GOOS/GOARCH`. Empty means the default four. */
  platforms: string[];
  tags: string[];
  /** The Go release, such as `1.26`. */
  go?: string;
  /** Patterns of packages to leave out. */
  exclude: string[];
  /** Whether internal packages are documented. */
  internal: boolean;
  /** Stands in for the URL template that git or the module's path would give. */
  sourceUrl?: string;
  warn: Warn;
  /** A target with no Go code is no error, so the workspace may have no packages. */
  allowEmpty?: boolean;
  /** An earlier load. Files that have not changed since are not read again, and keep their `GoFile` objects. */
  previous?: Workspace;
  /** What an earlier process read. Files with the same time stamps are not read until their text is needed. */
  statCache?: StatCache;
  /** Set when `directory` is in the copy of a git ref, so that source links and `replace` lead to the right places. */
  checkout?: Checkout;
  /** Stands in for the process's environment variables. */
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
  /** The documented packages, by path. Each has a file on some platform. */
  packages: PackageFolder[];
  /** The `src` folder of an installed Go of this release, if there is one. */
  standardSource: string | undefined;
  /** Finds an import as the go command would from that package. One import path is always one object. */
  locate(importPath: string, from?: PackageFolder): Location;
  /** Every import path that has been looked for, the documented ones included, and where it led. */
  located: ReadonlyMap<string, Location>;
  /** The same for two workspaces that choose files alike. */
  buildKey: string;
  /** The platforms on which a file of the standard library's index is built. */
  platformsOf(fileName: string, constraint: string | undefined): string[];
}

export type Location =
  | { kind: 'folder'; folder: PackageFolder }
  /** To be looked up in the shipped index. */
  | { kind: 'standard' }
  /** `module` is the requirement that should have had it. */
  | { kind: 'missing'; module?: string };

export interface ModuleRoot {
  /** Absolute. */
  directory: string;
  /** Its entry in the model. Only a documented module's is more than path and version. */
  module: Module;
  /** The folder that no link may lead out of, where that is wider than `directory`. */
  tree?: string;
}

export interface PackageFolder {
  /** The import path. The standard library's vendored packages start with `vendor/`. */
  path: string;
  /** Absolute. */
  directory: string;
  root: ModuleRoot;
  /** The files that some platform builds, by name. */
  files: GoFile[];
  /** Likewise. Only for documented packages, and only those that may hold an example. */
  testFiles: GoFile[];
  omittedFiles: OmittedFile[];
  /** The name of its README. */
  readme?: string;
}

export interface GoFile {
  name: string;
  /** Absolute. */
  path: string;
  /** Those of the workspace's platforms that build it, in the workspace's order. */
  platforms: string[];
  /** Its build constraint as a `//go:build` expression. */
  constraint?: string;
  /** Decoded, without a byte-order mark. Empty when `unreadable` is set. Each use may read the file again. */
  readonly text: string;
  /** In bytes. */
  size: number;
  /** Its header says that nobody should edit it. */
  isGenerated: boolean;
  /** Of its bytes. */
  hash: string;
  /** Why it has no text: its encoding, its size or its permissions. */
  unreadable?: string;
}
