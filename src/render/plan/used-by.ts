// Plans what an entry says of other packages' code: who uses its names, and how they call it.
import type { CallSite, User } from '../../model/references.ts';
import type { Entry } from './entries.ts';
import type { PackageInSite } from './site.ts';

export interface UsedBy {
  /** How many packages use any of the entry's names. */
  count: number;
  /** `name` is left out for the entry's own symbol. `more` counts the packages that are not listed. */
  lists: { name?: string; users: User[]; more: number }[];
  /** How many used names have no list. */
  moreNames: number;
}

// These keep an entry with thousands of names, or of users, within a page.
const MOST_NAMES = 500;
const MOST_ROWS = 1000;
const MOST_USERS = 200;

export function usedByOf(
  { site, pkg }: PackageInSite,
  { symbol, inCode, members }: Pick<Entry, 'symbol' | 'inCode' | 'members'>,
): UsedBy | undefined {
  const usage = site.input.references?.usageOf(pkg.path);
  if (!usage?.size) return undefined;
  const used = [...(symbol ? [symbol] : []), ...inCode, ...members.map((member) => member.symbol)]
    .map(({ name }) => ({ name, users: usage.get(name)?.users ?? [] }))
    .filter(({ users }) => users.length > 0);
  if (used.length === 0) return undefined;
  const listed = used.slice(0, MOST_NAMES);
  const most = Math.min(MOST_USERS, Math.floor(MOST_ROWS / listed.length));
  return {
    count: new Set(used.flatMap(({ users }) => users.map(({ path }) => path))).size,
    lists: listed.map(({ name, users }) => ({
      name: name === symbol?.name ? undefined : name,
      users: users.slice(0, most),
      more: Math.max(0, users.length - most),
    })),
    moreNames: used.length - listed.length,
  };
}

/** Calls stand in for the examples that a function or method lacks. */
export function callSitesOf({ site, pkg }: PackageInSite, symbol: Entry['symbol']): CallSite[] {
  if (symbol?.kind !== 'func' && symbol?.kind !== 'method') return [];
  const calls = site.input.references?.usageOf(pkg.path).get(symbol.name)?.calls;
  return calls && !pkg.examples?.some((example) => example.symbol === symbol.name) ? calls : [];
}
