import type { Change, Changes } from '../model/changes.ts';
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { ModelView } from '../model/view.ts';
import { compareText } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { Api, type Definition, type Entity } from './api.ts';
import { Correspondence } from './correspondence.ts';
import { compareDefinitions } from './definitions.ts';
import { compareImplementations, type Succession } from './implementations.ts';
import { PathMap, withoutMajorVersion } from './paths.ts';
import { Place, type Ledger } from './place.ts';
import { valuesFromTo } from './wording.ts';

/** What changed for the callers of the public packages. Breaking changes come first, then by package and symbol. */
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
  private readonly ledger: Ledger;
  private readonly successions = new Map<Id, Succession>();
  /** The aliases that speak for a hidden type. */
  private readonly aliased = new Set<Id>();

  constructor(old: Api, next: Api) {
    this.old = old;
    this.next = next;
    this.paths = new PathMap(old.outline.modules, next.outline.modules);
    const platforms = new Set(old.outline.platforms.filter((platform) => next.outline.platforms.includes(platform)));
    if (platforms.size === 0) throw new InputError('the two models have no platform in common');
    this.ledger = { changes: [], types: new Correspondence(old, next, this.paths), platforms };
  }

  run(): Change[] {
    this.compareModulePaths();
    const kept = this.comparePackageLists();
    for (const path of kept) this.followAliases(path);
    for (const path of kept) this.comparePackage(path);
    // Comparing one hidden type may lead to another, which the iterator then reaches too.
    for (const [id, successor] of this.ledger.types.hidden) this.compareHidden(id, successor);
    compareImplementations([...this.successions.values()], this.old, this.next);
    return this.ledger.changes;
  }

  private compareModulePaths(): void {
    for (const [old, next] of this.paths.pairs) {
      // Without a go.mod, a module's path is made up from its folder's name.
      if (!old.go || !next.go || withoutMajorVersion(old.path) === withoutMajorVersion(next.path)) continue;
      this.placeOf(old.path).breaking(`module path changed from ${old.path}`);
    }
  }

  /** Gives the old paths of the public packages that both have. */
  private comparePackageLists(): string[] {
    const { old, next, ledger } = this;
    const before = [...old.packages.keys()].filter((path) => old.isPublic(path));
    const continued = new Set(before.map((path) => this.paths.toNew(path)));
    for (const path of next.packages.keys()) {
      const place = new Place(ledger, [path, path]);
      if (!next.isPublic(path) || continued.has(path) || !place.isCovered(next.platformsOf(path))) continue;
      place.compatible('package added', 'added');
    }
    return before.filter((path) => {
      if (next.isPublic(this.paths.toNew(path))) return true;
      const place = new Place(ledger, [path, path]);
      if (place.isCovered(old.platformsOf(path))) place.breaking('package removed', 'removed');
      return false;
    });
  }

  /** Callers know a hidden type by its public alias, so that decides its successor, and its changes are told there. */
  private followAliases(path: string): void {
    const { types } = this.ledger;
    const after = this.next.entitiesOf(this.paths.toNew(path));
    for (const [name, old] of this.old.entitiesOf(path)) {
      const next = after.get(name);
      if (!old.isAlias || !isExported(name) || !next?.definition || !next.type || !isWholeType(old)) continue;
      const id = old.type!.label;
      if (!types.isHidden(id) || types.hidden.has(id)) continue;
      types.hidden.set(id, next.type);
      this.successions.set(id, { place: this.placeOf(path).at(name), id, successor: next.type });
      this.aliased.add(makeId(path, name));
    }
  }

  private comparePackage(path: string): void {
    const newPath = this.paths.toNew(path);
    const here = this.placeOf(path);
    const [oldName, newName] = [this.old.packages.get(path)!.name, this.next.packages.get(newPath)!.name];
    if (oldName !== newName) here.breaking(`package name changed from ${oldName} to ${newName}`);
    const platforms: [string[], string[]] = [this.old.platformsOf(path), this.next.platformsOf(newPath)];
    here.comparePlatforms(...platforms, [this.old.outline.platforms, this.next.outline.platforms]);

    const [before, after] = [this.old.entitiesOf(path), this.next.entitiesOf(newPath)];
    for (const [name, old] of before) {
      if (!isExported(name)) continue;
      const place = here.at(name);
      const next = after.get(name);
      if (next) {
        place.comparePlatforms(old.platforms, next.platforms, platforms);
        this.compareEntities(place, makeId(path, name), old, next);
      } else if (place.isCovered(old.platforms)) {
        place.breaking(`${old.kind} removed`, 'removed');
      }
    }
    for (const [name, next] of after) {
      if (before.has(name) || !isExported(name) || !here.isCovered(next.platforms)) continue;
      here.at(name).compatible(`${next.kind} added`, 'added');
    }
  }

  private compareEntities(place: Place, id: Id, old: Entity, next: Entity): void {
    if (old.kind !== next.kind) {
      const message = `changed from a ${old.kind} to a ${next.kind}`;
      if (old.kind !== 'func' || next.kind !== 'var') return place.breaking(message);
      place.compatible(message);
    }
    if (old.definition && (!old.isAlias || this.aliased.has(id))) {
      compareDefinitions(place, definitionOf(this.old, old), definitionOf(this.next, next));
      if (!old.isAlias && next.type) this.successions.set(id, { place, id, successor: next.type });
    } else if (place.compareTyped(old, next)) {
      this.compareValues(place, old, next);
    }
  }

  private compareValues(place: Place, old: Entity, next: Entity): void {
    if (old.value === undefined || next.value === undefined || old.value === next.value) return;
    const underlying = old.type?.kind === 'named' ? this.old.entity(old.type.label)?.definition?.underlying : old.type;
    const quoted = underlying ? underlying.label.endsWith('string') : !PLAIN_VALUE.test(old.value + next.value);
    place.breaking(`value changed ${valuesFromTo(old.value, next.value, quoted)}`);
  }

  private compareHidden(id: Id, successor: TypeTree): void {
    const old = this.old.entity(id)?.definition;
    const next = this.next.entity(successor.label)?.definition;
    if (!old || !next || this.successions.has(id)) return;
    const { path, name } = splitId(id);
    const place = this.placeOf(path).at(name);
    this.successions.set(id, { place, id, successor });
    compareDefinitions(place, old, next);
  }

  private placeOf(oldPath: string): Place {
    return new Place(this.ledger, [oldPath, this.paths.toNew(oldPath)]);
  }
}

const PLAIN_VALUE = /^[\w.+-]+$/;

/** Whether it denotes a defined type as that was declared, and not one instance of it. */
function isWholeType({ type, typeParameters }: Entity): boolean {
  if (type?.kind !== 'named' || type.parts.length !== typeParameters.length) return false;
  return type.parts.every(({ label }, index) => label === `$${index}`);
}

/** An alias's own account of its target is the second best: the target's is fuller. */
function definitionOf(api: Api, entity: Entity): Definition {
  const target = entity.isAlias && isWholeType(entity) ? api.entity(entity.type!.label)?.definition : undefined;
  return target ? { ...target, typeParameters: entity.typeParameters, obtainable: true } : entity.definition!;
}
