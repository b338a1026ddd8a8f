// From targets to a model. The outline is made at once, and each package's model on demand.
import { hashOfData } from '../incremental/recall.ts';
import { loadWorkspace } from '../load/load.ts';
import { createParser } from '../syntax/parser.ts';
import { readReadme } from '../load/markdown.ts';
import type { Workspace } from '../load/workspace.ts';
import { FORMAT_VERSION, type Package } from '../model/model.ts';
import type { MarkdownFile } from '../model/prose.ts';
import type { ModelView, Outline } from '../model/view.ts';
import type { SourceUnit } from '../program/unit.ts';
import { warnOfMissingImports, warnOfSyntaxErrors } from '../program/warnings.ts';
import { getOrCreate, setList } from '../support/collections.ts';
import { describePackage } from './declarations/package.ts';
import { addFacts } from './facts/facts.ts';
import { makeFinding } from './findings/finding.ts';
import { finishFindings } from './findings/lint.ts';
import { addPackageNames } from './imported-names.ts';
import { type OpenOptions, openProgram } from './open.ts';
import { readRationaleFiles } from './rationale/files.ts';
import { Searches } from './relations/searches.ts';
import { summarizePackages } from './summaries.ts';
import { subjectOf } from './visibility/names.ts';
import { type World, createWorld } from './world.ts';

export interface AnalyseOptions extends OpenOptions {
  rationaleDirectory?: string;
}

export interface Analysis extends ModelView {
  workspace: Workspace;
  world: World;
  readSource(packagePath: string, fileName: string): string | undefined;
}

export async function analyse(options: AnalyseOptions): Promise<Analysis> {
  return analyseWorkspace(loadSource(options), options);
}

/** The first half of `analyse`: finds the modules, packages and files. */
export function loadSource(options: AnalyseOptions): Workspace {
  // The parser compiles on another thread meanwhile. If that fails, `analyseWorkspace` reports it.
  createParser().catch(() => {});
  options.onProgress?.('load', 0, 1);
  const workspace = loadWorkspace(options);
  options.stopwatch?.lap('load');
  return workspace;
}

/** The second half of `analyse`: parses the source, and makes the outline. */
export async function analyseWorkspace(workspace: Workspace, options: AnalyseOptions): Promise<Analysis> {
  const { warn } = options;
  const analysed = await openProgram(workspace, options);
  const { program } = analysed;
  warnOfSyntaxErrors(program, warn);
  options.onProgress?.('resolve', 0, 1);
  const searches = new Searches(analysed);
  const shared = createWorld(analysed, searches.whole);
  let hasWarned = warnOfMissingImports(program, warn);

  const units = new Map(program.documented.map((unit) => [unit.path, unit]));
  const summaries = new Map(summarizePackages(program, analysed.imports).map((summary) => [summary.path, summary]));
  const rationale = readRationaleFiles({
    workspace,
    directory: options.rationaleDirectory,
    subjectOf: (path) => subjectOf(shared, units.get(path)!),
    warn,
  });
  const modules = workspace.modules.map(({ module }) => module);
  const head: Omit<Outline, 'packages'> = {
    formatVersion: FORMAT_VERSION,
    go: workspace.go,
    platforms: workspace.platforms,
    standardPackages: program.index.paths().filter(isPublicStandardPath).sort(),
    modules,
  };
  setList(head, 'findings', rationale.findings);

  const readmes = new Map<string, MarkdownFile | undefined>();
  const readmeOf = ({ path, folder }: SourceUnit): MarkdownFile | undefined =>
    getOrCreate(readmes, path, () =>
      summaries.get(path)!.directory === ''
        ? undefined
        : readReadme(folder.directory, folder.readme, folder.root, warn),
    );
  const extrasOf = (unit: SourceUnit): string =>
    hashOfData([summaries.get(unit.path), readmeOf(unit), rationale.about(unit.path), unit.folder.omittedFiles]);

  function unitAt(path: string): SourceUnit {
    const unit = units.get(path);
    if (!unit) throw new Error(`the model has no package ${path}`);
    return unit;
  }

  function describe(unit: SourceUnit): Package {
    const world = createWorld(analysed, searches.exact(unit), unit.memory);
    const subject = subjectOf(world, unit);
    const pkg = describePackage(subject, summaries.get(unit.path)!);
    const readme = readmeOf(unit);
    if (readme) pkg.readme = readme;
    addFacts(world, unit, pkg);
    addPackageNames(program, pkg);
    addCycleFinding(unit, pkg);
    rationale.attach(pkg);
    finishFindings(pkg, subject);
    Object.assign(unit.memory, world.reliance.finish());
    for (const scope of program.scopesOf(unit)) scope.forgetSignatures();
    // What only a dependency imports is found to be missing when a name leads there.
    hasWarned ||= warnOfMissingImports(program, warn);
    return pkg;
  }

  options.stopwatch?.lap('resolve');
  return {
    outline: { ...head, packages: [...summaries.values()] },
    workspace,
    world: shared,
    package: (path) => describe(unitAt(path)),
    hashes: {
      known(path) {
        const { model } = unitAt(path).memory;
        return model && model.extras === extrasOf(unitAt(path)) ? model.hash : undefined;
      },
      keep(path, hash) {
        unitAt(path).memory.model = { hash, extras: extrasOf(unitAt(path)) };
      },
    },
    readSource: (path, fileName) => units.get(path)?.textOf(fileName),
  };
}

function isPublicStandardPath(path: string): boolean {
  return path !== 'builtin' && !/(^|\/)(internal|vendor)(\/|$)/.test(path);
}

function addCycleFinding({ parsed }: SourceUnit, pkg: Package): void {
  if (!pkg.importCycle) return;
  const chain = [pkg.path, ...pkg.importCycle.map(({ to }) => to)].join(' imports ');
  (pkg.findings ??= []).push(makeFinding(parsed, 'import-cycle', chain, pkg.importCycle[0].position));
}
