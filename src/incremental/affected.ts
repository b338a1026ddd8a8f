// Follows changed names to every declaration whose meaning may change with them.
import type { Analysed } from '../analysis/world.ts';
import { type Id, isExported, makeId } from '../model/id.ts';
import type { SourceUnit } from '../program/unit.ts';
import { getOrCreate } from '../support/collections.ts';
import { Mentions } from './declarations.ts';

/** With more names than this, looking for each in a package's text is slower than parsing it. */
const MOST_NAMES_TO_LOOK_FOR = 50;

export class Affected {
  readonly byPackage = new Map<SourceUnit, Set<string>>();
  readonly ids = new Set<Id>();
  readonly #world: Analysed;
  readonly #importers = new Map<string, SourceUnit[]>();
  readonly #mentions = new Map<SourceUnit, Mentions>();
  /** The names whose mentions are yet to be followed. */
  readonly #waiting = new Map<SourceUnit, string[]>();

  constructor(world: Analysed) {
    this.#world = world;
    // Nothing can rest on a package that was never parsed, and so has no head.
    for (const unit of world.program.located().filter(({ memory }) => memory.head)) {
      for (const [path] of unit.imports) getOrCreate(this.#importers, path, () => []).push(unit);
    }
  }

  add(unit: SourceUnit, names: string[]): void {
    for (const name of names) {
      if (name === '_' || this.byPackage.get(unit)?.has(name)) continue;
      const isFirst = !this.byPackage.has(unit);
      getOrCreate(this.byPackage, unit, () => new Set()).add(name);
      this.ids.add(makeId(unit.path, name));
      getOrCreate(this.#waiting, unit, () => []).push(name);
      if (isFirst) this.add(unit, this.#changesInReach(unit));
    }
  }

  /** Says whether that came to an end within so many packages. */
  spread(mostPackages: number): boolean {
    for (const [unit, names] of this.#waiting) {
      if (this.byPackage.size > mostPackages) return false;
      this.#waiting.delete(unit);
      for (const name of names) this.add(unit, this.#mentionsIn(unit).of(name));
      for (const importer of this.#importers.get(unit.path.replace(/^vendor\//, '')) ?? []) {
        if (!mayMention(importer, names)) continue;
        for (const name of names) this.add(importer, this.#mentionsIn(importer).of(name, unit.path));
      }
    }
    return true;
  }

  /** An unexported type that callers can now get hold of, or no longer can, is listed and linked differently. */
  #changesInReach(unit: SourceUnit): string[] {
    if (!unit.memory.reachable) return [];
    const was = new Set(unit.memory.reachable);
    const is = this.#world.listing.routesIn(unit);
    return [...was, ...is.keys()].filter((name) => was.has(name) !== is.has(name));
  }

  #mentionsIn(unit: SourceUnit): Mentions {
    return getOrCreate(this.#mentions, unit, () => new Mentions(unit.parsed));
  }
}

/** Only a dot import spares the qualifier. Code that does not compile may select an unexported name too. */
function mayMention({ folder }: SourceUnit, names: string[]): boolean {
  if (names.length > MOST_NAMES_TO_LOOK_FOR) return true;
  const pattern = new RegExp(names.map((name) => (isExported(name) ? name : String.raw`\.\s*${name}`)).join('|'));
  return folder.files.some(({ text }) => pattern.test(text));
}
