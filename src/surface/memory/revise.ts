// Brings what is remembered up to date with the edited packages, and forgets each model that may have changed.
import { isDeepStrictEqual } from 'node:util';
import { ensure } from '../../model/collections.ts';
import { type Id, makeId } from '../../model/id.ts';
import type { TypeObject } from '../../types/objects.ts';
import { unreadFilesOf } from '../lint/unread.ts';
import type { Program } from '../program/program.ts';
import type { SourceUnit, Unit } from '../program/unit.ts';
import { Selection } from '../relations/candidates.ts';
import { possiblePartners } from '../relations/method-names.ts';
import { Relations } from '../relations/relations.ts';
import { usesIn } from '../relations/usage.ts';
import type { Analysed } from '../world.ts';
import { Affected } from './affected.ts';
import { compareDeclarations } from './declarations.ts';
import type { Memory, PackageHead, Reliance } from './memory.ts';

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
    const was = program.parsing.packageOf({ ...unit.folder, files, testFiles: [] }, false);
    const names = compareDeclarations(was, unit.parsed);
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
  for (const unit of program.documented) {
    const { reliance, model } = unit.memory;
    if (model && !(reliance && stillHolds(program, reliance, affected.ids, reworded))) forgetModel(unit);
  }
  return true;
}

function forgetModel({ memory }: Unit): void {
  memory.model = undefined;
}

/** A package's name, platforms, imports and errors bear on too much to follow. */
function fitsAsBefore(is: PackageHead, was: PackageHead | undefined): boolean {
  const frame = ({ name, platforms, imports, brokenFiles }: PackageHead): unknown => [
    name,
    platforms,
    imports,
    brokenFiles,
  ];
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

  const found = new Map<string, Set<Id>>();
  const note = (own: TypeObject, other: TypeObject): unknown =>
    ensure(found, own.file.package.path, () => new Set()).add(other.id);
  for (const pairs of types.flatMap((type) => [relations.ofType(type), relations.ofTarget(type)])) {
    for (const { type, target } of [...pairs.relations, ...pairs.misses]) {
      note(type, target);
      note(target, type);
    }
  }
  for (const { path, memory } of program.documented) {
    const { reliance } = memory;
    if (reliance && found.has(path))
      memory.reliance = { ...reliance, partners: [...reliance.partners, ...found.get(path)!] };
  }
}

function stillHolds(
  program: Program,
  { partners, links, docs, unread }: Reliance,
  affected: Set<Id>,
  reworded: Set<Id>,
): boolean {
  const isAffected = (id: Id): boolean => affected.has(id);
  return (
    !partners.some(isAffected) &&
    !links.some(isAffected) &&
    !docs.some((id) => reworded.has(id)) &&
    unread.every(
      ([path, name, isMentioned]) => unreadFilesOf(program.import(path)!.folder!).mention(name) === isMentioned,
    )
  );
}
