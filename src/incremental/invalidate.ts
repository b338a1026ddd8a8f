// Updates the state of the last analysis for the edited packages, and drops each model that may have changed.
import { isDeepStrictEqual } from 'node:util';
import type { Recording } from '../analysis/context/dependencies.ts';
import { otherTestsDeclare } from '../analysis/context/test-files.ts';
import type { OpenOptions } from '../analysis/open.ts';
import { CandidateSet } from '../analysis/relations/candidates.ts';
import { evidenceOf } from '../analysis/relations/evidence.ts';
import { possiblyRelated } from '../analysis/relations/methods.ts';
import { providersOf } from '../analysis/relations/providers.ts';
import { Relations } from '../analysis/relations/relations.ts';
import { usesIn } from '../analysis/relations/usage.ts';
import type { PackageFolder, Workspace } from '../load/workspace.ts';
import { type Id, makeId } from '../model/id.ts';
import { type GoPackage, type PackageHeader, type SourcePackage, inSameModule } from '../program/package.ts';
import { Program } from '../program/program.ts';
import { unreadFilesOf } from '../program/unread-files.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Parser } from '../syntax/parser.ts';
import { Affected, compareDeclarations } from './affected.ts';
import { type ModelState, type State, editedSince, hashOfData } from './state.ts';

/** If an edit affects a larger share of the packages than this, a full analysis is about as quick. */
const MOST_AFFECTED_SHARE = 1 / 3;
/** An edit that affects no more packages than this is always followed. */
const ALWAYS_WORTH_FOLLOWING = 20;

/** A program, and what is known of its models. */
export interface Resumed {
  program: Program;
  models: State['models'];
}

/** Opens a program from an earlier state, which stays as it is. Returns undefined if a full analysis is needed. */
export function resume(before: State, workspace: Workspace, parser: Parser, options: OpenOptions): Resumed | undefined {
  const edited = editedSince(before, workspace, options.unexported);
  if (!edited) return undefined;
  const exportData = new Map(before.exportData);
  for (const path of edited) {
    // These follow from the declarations, so they are dropped later, and only if one of those has changed.
    const { reachable, aliased, uses, methodNames } = exportData.get(path) ?? {};
    exportData.set(path, { reachable, aliased, uses, methodNames });
  }
  const program = new Program(workspace, parser, { ...options, exportData });
  program.locateImports();
  for (const path of before.missing) program.checkImport(path);
  const models = new Map(
    [...before.models].flatMap(([path, model]) => (model.recording ? [[path, { ...model }]] : [])),
  );
  const packages = program.documented.filter(({ path }) => edited.has(path));
  return invalidate({ program, models }, before, packages) ? { program, models } : undefined;
}

/** Returns false if the edits reach too far to follow. */
function invalidate(resumed: Resumed, before: State, edited: SourcePackage[]): boolean {
  const { program, models } = resumed;
  const affected = new Affected(program);
  const reworded = new Set<Id>();
  for (const pkg of edited) {
    const files = before.filesOf(pkg.path);
    if (!files || !followHeader(resumed, before, pkg)) return false;
    // A file that is unchanged is passed as the current one, so that it is not parsed again.
    const current = new Map(pkg.folder.files.map((file) => [file.name, file]));
    const shared = files.map((file) => (current.get(file.name)?.hash === file.hash ? current.get(file.name)! : file));
    const was = program.parsing.parsePackage({ ...pkg.folder, files: shared, testFiles: [] }, false);
    const names = compareDeclarations(was, pkg.parsed, (path) => program.import(path, pkg.folder)?.name);
    affected.add(pkg, names.changed);
    for (const name of ['', ...names.reworded]) reworded.add(makeId(pkg.path, name));
    dropModel(resumed, pkg.path);
  }
  const mostPackages = Math.max(ALWAYS_WORTH_FOLLOWING, MOST_AFFECTED_SHARE * program.workspace.located.size);
  if (!affected.spread(mostPackages)) return false;

  for (const pkg of affected.byPackage.keys()) {
    dropModel(resumed, pkg.path);
    if (!refreshExportData(resumed, pkg)) return false;
  }
  addNewRelations(resumed, affected);
  for (const [path, model] of models) checkRecording(program, path, model, affected, reworded);
  return true;
}

function dropModel({ models }: Resumed, path: string): void {
  const model = models.get(path);
  if (model) model.valid = undefined;
}

/** Follows a change in a package's imports. Returns false for any change in its header that can affect every model. */
function followHeader(resumed: Resumed, before: State, pkg: SourcePackage): boolean {
  const { program } = resumed;
  const headerBefore = ({ path }: GoPackage): PackageHeader | undefined => before.exportData.get(path)?.header;
  const header = headerBefore(pkg);
  if (!header || !isDeepStrictEqual({ ...header, imports: pkg.imports }, pkg.header)) return false;
  const [headersBefore, headers] = [program.documented.map(headerBefore), program.documented.map((it) => it.header)];
  const [was, is] = [new Map(header.imports), new Map(pkg.imports)];
  for (const path of new Set([...was.keys(), ...is.keys()])) {
    if (isDeepStrictEqual(was.get(path), is.get(path))) continue;
    const other = program.import(path, pkg.folder);
    // Every type is checked against the interfaces of every dependency, so the set of dependencies has to stay.
    const staysImported = isDeepStrictEqual(platformsImporting(path, headersBefore), platformsImporting(path, headers));
    if (!other?.documented && !staysImported) return false;
    // A package counts as a user of a type only if it imports the type's package, or one that re-exports the type.
    for (const [used] of pkg.exportData.uses ?? []) dropModel(resumed, used);
    if (!other?.folder || inSameModule(pkg, other)) continue;
    searchAgain(resumed, pkg, other);
    searchAgain(resumed, other, pkg);
  }
  return true;
}

function platformsImporting(path: string, headers: (PackageHeader | undefined)[]): Set<string> {
  return new Set(headers.flatMap((header) => header?.imports.find(([imported]) => imported === path)?.[1] ?? []));
}

/** Has a package check its types against another's. Across modules, a near miss is shown only along an import. */
function searchAgain({ program, models }: Resumed, pkg: GoPackage, other: GoPackage): void {
  const recording = models.get(pkg.path)?.recording;
  if (!recording) return;
  const ids = program.scopesOf(other).flatMap(({ types }) => types.map(({ id }) => id));
  models.set(pkg.path, { recording: { ...withRelated(recording, ids, ids), memoized: [] } });
}

function withRelated(recording: Recording, interfaces: Iterable<Id> = [], implementers: Iterable<Id> = []): Recording {
  const dependencies = { ...recording.dependencies };
  dependencies.interfaces = [...dependencies.interfaces, ...interfaces];
  dependencies.implementers = [...dependencies.implementers, ...implementers];
  return { ...recording, dependencies };
}

/** Replaces the export data of an affected package. Returns false if its aliases changed, which any model may see. */
function refreshExportData(resumed: Resumed, pkg: SourcePackage): boolean {
  const { header, overview, reachable, aliased, uses } = pkg.exportData;
  // The first two depend on the package's own files only, and `Affected` has refreshed the third.
  pkg.exportData = { header, overview, reachable };
  if (aliased && !isDeepStrictEqual(new Set(aliased), new Set(resumed.program.aliases.targetsIn(pkg)))) return false;
  if (!uses) return true;
  const [was, is] = [new Map(uses), new Map(usesIn(resumed.program, pkg))];
  for (const path of new Set([...was.keys(), ...is.keys()])) {
    if (!isDeepStrictEqual(was.get(path), is.get(path))) dropModel(resumed, path);
  }
  return true;
}

/** Adds the relations of the affected types to the recordings of both sides. No other relation can be new. */
function addNewRelations({ program, models }: Resumed, affected: Affected): void {
  const types = [...affected.byPackage].flatMap(([pkg, names]) =>
    program.scopesOf(pkg).flatMap((scope) => scope.types.filter(({ name }) => names.has(name))),
  );
  if (types.length === 0) return;
  const paths = (): string[] => possiblyRelated(program, types).map(({ path }) => path);
  const isSpecific = types.some((type) => program.platformSpecific.has(type));
  const relations = new Relations(program, isSpecific ? undefined : new CandidateSet(paths(), affected.ids));

  const targets = new Set<Id>();
  const [interfaces, implementers] = [new Map<string, Set<Id>>(), new Map<string, Set<Id>>()];
  for (const pairs of types.flatMap((type) => [relations.ofType(type), relations.ofTarget(type)])) {
    for (const { type, target } of [...pairs.relations, ...pairs.misses]) {
      targets.add(target.id);
      getOrCreate(interfaces, type.file.package.path, () => new Set()).add(target.id);
      getOrCreate(implementers, target.file.package.path, () => new Set()).add(type.id);
    }
  }
  for (const [path, model] of models) {
    model.recording &&= withRelated(model.recording, interfaces.get(path), implementers.get(path));
    if (model.recording?.dependencies.searched.some((id) => targets.has(id))) model.valid = undefined;
  }
}

/** Drops a model and its memoised results if something that they read has changed. */
function checkRecording(program: Program, own: string, model: ModelState, affected: Affected, reworded: Set<Id>): void {
  if (!model.recording) return;
  const { dependencies, memoized } = model.recording;
  const { interfaces, implementers, names, docs, evidence, providers, unreadFiles, wholeProgram } = dependencies;
  const isAffected = (id: Id): boolean => affected.ids.has(id);
  const folderOf = (path: string): PackageFolder => program.import(path)!.folder!;
  const resultsHold = !implementers.some(isAffected) && !names.some(isAffected);
  model.recording = {
    dependencies,
    memoized: memoized.filter(([type]) => resultsHold && !isAffected(type)),
  };
  const holds =
    model.valid &&
    resultsHold &&
    !wholeProgram &&
    !interfaces.some(isAffected) &&
    !affected.mayBeMentioned(dependencies.packages, folderOf(own).testFiles) &&
    dependencies.testNames.every(([home, file, name, was]) => otherTestsDeclare(folderOf(home), file, name) === was) &&
    !docs.some((id) => reworded.has(id)) &&
    evidence.every(([type, was]) => JSON.stringify(evidenceOf(program, type)) === was) &&
    providers.every(([path, key, was]) => hashOfData(providersOf(program, path, key)) === was) &&
    unreadFiles.every(([home, name, was]) => unreadFilesOf(folderOf(home)).mention(name) === was);
  if (!holds) model.valid = undefined;
}
