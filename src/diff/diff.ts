// The diff stage compares two models of a module. Its output is the list of changes that callers of the public packages
// can see, each breaking or compatible, and the semantic version step that they need. It reads only the models, never
// source. It reports nothing that a model does not know, and nothing about a platform that only one model covers.
// api.ts indexes each side, correspondence.ts pairs their types, and definitions.ts compares a pair.
import type { Change, Changes } from '../model/changes.ts';
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { ModelView } from '../model/view.ts';
import { compareText } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { Api, type Definition, type ApiObject } from './api.ts';
import { Correspondence } from './correspondence.ts';
import { compareDefinitions } from './definitions.ts';
import { compareImplementations, type Succession } from './implementations.ts';
import { PathMap, withoutMajorVersion } from './paths.ts';
import { Reporter, type DiffState, valuesFromTo } from './reporter.ts';

/** Compares two models. Breaking changes come first, and then the order is by package and symbol. */
export function diffModels(old: ModelView, next: ModelView): Changes {
  const changes = new Comparison(new Api(old), new Api(next)).run().sort(inReadingOrder);
  if (changes.length === 0) return { step: 'patch', changes };
  return { step: changes[0].breaking ? 'major' : 'minor', changes };
}

function inReadingOrder(a: Change, b: Change): number {
  const byWeight = Number(b.breaking) - Number(a.breaking);
  return byWeight || compareText(a.package, b.package) || compareText(a.symbol ?? '', b.symbol ?? '');
}

class Comparison {
  private readonly old: Api;
  private readonly next: Api;
  private readonly paths: PathMap;
  private readonly state: DiffState;
  private readonly successions = new Map<Id, Succession>();
  /** The public aliases under whose names a hidden type's changes are reported. */
  private readonly aliased = new Set<Id>();

  constructor(old: Api, next: Api) {
    this.old = old;
    this.next = next;
    this.paths = new PathMap(old.outline.modules, next.outline.modules);
    const platforms = new Set(old.outline.platforms.filter((platform) => next.outline.platforms.includes(platform)));
    if (platforms.size === 0) throw new InputError('the two models have no platform in common');
    this.state = { changes: [], types: new Correspondence(old, next, this.paths), platforms };
  }

  run(): Change[] {
    this.compareModulePaths();
    const kept = this.comparePackageLists();
    for (const path of kept) this.followAliases(path);
    for (const path of kept) this.comparePackage(path);
    // Comparing one hidden type may lead to another, which the iterator then reaches too.
    for (const [id, successor] of this.state.types.hidden) this.compareHidden(id, successor);
    compareImplementations([...this.successions.values()], this.old, this.next);
    return this.state.changes;
  }

  private compareModulePaths(): void {
    for (const [old, next] of this.paths.pairs) {
      // Without a go.mod, a module's path is made up from its folder's name.
      if (!old.go || !next.go || withoutMajorVersion(old.path) === withoutMajorVersion(next.path)) continue;
      this.reporterFor(old.path).breaking(`module path changed from ${old.path}`);
    }
  }

  /** Reports added and removed packages, and returns the old paths of the public ones that both versions have. */
  private comparePackageLists(): string[] {
    const { old, next, state } = this;
    const before = [...old.packages.keys()].filter((path) => old.isPublic(path));
    const continued = new Set(before.map((path) => this.paths.toNew(path)));
    for (const path of next.packages.keys()) {
      const reporter = new Reporter(state, [path, path]);
      if (!next.isPublic(path) || continued.has(path) || !reporter.isCovered(next.platformsOf(path))) continue;
      reporter.compatible('package added', 'added');
    }
    return before.filter((path) => {
      if (next.isPublic(this.paths.toNew(path))) return true;
      const reporter = new Reporter(state, [path, path]);
      if (reporter.isCovered(old.platformsOf(path))) reporter.breaking('package removed', 'removed');
      return false;
    });
  }

  /**
   * Pairs each hidden type that has a public alias with that alias's new target, since callers know it by the alias.
   */
  private followAliases(path: string): void {
    const { types } = this.state;
    const after = this.next.objectsOf(this.paths.toNew(path));
    for (const [name, old] of this.old.objectsOf(path)) {
      const next = after.get(name);
      if (!old.isAlias || !isExported(name) || !next?.definition || !next.type || !isWholeType(old)) continue;
      const id = old.type!.label;
      if (!types.isHidden(id) || types.hidden.has(id)) continue;
      types.hidden.set(id, next.type);
      this.successions.set(id, { reporter: this.reporterFor(path).at(name), id, successor: next.type });
      this.aliased.add(makeId(path, name));
    }
  }

  private comparePackage(path: string): void {
    const newPath = this.paths.toNew(path);
    const here = this.reporterFor(path);
    const [oldName, newName] = [this.old.packages.get(path)!.name, this.next.packages.get(newPath)!.name];
    if (oldName !== newName) here.breaking(`package name changed from ${oldName} to ${newName}`);
    const platforms: [string[], string[]] = [this.old.platformsOf(path), this.next.platformsOf(newPath)];
    here.comparePlatforms(...platforms, [this.old.outline.platforms, this.next.outline.platforms]);

    const [before, after] = [this.old.objectsOf(path), this.next.objectsOf(newPath)];
    for (const [name, old] of before) {
      if (!isExported(name)) continue;
      const reporter = here.at(name);
      const next = after.get(name);
      if (next) {
        reporter.comparePlatforms(old.platforms, next.platforms, platforms);
        this.compareObjects(reporter, makeId(path, name), old, next);
      } else if (reporter.isCovered(old.platforms)) {
        reporter.breaking(`${old.kind} removed`, 'removed');
      }
    }
    for (const [name, next] of after) {
      if (before.has(name) || !isExported(name) || !here.isCovered(next.platforms)) continue;
      here.at(name).compatible(`${next.kind} added`, 'added');
    }
  }

  private compareObjects(reporter: Reporter, id: Id, old: ApiObject, next: ApiObject): void {
    if (old.kind !== next.kind) {
      const message = `changed from a ${old.kind} to a ${next.kind}`;
      if (old.kind !== 'func' || next.kind !== 'var') return reporter.breaking(message);
      reporter.compatible(message);
    }
    if (old.definition && (!old.isAlias || this.aliased.has(id))) {
      compareDefinitions(reporter, definitionOf(this.old, old), definitionOf(this.next, next));
      if (!old.isAlias && next.type) this.successions.set(id, { reporter, id, successor: next.type });
    } else if (reporter.compareTyped(old, next)) {
      this.compareValues(reporter, old, next);
    }
  }

  private compareValues(reporter: Reporter, old: ApiObject, next: ApiObject): void {
    if (old.value === undefined || next.value === undefined || old.value === next.value) return;
    const underlying = old.type?.kind === 'named' ? this.old.object(old.type.label)?.definition?.underlying : old.type;
    const quoted = underlying ? underlying.label.endsWith('string') : !PLAIN_VALUE.test(old.value + next.value);
    reporter.breaking(`value changed ${valuesFromTo(old.value, next.value, quoted)}`);
  }

  private compareHidden(id: Id, successor: TypeTree): void {
    const old = this.old.object(id)?.definition;
    const next = this.next.object(successor.label)?.definition;
    if (!old || !next || this.successions.has(id)) return;
    const { path, name } = splitId(id);
    const reporter = this.reporterFor(path).at(name);
    this.successions.set(id, { reporter, id, successor });
    compareDefinitions(reporter, old, next);
  }

  private reporterFor(oldPath: string): Reporter {
    return new Reporter(this.state, [oldPath, this.paths.toNew(oldPath)]);
  }
}

const PLAIN_VALUE = /^[\w.+-]+$/;

/** Whether an object denotes a defined type as it was declared, rather than one instance of it. */
function isWholeType({ type, typeParameters }: ApiObject): boolean {
  if (type?.kind !== 'named' || type.parts.length !== typeParameters.length) return false;
  return type.parts.every(({ label }, index) => label === `$${index}`);
}

/** Returns a type's definition. For an alias it prefers the target's own, which is more complete. */
function definitionOf(api: Api, object: ApiObject): Definition {
  const target = object.isAlias && isWholeType(object) ? api.object(object.type!.label)?.definition : undefined;
  return target ? { ...target, typeParameters: object.typeParameters, obtainable: true } : object.definition!;
}
