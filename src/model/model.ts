// The JSON model: plain data that the analysis writes, and from which alone pages, `diff` and `check` work.
// Every field is a promise to users, so add optional ones and never rename or remove one. Empty lists and false flags
// are left out. The doc comments here go into the schema.
import type { Code } from './code.ts';
import type { Id } from './id.ts';
import type { Block, Documented, MarkdownFile } from './prose.ts';
import type { FindingId } from './rules.ts';
import type { ApiSymbol, Declared, Position, TypeText } from './symbol.ts';

export const FORMAT_VERSION = 1;
export const REVISION = 1;

/** The public surface of some Go packages. */
export interface Model {
  /** Changes only when an older reader would misread the model. */
  formatVersion: 1;
  /**
   * Grows when the absence of a field gains a meaning. From 1 on, a symbol without `unknown`, `variants`, `exactValue`
   * or `unexportedMethods` has none. Left out by early versions of gosurface.
   */
  revision?: number;
  /** The Go release whose build tags and standard library were used, such as `1.26`. */
  go: string;
  /** The platforms covered, as `GOOS/GOARCH`. Facts that name no platform come from the first that has the symbol. */
  platforms: string[];
  /** The import paths of that release's public standard packages. Left out by early versions of gosurface. */
  standardPackages?: string[];
  /** The documented modules, by path. */
  modules: Module[];
  /** The folders that were left out because their go.mod cannot be read. They start where a module's `directory` does. */
  unreadModules?: string[];
  /** Findings that belong to no package, such as a rationale note whose package is gone. */
  findings?: Finding[];
  /** The documented packages, by path. */
  packages: Package[];
}

export interface Module {
  /** The module path; `std` for the standard library. */
  path: string;
  /** Its folder below the one that holds all documented modules, with forward slashes. Left out if it is that one. */
  directory?: string;
  /** Known for the standard library, for dependencies and for builds of a tag. */
  version?: string;
  /** The version in go.mod's `go` directive. */
  go?: string;
  /** The message of go.mod's `Deprecated:` comment. */
  deprecated?: string;
  /** A line's URL on the forge, with `{file}` (relative to the module's root) and `{line}` to fill in. */
  sourceUrl?: string;
  /** The folders whose files are in other repositories, and so have source links of their own. */
  submodules?: Submodule[];
  readme?: MarkdownFile;
  license?: License;
  /** Its licence files other than `license`. */
  otherLicenses?: License[];
  /** Its folder below the top of its repository, with forward slashes. Left out at the top, or without a repository. */
  repositoryFolder?: string;
  /** Its go.mod has `replace` or `exclude` directives, so `go install` refuses it at a version. */
  overridesDependencies?: true;
  /** What go.mod requires, by path. */
  dependencies?: Dependency[];
  /** The repository that it is checked out from. Set only in a portal: a model of modules from several repositories. */
  repository?: ModuleRepository;
  /** In a portal, its highest release among the tags that the clone has on the commit and on that commit's ancestors. */
  baseRelease?: BaseRelease;
  /** In a portal, the other documented modules whose go.mod requires it, by path. */
  requiredBy?: Dependent[];
}

/** A git repository that is checked out. */
export interface ModuleRepository {
  /** Its top folder below the one that holds all the repositories, with forward slashes. It tells them apart. */
  directory: string;
  /** The host and path of its remote, such as `github.com/spf13/cobra`. */
  remote?: string;
  /** The commit that is checked out. */
  commit?: string;
}

/** The release that the documented code is, or descends from. */
export interface BaseRelease {
  version: string;
  /** The repository has later commits, or Go code that is not committed. */
  ahead?: true;
}

/** One documented module's requirement of another. */
export interface Dependent {
  /** The path of the module whose go.mod has the requirement. */
  module: string;
  /** The version that it names. */
  version: string;
  /** Marked `// indirect`. */
  indirect?: true;
  /** That go.mod has a `replace` directive for it, so `version` does not say which code is built. */
  replaced?: true;
  /** It is for another major version, which has a module path of its own and is not documented. */
  otherMajor?: true;
  /** It is not replaced, and is lower than the required module's `version` or `baseRelease`, or of a lower major version. */
  older?: true;
}

export interface License {
  /** The file's name, after `LICENSES/` if it is in that folder. */
  file: string;
  text: string;
  /** The licence's SPDX identifier, where the text is that licence and nothing more. GNU ones have no `-only` or `-or-later`. */
  spdx?: string;
}

export interface Dependency {
  path: string;
  version?: string;
  /** Marked `// indirect` in go.mod. */
  indirect?: true;
  /** As a module's `sourceUrl`, for the source that the build uses, where its forge is known. */
  sourceUrl?: string;
  /** The version that the build selects, where that is not `version`: some other module requires a higher one. */
  selected?: string;
  /** The published module that a `replace` directive puts in its place. */
  replacement?: { path: string; version: string };
  /** The build takes it from a folder, by `replace` or go.work, so no published version need match it. */
  local?: true;
}

/** A git submodule that holds some of a module's packages. */
export interface Submodule {
  /** Its folder, relative to the module's root, with forward slashes. */
  directory: string;
  /** As a module's `sourceUrl`, with `{file}` relative to `directory`. Left out if its forge is not known. */
  sourceUrl?: string;
}

export type PackageVisibility = 'public' | 'internal' | 'command';

/** What is known of a package before its symbols are described: enough for navigation. */
export interface PackageSummary {
  /** The import path. */
  path: string;
  name: string;
  visibility: PackageVisibility;
  /** The path of its module. */
  module: string;
  /** Its folder, relative to the module's root, with forward slashes; empty for the root. */
  directory: string;
  /** The first sentence of its doc, as go/doc gives it. */
  synopsis: string;
  /** The text of its `Deprecated:` paragraph. */
  deprecated?: string;
  /** Set when it exists on only some of the model's platforms. */
  platforms?: string[];
  /** The paths that its files import, tests aside. */
  imports?: string[];
  /** The documented packages that import it. */
  importedBy?: string[];
  /** For an internal package, the tree that may import it. Empty for the standard library's top level. */
  importableFrom?: string;
  /** A shortest chain of imports from this package back to itself. */
  importCycle?: ImportEdge[];
}

export interface ImportEdge {
  from: string;
  to: string;
  /** Where `from` imports `to`. */
  position: Position;
}

export interface Package extends PackageSummary {
  /** The package comment, as go/doc gives it. */
  doc: string;
  /** `doc`, parsed. Left out when it is plain paragraphs. */
  docBlocks?: Block[];
  /** Its README, unless that is the module's. */
  readme?: MarkdownFile;
  /** The Go files that were read, tests aside. */
  files?: PackageFile[];
  /** Go files that a custom build tag left out. */
  omittedFiles?: OmittedFile[];
  /** Constants and variables in source order, then functions and types by name, each type followed by its members. */
  symbols?: ApiSymbol[];
  /** Constants and variables as they are declared together, in go/doc's order. */
  valueGroups?: ValueGroup[];
  examples?: Example[];
  /** The types of options that it declares or takes, by id, each with what gives one. */
  optionTypes?: OptionType[];
  /** `BUG(who):` and similar notes. */
  notes?: Note[];
  /** The authors' reasons for the package as a whole. */
  rationale?: Rationale[];
  /** The other modules whose types its exported declarations name. */
  exposedModules?: string[];
  /**
   * The names of the outside packages in its symbols' lists, by import path, where a name is not the path's last
   * element: `yaml` for `gopkg.in/yaml.v3`.
   */
  packageNames?: Record<string, string>;
  /** The outside symbols that it links to and that linux/amd64 lacks, by id, each with the platforms that have it. */
  linkPlatforms?: Record<Id, string[]>;
  /** The underlying types of the unexported interfaces that its symbols' types name and that are no symbols, by name. */
  hiddenInterfaces?: Record<string, TypeText>;
  /** With the `uses` option: the names that its files refer to, tests aside, by id. What is not certain is left out. */
  uses?: NameUses[];
  /** Why some of its source could not be read. */
  problems?: Problem[];
  /** What `gosurface check` reports, before severities are applied. */
  findings?: Finding[];
}

/** The identifiers of one package that refer to a package-level name, or to a field or method of a package-level type. */
export interface NameUses {
  /** The declaration, in any package. A promoted member has the id of the embedded type's. */
  id: Id;
  /** Each as `file.go:line:column`, in source order. Columns count bytes, from 1. */
  at: string[];
}

export interface PackageFile {
  name: string;
  /** Set when it is built on only some of the model's platforms. */
  platforms?: string[];
  /** For a file with a syntax error, its identifiers. The part that could not be read may declare any of them. */
  identifiers?: string[];
}

export interface OmittedFile {
  name: string;
  /** The tags that `--tags` needs to include it. */
  tags: string[];
}

/** One `const` or `var` declaration. */
export interface ValueGroup extends Declared, Documented {
  kind: 'const' | 'var';
  /** The symbols whose anchor is here. Each constant and variable is in one group. */
  names: string[];
  /** The type that go/doc files it under. */
  under?: string;
  declaration: Code;
}

/** A type of options, such as the `Option` of `New(...Option)`. */
export interface OptionType {
  id: Id;
  /** The documented functions, constants and variables that give a value which is assignable to it, nearest first. */
  providers: Id[];
}

export interface Example extends Documented {
  /** The function's name in the source: `ExampleT_M_suffix`. */
  name: string;
  /** The symbol that it shows; left out for the package. */
  symbol?: string;
  /** What tells it from the symbol's other examples. */
  suffix?: string;
  /** The body without its output comment, or the whole file where that is the example. */
  code: string;
  /** The names in `code` that have documentation, in order. `start` and `end` count UTF-16 units. */
  links?: [start: number, end: number, id: Id][];
  /** The example as a whole `main` package. Left out where it needs names that other files declare. */
  program?: string;
  output?: string;
  /** The output's lines may come in any order. */
  unordered?: true;
  position: Position;
}

export interface Note {
  /** Such as `BUG`. */
  marker: string;
  /** What stands in the parentheses. */
  author: string;
  body: Block[];
  position: Position;
}

/** An author's reason for a part of the API. It has `body` or `markdown`. */
export interface Rationale {
  title?: string;
  author?: string;
  /** From a `Rationale:` paragraph or a `RATIONALE(who):` note. */
  body?: Block[];
  /** From a Markdown file, without its front matter. */
  markdown?: MarkdownFile;
  /** Everything that a Markdown file's note is about: ids of symbols, paths of packages. */
  subjects?: (Id | string)[];
}

export interface Problem {
  position: Position;
  message: string;
}

/** Something for a module's authors to look at. */
export interface Finding {
  id: FindingId;
  message: string;
  /** The path of the module that `file` is in. */
  module: string;
  /** Relative to the module's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The symbol that it is about, within the package that lists it. */
  symbol?: string;
  /**
   * What is at fault, apart from wording and position: ids of leaked types or missing names, paths of modules or
   * imports, names of fields or examples. Left out for a missing doc, and by early versions of gosurface.
   */
  causes?: string[];
  /** It is a deliberate design, so it counts as information even where its rule is an error or a warning. */
  informational?: true;
}
