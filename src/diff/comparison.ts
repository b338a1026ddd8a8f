// Compares two versions of an API on one platform: packages, then their names, then the hidden types that those lead to.
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Api, ApiObject, Definition } from './api.ts';
import { Correspondence } from './correspondence.ts';
import { DefinitionComparison } from './definitions.ts';
import { compareImplementations, type Succession } from './implementations.ts';
import { type PathMap, withoutMajorVersion } from './paths.ts';
import { ChangeReporter, type DiffState } from './reporter.ts';
import { whyModuleUnread } from './unread-modules.ts';
import { compareValues } from './values.ts';

export class Comparison {
  private readonly old: Api;
  private readonly next: Api;
  private readonly paths: PathMap;
  private readonly covers: (module: string) => boolean;
  private readonly state: DiffState;
  private readonly successions = new Map<Id, Succession>();
  /** The public aliases under whose names a hidden type's changes are reported, each with that type. */
  private readonly aliased = new Map<Id, Id>();

  /** `covers` picks the modules to compare, by their new paths. */
  constructor(old: Api, next: Api, paths: PathMap, covers: (module: string) => boolean) {
    this.old = old;
    this.next = next;
    this.paths = paths;
    this.covers = covers;
    this.state = { old, next, types: new Correspondence(old, next, paths), changes: [], unknown: [] };
  }

  run(): Pick<DiffState, 'changes' | 'unknown'> {
    this.compareModules();
    const kept = this.comparePackageLists();
    for (const path of kept) this.followAliases(path);
    for (const path of kept) this.comparePackage(path);
    // Comparing one hidden type may lead to another, which the iterator then reaches too.
    for (const [id, successor] of this.state.types.hidden) this.compareHidden(id, successor);
    compareImplementations(this.state, [...this.successions.values()]);
    return this.state;
  }

  private compareModules(): void {
    for (const [old, next] of this.paths.pairs) {
      const hasCallers = this.old.side.outline.packages.some(
        ({ module, visibility }) => module === old.path && visibility === 'public',
      );
      if (!hasCallers || !this.covers(next.path)) continue;
      const reporter = this.reporterFor(old.path);
      reporter.compareDeprecation(old, next);
      // Without a go.mod, a module's path is made up from its folder's name.
      if (!old.go || !next.go || withoutMajorVersion(old.path) === withoutMajorVersion(next.path)) continue;
      reporter.breaking('path', `module path changed from ${old.path}`, { from: old.path, to: next.path });
    }
  }

  /** Reports added and removed packages, and returns the old paths of the public ones that both versions have. */
  private comparePackageLists(): string[] {
    const { old, next, state, paths } = this;
    const predecessors = new Map([...old.side.packages.keys()].map((path) => [paths.toNew(path), path]));
    for (const { path, module } of next.side.outline.packages) {
      const before = predecessors.get(path) ?? '';
      if (!this.covers(module) || !next.offers(path) || old.offers(before)) continue;
      const reporter = new ChangeReporter(state, { paths: [path, path] });
      const reason = !old.side.packages.has(before) && whyModuleUnread(old.side, next.side, path, paths);
      if (reason) reporter.unknown(reason);
      else reporter.added('package', old.side.isPublic(before));
    }
    const kept: string[] = [];
    for (const { path, module } of old.side.outline.packages.filter((it) => old.offers(it.path))) {
      const newPath = paths.toNew(path);
      const isElsewhere = next.side.isPublic(newPath);
      const reporter = new ChangeReporter(state, { paths: [path, isElsewhere ? newPath : path] });
      // A module that was not read has no new path, so `covers` cannot pick it.
      const reason = !next.side.packages.has(newPath) && whyModuleUnread(next.side, old.side, path, paths);
      if (reason) reporter.unknown(reason);
      else if (!this.covers(paths.toNew(module))) continue;
      else if (next.offers(newPath)) kept.push(path);
      else reporter.removed('package', isElsewhere);
    }
    return kept;
  }

  /**
   * Pairs each hidden type that has a public alias with that alias's new target, since callers know it by the alias.
   */
  private followAliases(path: string): void {
    const { types } = this.state;
    const after = this.next.objectsOf(this.paths.toNew(path));
    for (const [name, old] of this.old.objectsOf(path)) {
      const next = after.get(name);
      if (!old.isAlias || !isExported(name) || !next?.definition || !isWholeType(old)) continue;
      const id = old.type.label;
      if (!types.isHidden(id) || types.hidden.has(id)) continue;
      types.hidden.set(id, next.type);
      this.aliased.set(makeId(path, name), id);
    }
  }

  private comparePackage(path: string): void {
    const newPath = this.paths.toNew(path);
    const [oldSide, newSide] = [this.old.side, this.next.side];
    const here = this.reporterFor(path);
    const [{ name: from, deprecated }, summary] = [oldSide.packages.get(path)!, newSide.packages.get(newPath)!];
    here.compareDeprecation({ deprecated }, summary);
    if (from !== summary.name) {
      // A package whose clause cannot be read is named after its folder.
      const reason = oldSide.whyUnread(path, summary.name) ?? newSide.whyUnread(newPath, from);
      if (reason) here.unknown(reason);
      else here.breaking('name', `package name changed from ${from} to ${summary.name}`, { from, to: summary.name });
    }

    const [before, after] = [this.old.objectsOf(path), this.next.objectsOf(newPath)];
    for (const [name, old] of before) {
      if (!isExported(name)) continue;
      const next = after.get(name);
      const reason = !next && newSide.whyUnread(newPath, name);
      if (next) this.compareObjects(here.at(name), makeId(path, name), old, next);
      else if (reason) here.at(name).unknown(reason);
      else here.at(name).removed(old.kind, newSide.factsOf(newPath).symbols.has(name));
    }
    for (const [name, next] of after) {
      if (before.has(name) || !isExported(name)) continue;
      const reason = oldSide.whyUnread(path, name);
      if (reason) here.at(name).unknown(reason);
      else here.at(name).added(next.kind, oldSide.factsOf(path).symbols.has(name));
    }
    // What a broken file declares may be in neither model.
    const [side, brokenPath] = newSide.factsOf(newPath).brokenFiles.length > 0 ? [newSide, newPath] : [oldSide, path];
    if (side.factsOf(brokenPath).brokenFiles.length > 0) here.unknown(side.whyUnknown(brokenPath, undefined));
  }

  private compareObjects(named: ChangeReporter, id: Id, old: ApiObject, next: ApiObject): void {
    const varies = old.varies || next.varies;
    const reporter = named.about(old, next, varies);
    named.compareDeprecation(old, next);
    if (old.kind !== next.kind) {
      const [from, to] = [old.kind, next.kind];
      const breaking = from !== 'func' || to !== 'var';
      reporter.record({
        breaking,
        kind: 'changed',
        message: `changed from a ${from} to a ${to}`,
        aspect: 'kind',
        from,
        to,
      });
      if (breaking) return;
    }
    const definedId = old.isAlias ? this.aliased.get(id) : id;
    if (old.definition && definedId) {
      const [before, after] = [definitionOf(this.old, old), definitionOf(this.next, next)];
      this.succeed({ reporter, id: definedId, successor: next.type, old: before, next: after }, varies);
    } else if (reporter.compareTyped(old, next) && old.kind === 'const') {
      compareValues(reporter, old, next);
    }
  }

  private compareHidden(id: Id, successor: TypeTree): void {
    const [old, next] = [this.old.object(id), this.next.object(successor.label)];
    if (!old?.definition || !next?.definition || this.successions.has(id)) return;
    const { path, name } = splitId(id);
    const varies = old.varies || next.varies;
    const reporter = this.reporterFor(path).at(name).about(old, next, varies);
    this.succeed({ reporter, id, successor, old: old.definition, next: next.definition }, varies);
  }

  private succeed(succession: Succession, varies: boolean): void {
    this.successions.set(succession.id, succession);
    new DefinitionComparison(succession.reporter, succession.old, succession.next, varies).run();
  }

  private reporterFor(oldPath: string): ChangeReporter {
    return new ChangeReporter(this.state, { paths: [oldPath, this.paths.toNew(oldPath)] });
  }
}

/** Whether an object denotes a defined type as it was declared, rather than one instance of it. */
function isWholeType({ type, typeParameters = [] }: ApiObject): boolean {
  if (type.kind !== 'named' || type.parts.length !== typeParameters.length) return false;
  return type.parts.every(({ label }, index) => label === `$${index}`);
}

/** Returns a type's definition. For an alias it prefers the target's own, which is more complete. */
function definitionOf(api: Api, object: ApiObject): Definition {
  const target = object.isAlias && isWholeType(object) ? api.object(object.type.label)?.definition : undefined;
  const isSymbol = target?.typeParameters !== undefined;
  return isSymbol ? { ...target, typeParameters: object.typeParameters, obtainable: true } : object.definition!;
}
