// Says which of the documented packages each break hits. It goes by the old version, where the name still resolves.
import type { Change } from '../model/changes.ts';
import { type Id, makeId, splitId } from '../model/id.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { ModelView } from '../model/view.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import type { PathMap } from './paths.ts';

/** Returns the old paths of the packages that use a name. */
export type UsersOf = (id: Id) => string[];

/** Sets `hits` on the breaking changes. */
export function addHits(changes: Change[], old: ModelView, paths: PathMap, usersOf: UsersOf): void {
  const summaries = new Map(old.outline.packages.map((summary) => [paths.toNew(summary.path), summary]));
  const tables = new Map<string, Map<string, ApiSymbol>>();
  for (const change of changes.filter(({ breaking }) => breaking)) {
    const home = summaries.get(change.package) ?? old.outline.packages.find(({ path }) => path === change.package);
    change.hits = [];
    // A module that moves takes its packages with it.
    if (!home || change.aspect === 'path') continue;
    const { path, importedBy = [] } = home;
    const symbols = (): Map<string, ApiSymbol> =>
      getOrCreate(tables, path, () => new Map(old.package(path).symbols?.map((symbol) => [symbol.name, symbol])));
    const hit = change.symbol ? hitBy(change, path, symbols(), usersOf) : importedBy;
    change.hits = [...new Set(hit)].flatMap((it) => (it === path ? [] : paths.toNew(it))).sort(compareText);
  }
}

function hitBy(change: Change, path: string, symbols: Map<string, ApiSymbol>, usersOf: UsersOf): string[] {
  const { symbol = '', kind, aspect } = change;
  const [topLevel, member] = symbol.split('.');
  const owner = symbols.get(topLevel);
  const implementers = (owner?.implementedBy ?? []).flatMap((it) => (it.interface ? [] : splitId(it.id).path));
  // An interface that asks for more breaks those who implement it, and not those who call it.
  if (kind === 'added' || aspect === 'sealed') return implementers;
  const users = usersOf(makeId(path, symbol));
  if (member === undefined) {
    const losesMembers = owner?.kind === 'type' && (kind === 'removed' || aspect === 'kind' || aspect === 'platforms');
    const members = losesMembers ? [...symbols.keys()].filter((name) => name.startsWith(`${symbol}.`)) : [];
    return users.concat(members.flatMap((name) => usersOf(makeId(path, name))));
  }
  return [...users, ...usersThrough(owner, member, path, usersOf), ...(aspect === 'type' ? implementers : [])];
}

/**
 * Finds the users of a member that a type has from another. A use names only the declaration, so it counts where the
 * package also names the type, or a function that returns it.
 */
function usersThrough(type: ApiSymbol | undefined, member: string, path: string, usersOf: UsersOf): string[] {
  if (!type) return [];
  const { name, methodSet, promotedFields, definedFields, alias, returnedBy = [] } = type;
  const members = [methodSet, promotedFields, definedFields, alias?.methods, alias?.fields].flatMap((it) => it ?? []);
  const origin = members.find((it) => it.name === member)?.origin;
  if (!origin) return [];
  const holders = new Set([makeId(path, name), ...returnedBy].flatMap((id) => usersOf(id)));
  return usersOf(origin).filter((user) => holders.has(user));
}
