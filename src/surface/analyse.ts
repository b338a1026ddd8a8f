// From targets to a model. The outline is made at once, and each package's model on demand.
import { readReadme } from '../load/markdown.ts';
import type { Workspace } from '../load/workspace.ts';
import { setList } from '../model/collections.ts';
import type { Warn } from '../model/errors.ts';
import { FORMAT_VERSION, type Package } from '../model/model.ts';
import type { ModelView, Outline } from '../model/view.ts';
import { describePackage } from './describe/package.ts';
import { addFacts } from './facts/facts.ts';
import { makeFinding } from './lint/finding.ts';
import { finishFindings } from './lint/lint.ts';
import { Listing } from './listing/listing.ts';
import { subjectOf } from './listing/names.ts';
import { ImportGraph } from './program/import-graph.ts';
import { type ProgramOptions, openProgram } from './program/open.ts';
import type { DocumentedUnit, Program } from './program/program.ts';
import { Limits, warnOfMissingImports, warnOfSyntaxErrors } from './program/warnings.ts';
import { readRationaleFiles } from './rationale/files.ts';
import { Relations } from './relations/relations.ts';
import { Usage } from './relations/usage.ts';
import { summarizePackages } from './summaries.ts';
import type { World } from './world.ts';

export interface AnalyseOptions extends Omit<ProgramOptions, 'previous'> {
  rationaleDirectory?: string;
  /** Lends the files that have not changed since. */
  previous?: Analysis;
}

export interface Analysis extends ModelView {
  workspace: Workspace;
  world: World;
  readSource(packagePath: string, fileName: string): string | undefined;
}

export async function analyse(options: AnalyseOptions): Promise<Analysis> {
  const { warn } = options;
  const program = await openProgram({ ...options, previous: options.previous?.workspace });
  const { workspace } = program;
  warnOfSyntaxErrors(program, warn);
  options.onProgress?.('resolve', 0, 1);
  const world = createWorld(program, options);
  let hasWarned = warnOfMissingImports(program, warn);

  const units = new Map(program.documented.map((unit) => [unit.path, unit]));
  const summaries = new Map(summarizePackages(program, world.imports).map((summary) => [summary.path, summary]));
  const rationale = readRationaleFiles({
    workspace,
    directory: options.rationaleDirectory,
    subjectOf: (path) => subjectOf(world, units.get(path)!),
    warn,
  });
  const modules = workspace.modules.map(({ module }) => module);
  const head: Omit<Outline, 'packages'> = {
    formatVersion: FORMAT_VERSION,
    go: workspace.go,
    platforms: workspace.platforms,
    modules,
  };
  setList(head, 'findings', rationale.findings);

  return {
    outline: { ...head, packages: [...summaries.values()] },
    workspace,
    world,
    package(path) {
      const unit = units.get(path);
      if (!unit) throw new Error(`the model has no package ${path}`);
      const subject = subjectOf(world, unit);
      const pkg = describePackage(subject, summaries.get(path)!);
      addReadme(unit, pkg, warn);
      addFacts(world, unit, pkg);
      addCycleFinding(unit, pkg);
      rationale.attach(pkg);
      finishFindings(pkg, subject);
      // What only a dependency imports is found to be missing when a name leads there.
      hasWarned ||= warnOfMissingImports(program, warn);
      return pkg;
    },
    readSource: (path, fileName) => {
      const folder = units.get(path)?.parsed.folder;
      return folder && [...folder.files, ...folder.testFiles].find(({ name }) => name === fileName)?.text;
    },
  };
}

function createWorld(program: Program, { warn, unexported }: AnalyseOptions): World {
  const limits = new Limits(program, warn);
  const listing = new Listing(program, limits, unexported);
  const imports = new ImportGraph(program);
  const relations = new Relations(program, imports, limits);
  return { program, imports, limits, listing, relations, usage: new Usage(program, imports, limits) };
}

function addReadme({ parsed: { folder } }: DocumentedUnit, pkg: Package, warn: Warn): void {
  const readme = pkg.directory === '' ? undefined : readReadme(folder.directory, folder.root, warn);
  if (readme) pkg.readme = readme;
}

function addCycleFinding({ parsed }: DocumentedUnit, pkg: Package): void {
  if (!pkg.importCycle) return;
  const chain = [pkg.path, ...pkg.importCycle.map(({ to }) => to)].join(' imports ');
  (pkg.findings ??= []).push(makeFinding(parsed, 'import-cycle', chain, pkg.importCycle[0].position));
}
