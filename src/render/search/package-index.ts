// Builds one package's part of the name and signature indexes.
import type { Package } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { inheritedMembers, splitName } from '../plan/members.ts';
import { exampleAnchor } from '../plan/urls.ts';
import {
  type Badge,
  COPY,
  Dictionary,
  type NameColumns,
  pack,
  type SignatureIndex,
  type Traits,
  unpack,
} from './format.ts';
import { SignaturesBuilder } from './signatures.ts';

/** One package's part of the indexes: a few long strings, which are cheap to cache and to send between threads. */
export interface PackageIndex {
  size: number;
  names: NameColumns;
  signatures: SignatureIndex;
  packageNames: Package['packageNames'];
}

/** How many uses an example counts as. Authors write examples for what matters. */
const USES_PER_EXAMPLE = 3;

/** The badges and weight that names inherit from their package, and members from their type. */
interface Inherited {
  badges: Badge[];
  weight: number;
}

export function indexPackage(pkg: Package): PackageIndex {
  const names = new NameColumnsBuilder();
  const signatures = new SignaturesBuilder(pkg.path);
  const exampleUses = countExampleUses(pkg);
  const ofPackage = inheritedFromPackage(pkg);
  const ofTypes = new Map<string, Inherited>();
  const declared = new Set(pkg.symbols?.map(({ name }) => name));
  names.add('', '', ['package', ...ofPackage.badges], ofPackage.weight);

  for (const symbol of pkg.symbols ?? []) {
    const [owner, word] = splitName(symbol.name);
    const inherited = ofTypes.get(owner) ?? ofPackage;
    const badges = withBadge(inherited.badges, symbol.deprecated !== undefined && 'deprecated');
    const visibility = symbol.visibility !== 'exported' && symbol.visibility;
    const traits: Traits = [symbol.kind, ...withBadge(badges, visibility), ...(symbol.badges ?? [])];
    if (symbol.alias?.target?.endsWith(`#${word}`)) traits.push(COPY);
    const ownWeight = weightOf(usesOf(symbol) + (exampleUses.get(symbol.name) ?? 0));
    if (symbol.kind === 'func' || symbol.kind === 'method') signatures.add(names.size, owner, symbol);
    names.add(owner, word, traits, inherited.weight + ownWeight);
    if (symbol.kind !== 'type') continue;

    const ofType = { badges, weight: ofPackage.weight + (ownWeight >> 1) };
    ofTypes.set(word, ofType);
    for (const { kind, member } of inheritedMembers(symbol)) {
      if (declared.has(`${word}.${member.name}`)) continue;
      const memberBadges = withBadge(badges, member.deprecated !== undefined && 'deprecated');
      names.add(word, member.name, [kind, ...withBadge(memberBadges, member.via ? 'promoted' : COPY)], ofType.weight);
    }
  }
  for (const example of pkg.examples ?? []) {
    names.add(exampleAnchor(example), example.name, ['example', ...ofPackage.badges], ofPackage.weight);
  }
  return { size: names.size, names: names.finish(), signatures: signatures.finish(), packageNames: pkg.packageNames };
}

function inheritedFromPackage({ visibility, deprecated, importedBy, examples }: Package): Inherited {
  const badges = withBadge(visibility === 'public' ? [] : [visibility], deprecated !== undefined && 'deprecated');
  return { badges, weight: weightOf((importedBy?.length ?? 0) + (examples?.length ?? 0)) };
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

function weightOf(uses: number): number {
  return Math.round(3 * Math.log2(1 + uses));
}

export class NameColumnsBuilder {
  readonly #words = new Dictionary();
  readonly #traits = new Dictionary();
  readonly #word: number[] = [];
  readonly #owner: number[] = [];
  readonly #trait: number[] = [];
  readonly #weight: number[] = [];

  constructor() {
    this.#words.id('');
  }

  get size(): number {
    return this.#word.length;
  }

  add(owner: string, word: string, traits: Traits, weight: number): void {
    this.#owner.push(this.#words.id(owner));
    this.#word.push(this.#words.id(word));
    this.#trait.push(this.#traits.id(traits.join(' ')));
    this.#weight.push(weight);
  }

  append(part: NameColumns): void {
    const wordIds = part.words.split('\n').map((word) => this.#words.id(word));
    const traitIds = part.traits.map((traits) => this.#traits.id(traits.join(' ')));
    for (const id of unpack(part.owner)) this.#owner.push(wordIds[id]);
    for (const id of unpack(part.word)) this.#word.push(wordIds[id]);
    for (const id of unpack(part.trait)) this.#trait.push(traitIds[id]);
    for (const weight of unpack(part.weight)) this.#weight.push(weight);
  }

  finish(): NameColumns {
    return {
      words: this.#words.texts().join('\n'),
      traits: this.#traits.texts().map((text) => text.split(' ') as Traits),
      word: pack(this.#word),
      owner: pack(this.#owner),
      trait: pack(this.#trait),
      weight: pack(this.#weight),
    };
  }
}
