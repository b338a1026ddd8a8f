// The line between describing a package, which needs syntax alone, and knowing its types.
import type { PackageFolder } from '../load/workspace.ts';
import type { Code } from '../model/code.ts';
import type { Id } from '../model/id.ts';
import type { SymbolVisibility } from '../model/symbol.ts';
import type { FuncDeclaration, SourceFile } from '../syntax/tree.ts';

export interface ParsedFile {
  name: string;
  /** The platforms that build it, in the workspace's order. */
  platforms: string[];
  syntax: SourceFile;
}

/** A package with its files for all platforms. */
export interface ParsedPackage {
  folder: PackageFolder;
  name: string;
  /** The platforms that build some file of it, in the workspace's order. */
  platforms: string[];
  files: ParsedFile[];
  testFiles: ParsedFile[];
}

/** What the names in one file mean, on the first platform that builds it. */
export interface FileNames {
  /** Where an unqualified name links to: this package, a dot import or `builtin`. Nothing for an unlisted name. */
  link(name: string): Id | undefined;
  /** The path of the package that this file calls `qualifier`. Nothing for `C`. */
  importPath(qualifier: string): string | undefined;
  /** The name of the defined type that a method belongs to, seen through aliases. */
  receiver(method: FuncDeclaration): string | undefined;
  /** A constant's value as Go source, for each of the file's platforms where it is known. */
  constant(name: string): { platform: string; literal: string }[];
  /** The type of a variable that is declared without one, where its initialiser tells. */
  variableType(name: string): Code | undefined;
}

/** What doc comments may refer to. */
export interface PackageNames {
  /** The name in a package's `package` clause, or a guess from its path. */
  packageName(path: string): string;
  /** Whether the standard library has a package of this path. */
  isStandard(path: string): boolean;
  /** Whether the package has `Name` or `Type.Member`, promoted or not. Undefined where it cannot be read. */
  declares(path: string, name: string): boolean | undefined;
  /** Whether a file that this run leaves out, for its platform or tags, may declare it. */
  declaredElsewhere(path: string, name: string): boolean;
  /** Whether a link to that name has somewhere to land: it is exported, or listed in the site. */
  linkable(path: string, name: string): boolean;
}

export interface Subject {
  parsed: ParsedPackage;
  /** Whether `--unexported` is on. */
  unexported: boolean;
  /** How a package-level name is listed, or undefined if it is not. */
  visibility(name: string): SymbolVisibility | undefined;
  namesIn(file: ParsedFile): FileNames;
  names: PackageNames;
  linesOf(file: ParsedFile): string[];
}
