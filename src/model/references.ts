// What a site shows of function bodies: the links in source pages, and who uses each name. It is plain data that goes
// beside a package's model, and is not saved with it.
import type { Id } from './id.ts';

/** A line of a documented package's file. */
export interface SourceLine {
  path: string;
  file: string;
  line: number;
  /** The file name of the source page that shows it, if the site has those. */
  page?: string;
}

/** A name's documentation, with its `linkPlatforms` if it has any, or else the line that declares it. */
export type LinkTarget = { id: Id; platforms?: string[] } | SourceLine;

/** An identifier that leads somewhere. `start` and `end` count UTF-16 units from the start of its line. */
export type SourceLink = [line: number, start: number, end: number, target: LinkTarget];

/** A package that uses a name. */
export interface User {
  path: string;
  /** How many of its lines do. */
  count: number;
  /** The first few of them. */
  lines: SourceLine[];
}

export interface CallSite extends SourceLine {
  /** The whole lines that hold the call, without their indent. */
  code: string;
}

/** What other packages do with a name. */
export interface Usage {
  users: User[];
  calls: CallSite[];
}

export interface CrossReferences {
  /** The names of a documented package's files. */
  filesOf(packagePath: string): string[];
  /** The links in one of a documented package's files, in source order. */
  linksIn(packagePath: string, fileName: string): SourceLink[];
  /** The usage of a documented package's exported names, by `Name` or `Type.Member`. It is empty without `uses`. */
  usageOf(packagePath: string): ReadonlyMap<string, Usage>;
}
