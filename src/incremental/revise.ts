// Brings what is remembered up to date with the edited packages, and forgets each model that may have changed.
import { isDeepStrictEqual } from 'node:util';
import { unreadFilesOf } from '../analysis/findings/unread.ts';
import { Selection } from '../analysis/relations/candidates.ts';
import { possiblePartners } from '../analysis/relations/method-names.ts';
import { Relations } from '../analysis/relations/relations.ts';
import { usesIn } from '../analysis/relations/usage.ts';
import type { Analysed } from '../analysis/world.ts';
import { type Id, makeId } from '../model/id.ts';
import type { Program } from '../program/program.ts';
import type { SourceUnit, Unit } from '../program/unit.ts';
import { getOrCreate } from '../support/collections.ts';
import { Affected } from './affected.ts';
import { compareDeclarations } from './declarations.ts';
import { reviseImports } from './imports.ts';
import { type Memory, type PackageHead, withPartners } from './memory.ts';

/** Where an edit reaches more of the packages than this, starting afresh is about as quick. */
const MOST_AFFECTED_SHARE = 1 / 3;
const ALWAYS_WORTH_FOLLOWING = 20;

/** False where the edits reach too far. What is remembered is then of no use. */
export function revise(world: Analysed, before: Memory, edited: SourceUnit[]): boolean {
  const { program } = world;
  const affected = new Affected(world);
  const reworded = new Set<Id>();
  for (const unit of edited) {
    const files = before.filesOf(unit.path);
    if (!files || !fitsAsBefore(unit.head, before.packages.get(unit.path)?.head)) return false;
    if (!reviseImports(world, before, unit)) return false;
    const current = new Map(unit.folder.files.map((file) => [file.name, file]));
    const shared = files.map((file) => (current.get(file.name)?.hash === file.hash ? current.get(file.name)! : file));
    const was = program.parsing.packageOf({ ...unit.folder, files: shared, testFiles: [] }, false);
    const names = compareDeclarations(was, unit.parsed, (path) => program.import(path, unit.folder)?.name);
    affected.add(unit, names.changed);
    // The empty name stands for members that belong to no named type.
    for (const name of ['', ...names.reworded]) reworded.add(makeId(unit.path, name));
    forgetModel(unit);
  }
  const mostPackages = Math.max(ALWAYS_WORTH_FOLLOWING, MOST_AFFECTED_SHARE * program.workspace.located.size);
  if (!affected.spread(mostPackages)) return false;

  for (const unit of affected.byPackage.keys()) {
    if (!hasSameAliases(world, unit)) return false;
    unit.memory.methodNames = undefined;
    forgetModel(unit);
    reviseUses(world, unit);
  }
  notePartners(world, affected);
  for (const unit of program.documented) reviseReliance(program, unit, affected.ids, reworded);
  return true;
}

function forgetModel({ memory }: Unit): void {
  memory.model = undefined;
}

/** A package's name, platforms and errors bear on too much to follow. */
function fitsAsBefore(is: PackageHead, was: PackageHead | undefined): boolean {
  const frame = ({ name, platforms, brokenFiles }: PackageHead): unknown => [name, platforms, brokenFiles];
  return was !== undefined && isDeepStrictEqual(frame(is), frame(was));
}

function hasSameAliases({ aliases }: Analysed, unit: Unit): boolean {
  const was = unit.memory.aliased;
  unit.memory.aliased = undefined;
  return !was || isDeepStrictEqual(new Set(was), new Set(aliases.targetsIn(unit)));
}

function reviseUses(world: Analysed, unit: Unit): void {
  if (!unit.memory.uses) return;
  const was = new Map(unit.memory.uses);
  unit.memory.uses = undefined;
  const is = new Map(usesIn(world, unit));
  for (const path of new Set([...was.keys(), ...is.keys()])) {
    if (!isDeepStrictEqual(was.get(path), is.get(path))) forgetModel(world.program.known(path)!);
  }
}

/** Two types that are both unaffected stand to each other as they did. So only the affected can have new partners. */
function notePartners(world: Analysed, affected: Affected): void {
  const { program, variation } = world;
  const types = [...affected.byPackage].flatMap(([unit, names]) =>
    program.scopesOf(unit).flatMap((scope) => scope.types.filter(({ name }) => names.has(name))),
  );
  if (types.length === 0) return;
  const paths = (): string[] => possiblePartners(world, types).map(({ path }) => path);
  const selection = types.some((type) => variation.varies(type)) ? undefined : new Selection(paths(), affected.ids);
  const relations = new Relations(world, selection);

  const [targets, implementers] = [new Map<string, Set<Id>>(), new Map<string, Set<Id>>()];
  for (const pairs of types.flatMap((type) => [relations.ofType(type), relations.ofTarget(type)])) {
    for (const { type, target } of [...pairs.relations, ...pairs.misses]) {
      getOrCreate(targets, type.file.package.path, () => new Set()).add(target.id);
      getOrCreate(implementers, target.file.package.path, () => new Set()).add(type.id);
    }
  }
  for (const { path, memory } of program.documented) {
    memory.reliance &&= withPartners(memory.reliance, targets.get(path), implementers.get(path));
  }
}

/** Forgets what a package took from others that have changed. */
function reviseReliance(program: Program, unit: Unit, affected: Set<Id>, reworded: Set<Id>): void {
  const { path, memory } = unit;
  if (!memory.reliance) return forgetModel(unit);
  const { targets, implementers, links, docs, unread } = memory.reliance;
  const isAffected = (id: Id): boolean => affected.has(id);
  const answersHold = !implementers.some(isAffected) && !links.some(isAffected);
  memory.answers = answersHold ? memory.answers?.filter(([type]) => !isAffected(makeId(path, type))) : undefined;
  const isMentioned = (home: string, name: string): boolean =>
    unreadFilesOf(program.import(home)!.folder!).mention(name);
  const holds =
    answersHold &&
    !targets.some(isAffected) &&
    !docs.some((id) => reworded.has(id)) &&
    (!memory.model || unread.every(([home, name, was]) => isMentioned(home, name) === was));
  if (!holds) forgetModel(unit);
}
