// What one analysis leaves to the next, so that an edit costs only the packages that it can affect.
import type { GoFile } from '../load/workspace.ts';
import type { Id } from '../model/id.ts';

export interface Memory {
  /** A hash of the options, and of which packages are documented. */
  setting: string;
  /** For each import path that was looked for, a hash of what it led to. */
  places: Map<string, string>;
  packages: Map<string, PackageMemory>;
  /** The imports that were looked for in vain. */
  missing: string[];
  /** A documented package's files as they were, tests aside. */
  filesOf(path: string): GoFile[] | undefined;
}

/** Plain data. Each part is worked out when it is first needed, and is replaced, never changed. */
export interface PackageMemory {
  head?: PackageHead;
  /** The unexported types that callers can get hold of. */
  reachable?: string[];
  /** The types that its exported aliases stand for. */
  aliased?: Id[];
  /** What its functions return and accept, by the documented package of the type. */
  uses?: [path: string, uses: TypeUses[]][];
  methodNames?: MethodNames;
  reliance?: Reliance;
  /** What has been said of its interfaces' implementers, which may lie in hundreds of packages. */
  answers?: Answer[];
  /** Set while its model is known to be what it was. `extras` is a hash of what its Go files do not tell. */
  model?: { hash: string; extras: string };
}

export type Answer = [type: string, question: string, answer: unknown];

/** What the top of a package's files says. */
export interface PackageHead {
  name: string;
  platforms: string[];
  /** By path. */
  imports: [path: string, platforms: string[]][];
  /** The names of the files with errors. */
  brokenFiles: string[];
  synopsis: string;
  deprecated?: string;
}

/** The names are the using package's: `F` or `T.M`. */
export type TypeUses = [type: string, returnedBy: string[], acceptedBy: string[]];

/** Enough to rule out most packages in a search for what a type implements, or for what implements it. */
export interface MethodNames {
  /** Those of all its types together. */
  offered: string[];
  /** Those of each interface. */
  wanted: string[][];
}

/** What a package's model took from other packages, beside what its declarations name. */
export interface Reliance {
  /** The interfaces that its types implement, or nearly do. */
  targets: Id[];
  /** The types that implement its interfaces, or nearly do. */
  implementers: Id[];
  /** The package-level names that it asked after, as a doc link does. */
  links: Id[];
  /** The types whose members' docs it shows. */
  docs: Id[];
  /** Whether a file that is not built might declare a name, and the answer. */
  unread: [path: string, name: string, isMentioned: boolean][];
}

export function withPartners(
  reliance: Reliance,
  targets: Iterable<Id> = [],
  implementers: Iterable<Id> = [],
): Reliance {
  return {
    ...reliance,
    targets: [...reliance.targets, ...targets],
    implementers: [...reliance.implementers, ...implementers],
  };
}
