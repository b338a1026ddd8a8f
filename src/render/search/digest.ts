import type { Package } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { EntriesBuilder } from './entries.ts';
import type { Badge, Entries, SignatureIndex, Traits } from './format.ts';
import { inheritedMembers, splitName } from './members.ts';
import { SignaturesBuilder } from './signatures.ts';

/** One package's share of the name index: a few long strings, which cost little to keep and to send to a worker. */
export interface SearchDigest {
  size: number;
  entries: Entries;
  signatures: SignatureIndex;
}

/** Authors write examples for what matters, so one counts as this many uses. */
const USES_PER_EXAMPLE = 3;

/** What a package hands down to its names, and a type to its members. */
interface Standing {
  badges: Badge[];
  weight: number;
}

export function searchDigest(pkg: Package): SearchDigest {
  const entries = new EntriesBuilder();
  const signatures = new SignaturesBuilder(pkg.path);
  const exampleUses = countExampleUses(pkg);
  const ofPackage = packageStanding(pkg);
  const ofTypes = new Map<string, Standing>();
  const declared = new Set(pkg.symbols?.map(({ name }) => name));
  entries.add('', '', ['package', ...ofPackage.badges], ofPackage.weight);

  for (const symbol of pkg.symbols ?? []) {
    const [owner, word] = splitName(symbol.name);
    const inherited = ofTypes.get(owner) ?? ofPackage;
    const badges = withBadge(inherited.badges, symbol.deprecated !== undefined && 'deprecated');
    const visibility = symbol.visibility !== 'exported' && symbol.visibility;
    const traits: Traits = [symbol.kind, ...withBadge(badges, visibility), ...(symbol.badges ?? [])];
    const ownWeight = weigh(usesOf(symbol) + (exampleUses.get(symbol.name) ?? 0));
    if (symbol.kind === 'func' || symbol.kind === 'method') signatures.add(entries.size, owner, symbol);
    entries.add(owner, word, traits, inherited.weight + ownWeight);
    if (symbol.kind !== 'type') continue;

    const ofType = { badges, weight: ofPackage.weight + (ownWeight >> 1) };
    ofTypes.set(word, ofType);
    for (const { kind, member } of inheritedMembers(symbol)) {
      if (declared.has(`${word}.${member.name}`)) continue;
      const memberBadges = withBadge(badges, member.deprecated !== undefined && 'deprecated');
      entries.add(word, member.name, [kind, ...withBadge(memberBadges, !!member.via && 'promoted')], ofType.weight);
    }
  }
  return { size: entries.size, entries: entries.finish(), signatures: signatures.finish() };
}

function packageStanding({ visibility, deprecated, importedBy, examples }: Package): Standing {
  const badges = withBadge(visibility === 'public' ? [] : [visibility], deprecated !== undefined && 'deprecated');
  return { badges, weight: weigh((importedBy?.length ?? 0) + (examples?.length ?? 0)) };
}

function withBadge(badges: Badge[], badge: Badge | false): Badge[] {
  return badge && !badges.includes(badge) ? [...badges, badge] : badges;
}

function usesOf({ acceptedBy, returnedBy, implementedBy }: ApiSymbol): number {
  return (acceptedBy?.length ?? 0) + (returnedBy?.length ?? 0) + (implementedBy?.length ?? 0);
}

function countExampleUses({ examples = [] }: Package): Map<string | undefined, number> {
  const uses = new Map<string | undefined, number>();
  for (const { symbol } of examples) uses.set(symbol, (uses.get(symbol) ?? 0) + USES_PER_EXAMPLE);
  return uses;
}

function weigh(uses: number): number {
  return Math.round(3 * Math.log2(1 + uses));
}
