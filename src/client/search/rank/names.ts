// Finds packages and symbols by name, as in `Do`, `Client.Do` or `net/http.Client`.
import { Cost, foldCase, letterBits, matchCost, mayMatch } from './match.ts';
import { TopHits, type Filters, type Results, Tier, traitScores, WEIGHT_OFFSET } from './ranking.ts';
import type { NameTable, TablePackage } from './table.ts';

/** The penalty for omitting a member's type: `http.Do` finds `http.Client.Do`, but after `http.Do…` names. */
const SKIPPED_OWNER = (Cost.prefix + 1) * Tier.cost;
/** The score limit for a query with spaces. It is more likely prose than a name, so only close matches count. */
const WORST_WITH_SPACES = (Cost.prefix + 1) * Tier.cost;
/** The small case penalty for a lower-case query: `len` finds the built-in first, but `reader` no internal type. */
const OTHER_CASE_THAN_LOWER = 100;
const PER_EXCESS_LETTER = 2;
const MAX_EXCESS_LETTERS = 100;

/** The score of a mismatch. Integers scan several times faster than floats, and three of these still fit in one. */
const NO_MATCH = 2 ** 28;

/** A score for each of the table's words, by its index. */
type Scores = Int32Array;

/** A part of a query, such as `Client` in `http.Client.Do`, against which identifiers are scored. */
class Term {
  readonly text: string;
  readonly folded: string;
  readonly #otherCase: number;

  constructor(text: string, isCaseSensitive: boolean) {
    this.text = text;
    this.folded = foldCase(text);
    this.#otherCase = isCaseSensitive ? Tier.otherCase : OTHER_CASE_THAN_LOWER;
  }

  score(word: string, folded = foldCase(word)): number {
    if (this.text === '') return 0;
    const cost = matchCost(word, folded, this.folded);
    if (cost === undefined) return NO_MATCH;
    const isOtherCase = cost <= Cost.prefix && !word.startsWith(this.text);
    const excess = cost === Cost.initials ? 0 : Math.min(Math.abs(word.length - this.text.length), MAX_EXCESS_LETTERS);
    return cost * Tier.cost + (isOtherCase ? this.#otherCase : 0) + excess * PER_EXCESS_LETTER;
  }

  /** Scores every word of the table. The result belongs to the cache, and must not be changed. */
  scoreWords(table: NameTable): Scores {
    return table.scoreCache.get(`${this.#otherCase} ${this.text}`, (scores) => this.#fill(scores, table));
  }

  #fill(scores: Scores, { words, foldedWords, wordBits }: NameTable): void {
    const { folded } = this;
    const bits = letterBits(folded);
    scores.fill(NO_MATCH);
    for (let i = 1; i < words.length; i++) {
      if (mayMatch(wordBits[i], bits, folded.length, foldedWords[i])) scores[i] = this.score(words[i], foldedWords[i]);
    }
  }

  /** Scores a package. Its whole import path is best; its name or the end of its path also matches. */
  scorePackage({ path, name }: TablePackage): number {
    if (this.text === '') return NO_MATCH;
    if (path === this.text) return 0;
    const depth = this.text.split('/').length;
    const ending = path.split('/').slice(-depth).join('/');
    return Tier.vagueness + Math.min(this.score(ending), depth === 1 ? this.score(name) : NO_MATCH);
  }
}

/** Keeps a score only if the match is close enough for a qualifier: exact, a prefix or a typo. */
function asQualifier(score: number): number {
  const cost = (score / Tier.cost) | 0;
  return cost <= Cost.prefix || cost === Cost.typo ? score : NO_MATCH;
}

/** One interpretation of a query as a dotted name. Before the last dot is a package, a type, or both. */
class Interpretation {
  readonly #wordScores: Scores;
  readonly #ownerScores: Scores | undefined;
  readonly #qualifier: Term | undefined;
  readonly #ownersPackage: Term | undefined;

  constructor(table: NameTable, text: string, isCaseSensitive: boolean) {
    const lastDot = text.lastIndexOf('.');
    const term = (start: number, end?: number): Term =>
      new Term(text.slice(start, end), isCaseSensitive || lastDot >= 0);
    this.#wordScores = term(lastDot + 1).scoreWords(table);
    if (lastDot <= 0) return;
    const dotBefore = text.lastIndexOf('.', lastDot - 1);
    this.#qualifier = term(0, lastDot);
    this.#ownerScores = term(dotBefore + 1, lastDot).scoreWords(table);
    if (dotBefore >= 0) this.#ownersPackage = term(0, dotBefore);
  }

  /** Lowers the `scores` of a package's rows where this interpretation fits them better. */
  improve(scores: Int32Array, pkg: TablePackage, { word, owner }: NameTable): void {
    const fit = (term: Term | undefined): number => (term ? asQualifier(term.scorePackage(pkg)) : Tier.vagueness);
    const [asPackage, beforeOwner] = [fit(this.#qualifier), fit(this.#ownersPackage)];
    const [wordScores, ownerScores] = [this.#wordScores, this.#ownerScores];
    for (let row = pkg.firstRow + 1, end = pkg.firstRow + pkg.size; row < end; row++) {
      const score = wordScores[word[row]];
      if (score === NO_MATCH) continue;
      const isQualifiedMember = ownerScores !== undefined && owner[row] !== 0;
      const qualifierScore = isQualifiedMember
        ? Math.min(asPackage + SKIPPED_OWNER, beforeOwner + asQualifier(ownerScores[owner[row]]))
        : asPackage;
      scores[row] = Math.min(scores[row], score + qualifierScore);
    }
  }
}

/** Reads `(*http.Client).Do()` and `net/http#Client.Do` as dotted names. */
function withoutDecoration(text: string): string {
  return text
    .replace(/[()*"]/g, '')
    .replace(/#(?=[^/#]*$)/, '.')
    .replace(/^\./, '')
    .trim();
}

function interpret(table: NameTable, text: string, isCaseSensitive: boolean): Interpretation[] {
  const words = text.split(/\s+/);
  // `http client do` may be `http.Client.Do`, and `read all` may be `ReadAll`.
  const spellings = words.length > 1 ? [words.join('.'), words.join('')] : [text];
  return spellings.map((spelling) => new Interpretation(table, spelling, isCaseSensitive));
}

export function searchNames(table: NameTable, typed: string, filters: Filters, limit: number): Results {
  const text = withoutDecoration(typed);
  if (text === '' && typed !== '') return { hits: [], total: 0 };
  const isCaseSensitive = text !== text.toLowerCase();
  const interpretations = interpret(table, text, isCaseSensitive);
  const wholeText = new Term(text, isCaseSensitive);
  const worst = /\s/.test(text) ? WORST_WITH_SPACES : NO_MATCH;
  // A query without a name lists symbols in the page's order, so their weight is ignored.
  const weightFactor = text === '' || text.endsWith('.') ? 0 : 1;
  const traitScore = traitScores(table, filters);
  const top = new TopHits(limit);
  const scores = table.rowScores.fill(NO_MATCH);
  for (const pkg of table.packages) {
    if (filters.packagePath === undefined) scores[pkg.firstRow] = text ? wholeText.scorePackage(pkg) : 0;
    else if (filters.packagePath !== pkg.path) continue;
    for (const interpretation of interpretations) interpretation.improve(scores, pkg, table);
  }
  collectHits(top, table, worst, traitScore, weightFactor);
  return top.results(table);
}

/** Adds every matching row to `top`. It is a separate function so that the JIT compiler optimises it early. */
function collectHits(
  top: TopHits,
  table: NameTable,
  worst: number,
  traitScore: Float64Array,
  weightFactor: number,
): void {
  const { rowScores: scores, trait, weight } = table;
  for (const { firstRow, size, age } of table.packages) {
    for (let row = firstRow, end = firstRow + size; row < end; row++) {
      if (scores[row] >= worst) continue;
      top.add(row, scores[row] + traitScore[trait[row]] + WEIGHT_OFFSET - weight[row] * weightFactor, age);
    }
  }
}
