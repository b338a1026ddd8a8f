// Finds what a mistyped word was meant to be.
import { distance } from 'fastest-levenshtein';

const MOST_EDITS = 3;

function simplify(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, '');
}

/** Suggests a command, flag or key: ` Did you mean X?`, or nothing. It also knows shortened and shuffled words. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const typed = simplify(word);
  let nearest: string | undefined;
  let fewest = Math.min(MOST_EDITS, Math.ceil(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = simplify(candidate);
    const isCutShort = typed.length >= 3 && known.startsWith(typed);
    const isShuffled = known.length === typed.length && [...known].sort().join() === [...typed].sort().join();
    const edits = Math.min(distance(typed, known), isCutShort || isShuffled ? 1 : Infinity);
    if (edits < fewest) [nearest, fewest] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}

/** Ends a sentence about a name that was not found: `; did you mean X?`, or nothing. */
export function nearestHint(name: string, candidates: Iterable<string>, limit: number): string {
  const guess = nearest(name, candidates, limit);
  return guess === undefined || guess === name ? '' : `; did you mean ${guess}?`;
}

/** Finds the Go name with the fewest edits from `word`, whatever its case, if it has at most `limit`. */
export function nearest(word: string, candidates: Iterable<string>, limit = Infinity): string | undefined {
  const folded = word.toLowerCase();
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(folded, candidate.toLowerCase());
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}
