// Finds functions by their parameter and result types, in any order.
import { type SignatureIndex, unpack } from '../../../render/search/format.ts';
import type { Signature } from '../../../render/search/signatures.ts';
import { foldCase } from './match.ts';
import { TopHits, type Filters, type Results, Tier, traitScores, WEIGHT_OFFSET } from './ranking.ts';
import type { NameTable } from './table.ts';

/** What each difference from the query costs. An extra `error` among the results is free. */
const Difference = { looseType: 1, otherOrder: 1, extraType: 2 } as const;
/** The score of one difference. It outweighs being deprecated or a method, but not being internal. */
const PER_DIFFERENCE = 3 * Tier.demotion;
const PREDECLARED_ALIASES: Record<string, string> = { byte: 'uint8', rune: 'int32', any: 'interface{}' };
const ANY_TYPE = '_';

/** Returns one spelling for a type, whatever its case and spacing. Every type parameter becomes `$`. */
function normalise(type: string): string {
  return foldCase(type.replace(/\$\d+/g, '$'))
    .replace(/(?<![\p{L}\d_.])(?:byte|rune|any)(?![\p{L}\d_.])/gu, (alias) => PREDECLARED_ALIASES[alias])
    .replace(/\s+/g, '');
}

/** Normalises a type in a query, which may have import paths, and a lone capital for a type parameter. */
function normaliseQueryType(type: string): string {
  return normalise(type.replace(/(?:\w[\w.~-]*\/)+/g, '').replace(/(?<![\p{L}\d_.])[A-Z](?![\p{L}\d_.])/gu, '$'));
}

export class SignatureTable {
  readonly types: string[];
  readonly unqualifiedTypes: string[];
  readonly functions: Uint32Array;

  constructor({ types, functions }: SignatureIndex) {
    // Whole-text replacements are several times faster than one for each type.
    const oneLine = types.replaceAll('\n', '\0');
    this.types = normalise(oneLine).split('\0');
    this.unqualifiedTypes = normalise(oneLine.replace(/(?<![\p{L}\d_])[\p{L}\d_]+\.(?!\.)/gu, '')).split('\0');
    this.functions = unpack(functions);
  }
}

/** Returns how far each of the table's types is from one type of the query. */
function differencesFrom(typed: string, { types, unqualifiedTypes }: SignatureTable): Float32Array {
  const wanted = normaliseQueryType(typed);
  const differences = new Float32Array(types.length);
  if (wanted === ANY_TYPE) return differences;
  const bare = wanted.replace(/^\*/, '');
  const loose = [bare, `*${bare}`, `...${wanted}`, wanted.replace(/^\[\]/, '...')];
  const candidates = /[\p{L}\d_]\.(?!\.)/u.test(wanted) ? types : unqualifiedTypes;
  for (let i = 0; i < candidates.length; i++) {
    if (candidates[i] === wanted) continue;
    const isLoose = Math.abs(candidates[i].length - wanted.length) <= '...'.length && loose.includes(candidates[i]);
    differences[i] = isLoose ? Difference.looseType : Infinity;
  }
  return differences;
}

function hasAny(differences: Float32Array, numbers: Uint32Array, start: number, count: number): boolean {
  for (let at = start; at < start + count; at++) if (differences[numbers[at]] < Infinity) return true;
  return false;
}

/** Pairs each wanted type with one of the `count` types from `start` on, and returns the total difference. */
function matchList(wanted: Float32Array[], numbers: Uint32Array, start: number, count: number): number {
  if (wanted.length > count) return Infinity;
  // Most functions lack the first type, and are turned down before anything is allocated.
  if (wanted.length > 0 && !hasAny(wanted[0], numbers, start, count)) return Infinity;
  const taken: number[] = [];
  let total = (count - wanted.length) * Difference.extraType;
  for (const differences of wanted) {
    let [nearest, least] = [-1, Infinity];
    for (let at = start; at < start + count; at++) {
      if (differences[numbers[at]] < least && !taken.includes(at)) [nearest, least] = [at, differences[numbers[at]]];
    }
    if (nearest < 0) return Infinity;
    total += least + (nearest < (taken.at(-1) ?? 0) ? Difference.otherOrder : 0);
    taken.push(nearest);
  }
  return total;
}

export function searchSignatures(
  names: NameTable,
  signatures: SignatureTable,
  query: Signature,
  filters: Filters,
  limit: number,
): Results {
  const top = new TopHits(limit);
  if (query.parameters.length + query.results.length === 0) return top.results(names);
  const parameters = query.parameters.map((type) => differencesFrom(type, signatures));
  const results = query.results.map((type) => differencesFrom(type, signatures));
  const freeError = query.results.some((type) => normalise(type) === 'error') ? -1 : signatures.types.indexOf('error');
  const scope = names.packages.find(({ path }) => path === filters.packagePath);
  const traitScore = traitScores(names, filters);
  const numbers = signatures.functions;

  // The functions are in the order of their rows, and so of their packages.
  for (let at = 0, owner = 0; at < numbers.length;) {
    const row = numbers[at];
    const parametersAt = at + 2;
    const resultsAt = parametersAt + numbers[parametersAt - 1] + 1;
    at = resultsAt + numbers[resultsAt - 1];
    while (names.packages[owner + 1]?.firstRow <= row) owner++;
    if (scope && (row < scope.firstRow || row >= scope.firstRow + scope.size)) continue;
    const ofParameters = matchList(parameters, numbers, parametersAt, numbers[parametersAt - 1]);
    if (ofParameters === Infinity) continue;
    const resultCount = at - resultsAt - (at > resultsAt && numbers[at - 1] === freeError ? 1 : 0);
    const differences = ofParameters + matchList(results, numbers, resultsAt, resultCount);
    const score = differences * PER_DIFFERENCE + traitScore[names.trait[row]] + WEIGHT_OFFSET - names.weight[row];
    top.add(row, score, names.packages[owner].age);
  }
  return top.results(names);
}
