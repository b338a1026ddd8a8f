// Ranking. A query and the unpacked index go in, and the best few rows come out; nothing in this folder uses the DOM.
// Each matching row gets a score, and the lowest wins. A name's score is a sum of tiers, most important first:
// - cost: how the text matches, from exact to a substring (match.ts)
// - otherCase: it matches only if case is ignored
// - vagueness: the query gives less than the whole import path
// - demotion: the name is internal, unexported, deprecated or only reachable
// - depth: packages, then their names, then members, then promoted members and copies, then examples
// - age: the newest of the packages that are versions of one another comes first
// Within a tier, much-used and short names win, then the earlier row. A signature's score has its differences from the
// query in place of the first three tiers. Full-text results are ranked apart, in passages.ts.
import { COPY, type Traits } from '../../../render/search/format.ts';
import { type Signature, splitSignature, splitTypes } from '../../../render/search/signatures.ts';
import type { Hit, NameTable } from './table.ts';

export interface Query {
  /** What was typed, without its filters. */
  text: string;
  /** The kinds and badges that `kind:func`, `badge:sealed` or `is:deprecated` ask for. */
  traits: string[];
  /** The types of a signature query, which is written `A, B -> C` or `func(A, B) C`. */
  signature?: Signature;
}

const FILTER = /(?<=^|\s)(?:kind|badge|is):(\S*)/gi;
const ARROW = /->|→/;

export function parseQuery(typed: string): Query {
  const traits = [...typed.matchAll(FILTER)].map((filter) => filter[1].toLowerCase()).filter(Boolean);
  const text = typed.replace(FILTER, '').normalize('NFC').trim();
  if (ARROW.test(text)) {
    const [parameters, results] = text.split(ARROW);
    return { text, traits, signature: { parameters: splitTypes(parameters), results: splitTypes(results) } };
  }
  return text.startsWith('func(') ? { text, traits, signature: splitSignature(text) } : { text, traits };
}

export interface Filters {
  /** The kinds and badges that a row must all have. */
  traits: string[];
  /** The package to search. Undefined for the whole site. */
  packagePath?: string;
}

export interface Results {
  hits: Hit[];
  /** How many rows match, shown or not. */
  total: number;
}

/** The unit of each tier. One unit outweighs everything in the tiers below it. */
export const Tier = {
  cost: 2 ** 21,
  otherCase: 2 ** 19,
  vagueness: 2 ** 17,
  demotion: 2 ** 14,
  depth: 2 ** 11,
} as const;

/** Added to every score, so that subtracting a row's weight never reaches into the tier above. */
export const WEIGHT_OFFSET = 2 ** 10;

function demotionOf(traits: Traits): number {
  const isHidden = traits.includes('internal') || traits.includes('command') || traits.includes('unexported');
  return (isHidden ? 4 : 0) + (traits.includes('deprecated') ? 2 : 0) + (traits.includes('reachable') ? 1 : 0);
}

function depthOf(traits: Traits): number {
  if (traits[0] === 'package') return 0;
  if (traits[0] === 'example') return 5;
  const isMember = traits[0] === 'method' || traits[0] === 'field';
  return (isMember ? 3 : 1) + Number(traits.includes('promoted') || traits.includes(COPY));
}

const MOST_AGES = 256;

/** Puts the tier of age into a score, below depth. The scores of a scan are 32-bit integers, which have no room for it. */
function withAge(score: number, age: number): number {
  const withinTier = score % Tier.depth;
  return (score - withinTier) * MOST_AGES + Math.min(age, MOST_AGES - 1) * Tier.depth + withinTier;
}

/** Returns the score that each set of traits adds: infinite for those that the filters exclude. */
export function traitScores(table: NameTable, filters: Filters): Float64Array {
  return Float64Array.from(table.traits, (traits) => {
    const passes = filters.traits.every((wanted) => (traits as string[]).includes(wanted));
    return passes ? demotionOf(traits) * Tier.demotion + depthOf(traits) * Tier.depth : Infinity;
  });
}

/** Keeps the rows with the lowest scores. Of two with one score, the one added first wins. */
export class TopHits {
  readonly #limit: number;
  readonly #kept: { row: number; score: number }[] = [];
  #worst = Infinity;
  #total = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(row: number, tiers: number, age: number): void {
    if (tiers === Infinity) return;
    this.#total++;
    const score = withAge(tiers, age);
    if (score >= this.#worst) return;
    const kept = this.#kept;
    kept.splice(kept.findLastIndex((other) => other.score <= score) + 1, 0, { row, score });
    if (kept.length > this.#limit) kept.pop();
    if (kept.length === this.#limit) this.#worst = kept[kept.length - 1].score;
  }

  results(table: NameTable): Results {
    return { hits: this.#kept.map(({ row }) => table.hit(row)), total: this.#total };
  }
}
