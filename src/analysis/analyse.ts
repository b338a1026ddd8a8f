// The analysis: from Go source to the model.
//
// Its input is a `Program`. Its output is the model's outline, made at once, and each package's model, made on demand
// so that a large model is never whole in memory. A package's model is made in steps: declarations/ describes the
// syntax, facts/ adds what needs types and has rules/ add badges, rationale/ attaches notes, and findings/ lints.
//
// A package's model is the same in whatever order packages are asked for. The steps see other packages only through
// the `PackageContext`.
import { commonFolder } from '../load/folder.ts';
import { loadWorkspace } from '../load/load.ts';
import { readReadme } from '../load/markdown.ts';
import type { Workspace } from '../load/workspace.ts';
import { FORMAT_VERSION, REVISION, type Package, type PackageSummary } from '../model/model.ts';
import type { MarkdownFile } from '../model/prose.ts';
import { type ModelView, type Outline, summarize } from '../model/view.ts';
import { findImportCycles } from '../program/imports.ts';
import { type SourcePackage, importableFrom } from '../program/package.ts';
import type { Program } from '../program/program.ts';
import { warnOfMissingImports, warnOfSyntaxErrors } from '../program/warnings.ts';
import { getOrCreate, setList } from '../support/collections.ts';
import { slashPath } from '../support/paths.ts';
import { createParser } from '../syntax/parser.ts';
import { PackageContext } from './context/package-context.ts';
import { Resolver } from './context/resolver.ts';
import { describePackage, overviewOf } from './declarations/package.ts';
import { addFacts } from './facts/facts.ts';
import { addLinkPlatforms } from './facts/link-platforms.ts';
import { addCycleFinding, finishFindings } from './findings/lint.ts';
import { moduleReadmeLinks } from './findings/markdown-links.ts';
import { type OpenOptions, openProgram } from './open.ts';
import { readRationaleFiles } from './rationale/files.ts';
import { mentionsRationale } from './rationale/mentions.ts';
import { usesInPackage } from './uses/package-uses.ts';
import { unusedExports } from './uses/unused-exports.ts';

export interface AnalyseOptions extends OpenOptions {
  rationaleDirectory?: string;
  uses?: boolean;
}

export interface Analysis extends ModelView {
  workspace: Workspace;
  program: Program;
  readSource(packagePath: string, fileName: string): string | undefined;
  /** Returns a documented package, and throws for any other path. */
  sourcePackage(path: string): SourcePackage;
  /** Makes a package's model, as `package` does, through the caller's context. */
  describe(context: PackageContext): Package;
  /** Returns, as plain data, the inputs of a package's model that come from outside its context. */
  otherInputs(path: string): unknown;
}

export async function analyse(options: AnalyseOptions): Promise<Analysis> {
  return analyseProgram(await openProgram(loadSource(options), options), options);
}

/** The first half of `analyse`: finds the modules, packages and files. */
export function loadSource(options: AnalyseOptions): Workspace {
  // The parser compiles on another thread meanwhile. If that fails, `openProgram` reports it.
  createParser().catch(() => {});
  options.onProgress?.('load', 0, 1);
  const workspace = loadWorkspace(options);
  options.stopwatch?.lap('load');
  return workspace;
}

/** Makes the outline of a program, and prepares to describe its packages. */
export function analyseProgram(program: Program, options: AnalyseOptions): Analysis {
  const { workspace } = program;
  const { warn, rationaleDirectory: directory } = options;
  warnOfSyntaxErrors(program, warn);
  options.onProgress?.('resolve', 0, 1);
  let hasWarned = warnOfMissingImports(program, warn);

  const packages = new Map(program.documented.map((pkg) => [pkg.path, pkg]));
  const summaries = new Map(summarizePackages(program).map((summary) => [summary.path, summary]));
  const contextOf = (path: string): PackageContext => new PackageContext(program, sourcePackage(path));
  const resolverOf = (path: string): Resolver => new Resolver(contextOf(path));
  const rationale = readRationaleFiles({ workspace, directory, warn, resolverOf });
  const shared: Omit<Outline, 'packages'> = {
    formatVersion: FORMAT_VERSION,
    revision: REVISION,
    go: workspace.go,
    platforms: workspace.platforms,
    standardPackages: program.index.paths().filter(isPublicStandardPath).sort(),
    ...modulesWithFolders(workspace),
  };
  setList(shared, 'findings', [...rationale.findings, ...moduleReadmeLinks({ workspace, resolverOf })]);

  function sourcePackage(path: string): SourcePackage {
    const pkg = packages.get(path);
    if (!pkg) throw new Error(`the model has no package ${path}`);
    return pkg;
  }

  const readmes = new Map<string, MarkdownFile | undefined>();
  /** Reads a package's README. The one in a module's root belongs to the module. */
  function readmeOf(path: string): MarkdownFile | undefined {
    const { folder } = sourcePackage(path);
    if (summaries.get(path)!.directory === '') return undefined;
    return getOrCreate(readmes, path, () => readReadme(folder.directory, folder.readme, folder.root, warn));
  }

  function describe(context: PackageContext): Package {
    const { path, parsed } = context.pkg;
    const resolver = new Resolver(context);
    const pkg = describePackage(resolver, summaries.get(path)!);
    const readme = readmeOf(path);
    if (readme) pkg.readme = readme;
    addFacts(context, pkg);
    if (options.uses) {
      const [whole, source] = [context.wholeProgram(), sourcePackage(path)];
      setList(pkg, 'uses', usesInPackage(whole, source, warn));
      setList(pkg, 'findings', (pkg.findings ?? []).concat(unusedExports(whole, source)));
    }
    addCycleFinding(parsed, pkg);
    rationale.attach(pkg);
    finishFindings(pkg, resolver);
    addLinkPlatforms(context, pkg);
    for (const scope of program.scopesOf(sourcePackage(path))) scope.forgetSignatures();
    // An import of a dependency is only found to be missing when a name leads there.
    hasWarned ||= warnOfMissingImports(program, warn);
    return pkg;
  }

  options.stopwatch?.lap('resolve');
  return {
    outline: { ...shared, packages: [...summaries.values()] },
    workspace,
    program,
    package: (path) => describe(contextOf(path)),
    mayHaveRationale: (path) =>
      sourcePackage(path).exportData.overview?.mentionsRationale !== false || rationale.about(path) !== undefined,
    readSource: (path, fileName) => packages.get(path)?.textOf(fileName),
    sourcePackage,
    describe,
    otherInputs: (path) => [
      summaries.get(path),
      readmeOf(path),
      rationale.about(path),
      sourcePackage(path).folder.omittedFiles,
    ],
  };
}

/** Gives the modules their folders. One with a version comes from the module cache, where its place means nothing. */
function modulesWithFolders({ modules, unreadModules }: Workspace): Pick<Outline, 'modules' | 'unreadModules'> {
  const local = modules.filter(({ module }) => !module.version).map(({ directory }) => directory);
  if (local.length === 0) return { modules: modules.map(({ module }) => module) };
  const top = commonFolder(local);
  return {
    modules: modules.map(({ module, directory }) =>
      module.version || directory === top ? module : { ...module, directory: slashPath(top, directory) },
    ),
    ...(unreadModules.length > 0 && { unreadModules: unreadModules.map((folder) => slashPath(top, folder)).sort() }),
  };
}

function summarizePackages(program: Program): PackageSummary[] {
  const cycles = findImportCycles(program);
  return program.documented.map((pkg) => {
    const { path, name, visibility, module, platforms, imports, folder } = pkg;
    const importedBy = program.imports.importersOf(pkg).map((importer) => importer.path);
    return summarize({
      path,
      name,
      visibility,
      module,
      directory: slashPath(folder.root.directory, folder.directory),
      ...(pkg.exportData.overview ??= {
        ...overviewOf(pkg.parsed),
        mentionsRationale: pkg.files.some(({ syntax }) => mentionsRationale(syntax)),
      }),
      platforms: platforms.length < program.workspace.platforms.length ? platforms : undefined,
      imports: imports.length > 0 ? imports.map(([imported]) => imported) : undefined,
      importedBy: importedBy.length > 0 ? importedBy : undefined,
      importableFrom: visibility === 'internal' ? importableFrom(path) : undefined,
      importCycle: cycles.get(path),
    });
  });
}

function isPublicStandardPath(path: string): boolean {
  return path !== 'builtin' && !/(^|\/)(internal|vendor)(\/|$)/.test(path);
}
