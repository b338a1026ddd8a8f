// Records changes and words their messages.
import type { Change } from '../model/changes.ts';
import type { Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Typed } from './api.ts';
import type { Correspondence } from './correspondence.ts';
import { withoutMajorVersion } from './paths.ts';

/** The state that all reporters of one comparison share. */
export interface DiffState {
  changes: Change[];
  types: Correspondence;
  /** The platforms that both models cover. Changes on other platforms are not reported. */
  platforms: Set<string>;
}

/** Reports the changes of one package or symbol, and has the checks that all kinds of symbol share. */
export class Reporter {
  readonly state: DiffState;
  private readonly paths: [old: string, next: string];
  private readonly symbol: string | undefined;

  constructor(state: DiffState, paths: [old: string, next: string], symbol?: string) {
    this.state = state;
    this.paths = paths;
    this.symbol = symbol;
  }

  at(name: string): Reporter {
    return new Reporter(this.state, this.paths, this.symbol ? `${this.symbol}.${name}` : name);
  }

  breaking(message: string, kind: Change['kind'] = 'changed'): void {
    this.record(true, kind, message);
  }

  compatible(message: string, kind: Change['kind'] = 'changed'): void {
    this.record(false, kind, message);
  }

  isCovered(platforms: string[]): boolean {
    return platforms.some((platform) => this.state.platforms.has(platform));
  }

  fromTo(old: string, next: string): string {
    return fromTo(old, next, this.paths);
  }

  nameOf(id: Id): string {
    return shortText(id, this.paths);
  }

  /** Reports changes to a type and its type parameters, and returns whether the type is unchanged. */
  compareTyped(old: Typed, next: Typed): boolean {
    this.compareTypeParameters(old.typeParameters, next.typeParameters);
    if (this.state.types.corresponds(old.type, next.type)) return true;
    this.breaking(`changed ${this.fromTo(old.type!.text, next.type!.text)}`);
    return false;
  }

  compareTypeParameters(old: TypeTree[], next: TypeTree[]): void {
    const results =
      old.length === next.length
        ? old.map((constraint, index) => this.state.types.compareConstraint(constraint, next[index]))
        : ['different'];
    if (results.every((result) => result === 'same')) return;
    const message = `type parameters changed ${this.fromTo(typeParameterText(old), typeParameterText(next))}`;
    this.record(results.includes('different'), 'changed', message);
  }

  /** Reports lost and gained platforms. `within` are the enclosing package's or type's, which reports its own. */
  comparePlatforms(old: string[], next: string[], within: [old: string[], next: string[]]): void {
    const counts = (platform: string): boolean =>
      this.state.platforms.has(platform) && within.every((list) => list.includes(platform));
    const lost = old.filter((platform) => !next.includes(platform) && counts(platform));
    const gained = next.filter((platform) => !old.includes(platform) && counts(platform));
    if (lost.length > 0) this.breaking(`no longer on ${lost.join(', ')}`);
    if (gained.length > 0) this.compatible(`now also on ${gained.join(', ')}`);
  }

  private record(breaking: boolean, kind: Change['kind'], message: string): void {
    const { symbol } = this;
    this.state.changes.push({ breaking, kind, package: this.paths[1], ...(symbol && { symbol }), message });
  }
}

const ID_OR_PARAMETER = /"(?:[^"\\]|\\.)*"|(?<=^|\.\.\.|[\s()[\]{}*~])(?!\.\.\.)([^\s()[\]{},;*~]+)#|\$(\d+)/g;
const LONGEST_VALUE = 80;

/** Formats a type text with short package names. Names from the paths in `home` get no qualifier. */
function shortText(text: string, home: string[]): string {
  return formatNames(text, (path) => (home.includes(path) ? '' : `${withoutMajorVersion(path).split('/').at(-1)}.`));
}

/** Words a change of type. Import paths are given in full only if they are the whole difference. */
function fromTo(old: string, next: string, home: string[]): string {
  const alike = shortText(old, home) === shortText(next, home);
  const [before, after] = [old, next].map((text) =>
    alike ? formatNames(text, (path) => `${path}.`) : shortText(text, home),
  );
  return `from ${before} to ${after}`;
}

function formatNames(text: string, qualifier: (path: string) => string): string {
  return text.replace(ID_OR_PARAMETER, (whole, path: string | undefined, index: string | undefined) => {
    if (path !== undefined) return path === 'builtin' ? '' : qualifier(path);
    return index === undefined ? whole : `T${Number(index) + 1}`;
  });
}

function typeParameterText(constraints: TypeTree[]): string {
  return constraints.length === 0
    ? 'none'
    : `[${constraints.map(({ text }, index) => `$${index} ${text}`).join(', ')}]`;
}

/** Words a change of value. Long values are cut to where they start to differ. */
export function valuesFromTo(old: string, next: string, quoted: boolean): string {
  let common = 0;
  while (common < old.length && old[common] === next[common]) common++;
  const start = common < LONGEST_VALUE ? 0 : common - LONGEST_VALUE / 4;
  const show = (value: string): string => {
    const end = start + LONGEST_VALUE;
    const piece = `${start > 0 ? '…' : ''}${value.slice(start, end)}${end < value.length ? '…' : ''}`;
    return quoted ? JSON.stringify(piece) : piece;
  };
  return `from ${show(old)} to ${show(next)}`;
}
