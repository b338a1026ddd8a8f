// Answers what describing a package asks about names.
import { isExported, makeId } from '../../model/id.ts';
import type { SourceUnit, Unit } from '../../program/unit.ts';
import { getOrCreate } from '../../support/collections.ts';
import { typeCode } from '../../types/code.ts';
import { constantOf } from '../../types/constants/evaluate.ts';
import { constantLiteral } from '../../types/constants/format.ts';
import { mayVary } from '../../types/constants/variation.ts';
import { variableType } from '../../types/expression-type.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { keyInPackage } from '../../types/member-key.ts';
import { membersOf } from '../../types/members.ts';
import { likelyPackageNames } from '../../types/package-name.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { namesInFile } from '../findings/nearest.ts';
import { unreadFilesOf } from '../findings/unread.ts';
import type { FileNames, PackageNames, ParsedFile, Subject } from '../subject.ts';
import type { World } from '../world.ts';

export function subjectOf(world: World, unit: SourceUnit): Subject {
  const byFile = new Map<ParsedFile, FileNames>();
  const lines = new Map<ParsedFile, string[]>();
  return {
    parsed: unit.parsed,
    unexported: world.listing.unexported,
    visibility: (name) => world.listing.visibility(unit, name),
    namesIn: (file) => getOrCreate(byFile, file, () => fileNames(world, unit, file)),
    names: packageNames(world),
    linesOf: (file) => getOrCreate(lines, file, () => unit.textOf(file.name)?.split('\n') ?? []),
  };
}

function fileNames(world: World, unit: Unit, parsed: ParsedFile): FileNames {
  const { program, listing, limits, reliance } = world;
  const platform = parsed.platforms.find((it) => unit.platforms.includes(it));
  const file: FileScope = program.scope(unit, platform).fileOf(parsed);
  return {
    link(name) {
      for (const { path } of file.dotImports()) reliance.links.add(makeId(path, name));
      const object = file.lookup(name);
      if (!object) return isPredeclared(name) ? makeId('builtin', name) : undefined;
      return listing.shows(object) ? makeId(object.file.package.path, name) : undefined;
    },
    importPath(qualifier) {
      const path = file.imported(qualifier)?.path;
      return path === 'C' ? undefined : path?.replace(/^vendor\//, '');
    },
    receiver: (method) => file.package.receiverOf(method)?.object.name,
    constant: (name) => constantValues(world, unit, file, name),
    variableType(name) {
      const object = file.lookup(name);
      const type = object?.kind === 'var' ? limits.attempt(object, () => variableType(object)) : undefined;
      return type && typeCode(type, listing.styleFor(unit));
    },
  };
}

function constantValues(world: World, unit: Unit, file: FileScope, name: string): ReturnType<FileNames['constant']> {
  const { program, limits } = world;
  const { platforms } = file.source;
  const first = file.lookup(name);
  if (first?.kind !== 'const') return [];
  const literalOn = (platform: string): string | undefined => {
    const object = program.scope(unit, platform).objects.get(name);
    const constant = object?.kind === 'const' ? limits.attempt(object, () => constantOf(object)) : undefined;
    return constant && constantLiteral(constant);
  };
  const shared = literalOn(platforms[0]);
  const varies = platforms.length > 1 && limits.attempt(first, () => mayVary(first, platforms));
  return platforms.flatMap((platform) => {
    const literal = varies ? literalOn(platform) : shared;
    return literal === undefined ? [] : { platform, literal };
  });
}

export function packageNames(world: World): PackageNames {
  const { program, listing, reliance } = world;
  const declares = (path: string, name: string): boolean | undefined => {
    reliance.links.add(makeId(path, name.split('.')[0]));
    const unit = program.import(path);
    return unit && unitDeclares(world, unit, name);
  };
  return {
    packageName: (path) => program.import(path)?.name ?? likelyPackageNames(path)[0],
    isStandard: (path) => program.index.has(path),
    declares,
    declaredElsewhere(path, name) {
      const unit = program.import(path);
      if (!unit) return false;
      if (!unit.folder) return namesOnAnyPlatform(world, unit).has(name);
      const isMentioned = unreadFilesOf(unit.folder).mention(name);
      reliance.unread.push([path, name, isMentioned]);
      return isMentioned;
    },
    linkable(path, name) {
      const unit = program.known(path);
      const [topLevel, member] = name.split('.');
      if (!unit?.documented) return path === 'builtin' || (isExported(topLevel) && isExported(member ?? topLevel));
      if (!declares(path, name) || !listing.visibility(unit, topLevel)) return false;
      return member === undefined || isExported(member) || listing.unexported;
    },
  };
}

const indexedNames = new WeakMap<Unit, Set<string>>();

function namesOnAnyPlatform({ program: { index } }: World, unit: Unit): Set<string> {
  return getOrCreate(indexedNames, unit, () => {
    const { files, rare } = index.package(unit.path);
    const all = rare.length > 0 ? [...files, ...index.rareFiles(unit.path)] : files;
    return new Set(all.flatMap(({ syntax }) => namesInFile(syntax)));
  });
}

/** Undefined where the name may be in something that could not be read. */
function unitDeclares({ program, limits }: World, unit: Unit, name: string): boolean | undefined {
  const [topLevel, member] = name.split('.');
  let known = unit.files.every(({ syntax }) => !syntax.errors);
  for (const platform of program.distinctPlatforms(unit)) {
    const object = program.scope(unit, platform).objects.get(topLevel);
    if (object && member === undefined) return true;
    if (object?.kind !== 'type') continue;
    const members = limits.attempt(object, () => membersOf(typeOfObject(object)));
    if (members?.found.has(keyInPackage(unit.path, member))) return true;
    known &&= members?.incomplete === false;
  }
  return known ? false : undefined;
}
