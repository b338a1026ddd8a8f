import type { Change } from '../model/changes.ts';
import type { Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Typed } from './api.ts';
import type { Correspondence } from './correspondence.ts';
import { briefly, fromTo, typeParameterText } from './wording.ts';

/** What all places of one comparison share. */
export interface Ledger {
  changes: Change[];
  types: Correspondence;
  /** The platforms that both models cover. Nothing can be said of the others. */
  platforms: Set<string>;
}

/** A package or a symbol, with the checks that all kinds of symbol have in common. */
export class Place {
  readonly ledger: Ledger;
  private readonly paths: [old: string, next: string];
  private readonly symbol: string | undefined;

  constructor(ledger: Ledger, paths: [old: string, next: string], symbol?: string) {
    this.ledger = ledger;
    this.paths = paths;
    this.symbol = symbol;
  }

  at(name: string): Place {
    return new Place(this.ledger, this.paths, this.symbol ? `${this.symbol}.${name}` : name);
  }

  breaking(message: string, kind: Change['kind'] = 'changed'): void {
    this.record(true, kind, message);
  }

  compatible(message: string, kind: Change['kind'] = 'changed'): void {
    this.record(false, kind, message);
  }

  isCovered(platforms: string[]): boolean {
    return platforms.some((platform) => this.ledger.platforms.has(platform));
  }

  fromTo(old: string, next: string): string {
    return fromTo(old, next, this.paths);
  }

  nameOf(id: Id): string {
    return briefly(id, this.paths);
  }

  /** Says whether the type is unchanged. */
  compareTyped(old: Typed, next: Typed): boolean {
    this.compareTypeParameters(old.typeParameters, next.typeParameters);
    if (this.ledger.types.holds(old.type, next.type)) return true;
    this.breaking(`changed ${this.fromTo(old.type!.text, next.type!.text)}`);
    return false;
  }

  compareTypeParameters(old: TypeTree[], next: TypeTree[]): void {
    const verdicts =
      old.length === next.length
        ? old.map((constraint, index) => this.ledger.types.compareConstraint(constraint, next[index]))
        : ['different'];
    if (verdicts.every((verdict) => verdict === 'same')) return;
    const message = `type parameters changed ${this.fromTo(typeParameterText(old), typeParameterText(next))}`;
    this.record(verdicts.includes('different'), 'changed', message);
  }

  /** `within` are the platforms of what holds it, in either version. Their loss or gain is told of that alone. */
  comparePlatforms(old: string[], next: string[], within: [old: string[], next: string[]]): void {
    const counts = (platform: string): boolean =>
      this.ledger.platforms.has(platform) && within.every((list) => list.includes(platform));
    const lost = old.filter((platform) => !next.includes(platform) && counts(platform));
    const gained = next.filter((platform) => !old.includes(platform) && counts(platform));
    if (lost.length > 0) this.breaking(`no longer on ${lost.join(', ')}`);
    if (gained.length > 0) this.compatible(`now also on ${gained.join(', ')}`);
  }

  private record(breaking: boolean, kind: Change['kind'], message: string): void {
    const { symbol } = this;
    this.ledger.changes.push({ breaking, kind, package: this.paths[1], ...(symbol && { symbol }), message });
  }
}
