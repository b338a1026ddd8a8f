// What name search and signature search share: filters, the order of entries that match equally well, and the top few.
import type { Traits } from '../../../render/search/format.ts';
import type { Hit, NameTable } from './table.ts';

export interface Filters {
  /** Kinds and badges, all of which an entry must have. */
  traits: string[];
  /** Only this package's names. */
  packagePath?: string;
}

export interface Results {
  hits: Hit[];
  /** How many entries match, shown or not. */
  total: number;
}

/** A score is a sum of these steps, each of which outweighs all of those below it. The lowest score wins. */
export const Step = {
  cost: 2 ** 20,
  otherCase: 2 ** 18,
  vagueness: 2 ** 16,
  standing: 2 ** 13,
  depth: 2 ** 11,
} as const;

/** Below every step: the weight of an entry is taken off this, and the excess length of its name is added. */
export const UNUSED = 2 ** 10;

function standingOf(traits: Traits): number {
  const isHidden = traits.includes('internal') || traits.includes('command') || traits.includes('unexported');
  return (isHidden ? 4 : 0) + (traits.includes('deprecated') ? 2 : 0) + (traits.includes('reachable') ? 1 : 0);
}

function depthOf(traits: Traits): number {
  if (traits[0] === 'package') return 0;
  if (traits.includes('promoted')) return 3;
  return traits[0] === 'method' || traits[0] === 'field' ? 2 : 1;
}

/** The score that each set of traits adds. It is infinite for those that the filters leave out. */
export function traitScores(table: NameTable, filters: Filters): Float64Array {
  return Float64Array.from(table.traits, (traits) => {
    const passes = filters.traits.every((wanted) => (traits as string[]).includes(wanted));
    return passes ? standingOf(traits) * Step.standing + depthOf(traits) * Step.depth : Infinity;
  });
}

/** Keeps the best few of many entries. Of two with one score, the one offered first wins. */
export class Best {
  readonly #limit: number;
  readonly #kept: { entry: number; score: number }[] = [];
  #worst = Infinity;
  #total = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  offer(entry: number, score: number): void {
    if (score === Infinity) return;
    this.#total++;
    if (score >= this.#worst) return;
    const kept = this.#kept;
    kept.splice(kept.findLastIndex((other) => other.score <= score) + 1, 0, { entry, score });
    if (kept.length > this.#limit) kept.pop();
    if (kept.length === this.#limit) this.#worst = kept[kept.length - 1].score;
  }

  results(table: NameTable): Results {
    return { hits: this.#kept.map(({ entry }) => table.hit(entry)), total: this.#total };
  }
}
