// Measures how well the typed text matches one identifier.

/** The kinds of match, best first. The numbers are even, so that a match which omits a method's type fits between. */
export const Cost = {
  exact: 0,
  prefix: 2,
  initials: 4,
  innerWord: 6,
  typo: 8,
  abbreviation: 10,
  substring: 12,
} as const;

const SHORTEST_WITH_TYPO = 4;
const SHORTEST_SUBSTRING = 3;
const LONGEST_ABBREVIATION = 30;
const FIRST_CJK = 0x2e80;
const UNDERSCORE = '_'.charCodeAt(0);

/** Folds case letter by letter: `toLowerCase` alone spells a sigma by its place in the word. */
export function foldCase(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}

/** Returns a bit mask of the letters in a folded text. Letters share bits, so a mask can only rule matches out. */
export function letterBits(folded: string): number {
  let bits = 0;
  for (let i = 0; i < folded.length; i++) bits |= 1 << (folded.charCodeAt(i) & 31);
  return bits;
}

/** Rules out most words faster than `matchCost` can. Only a typo may have a letter that the word lacks. */
export function mayMatch(wordBits: number, typedBits: number, typedLength: number, word: string): boolean {
  const missing = typedBits & ~wordBits;
  if (missing === 0) return true;
  return (missing & (missing - 1)) === 0 && typedLength >= SHORTEST_WITH_TYPO && word.length <= typedLength + 1;
}

/** Returns the cost of the best kind of match, if any. `folded` is `word` with its case folded, as `typed` is. */
export function matchCost(word: string, folded: string, typed: string): number | undefined {
  const sameStart = folded.charCodeAt(0) === typed.charCodeAt(0);
  if (sameStart && folded.startsWith(typed)) return folded.length === typed.length ? Cost.exact : Cost.prefix;
  if (sameStart && hasInitials(word, folded, typed)) return Cost.initials;
  const first = typed.length > 1 || typed.charCodeAt(0) >= FIRST_CJK ? folded.indexOf(typed) : -1;
  for (let at = first; at >= 0; at = folded.indexOf(typed, at + 1)) {
    if (startsWord(word, folded, at)) return Cost.innerWord;
  }
  if (typed.length >= SHORTEST_WITH_TYPO && isOneEditAway(folded, typed)) return Cost.typo;
  if (sameStart && abbreviates(word, folded, typed)) return Cost.abbreviation;
  return first >= 0 && typed.length >= SHORTEST_SUBSTRING ? Cost.substring : undefined;
}

/** Reports whether a word starts at `at`: as in `New|HTTP|Client`, after an underscore, or at a CJK character. */
function startsWord(word: string, folded: string, at: number): boolean {
  if (word.charCodeAt(at - 1) === UNDERSCORE || word.charCodeAt(at) >= FIRST_CJK) return true;
  if (!isCapital(word, folded, at)) return false;
  if (!isCapital(word, folded, at - 1)) return true;
  return at + 1 < word.length && word.charCodeAt(at + 1) > UNDERSCORE && !isCapital(word, folded, at + 1);
}

function isCapital(word: string, folded: string, at: number): boolean {
  return at < word.length && word.charCodeAt(at) !== folded.charCodeAt(at);
}

function hasInitials(word: string, folded: string, typed: string): boolean {
  let matched = 1;
  for (let at = 1; at < word.length; at++) {
    if (startsWord(word, folded, at) && folded.charCodeAt(at) !== typed.charCodeAt(matched++)) return false;
  }
  return matched === typed.length;
}

/** Reports whether one letter is missing, added or wrong, or two neighbours are swapped. */
function isOneEditAway(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  const shorter = Math.min(a.length, b.length);
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  const differing = Math.max(a.length, b.length) - start - end;
  return (
    differing <= 1 ||
    (differing === 2 && a.length === b.length && a[start] === b[start + 1] && a[start + 1] === b[start])
  );
}

/** Whether `typed` joins the beginnings of the first few words: `newreqw` for `NewRequestWithContext`. */
function abbreviates(word: string, folded: string, typed: string): boolean {
  if (typed.length > LONGEST_ABBREVIATION) return false;
  // Bit n is set when n + 1 letters can be matched: up to the letter just read, or up to some letter of its word.
  let running = 1;
  let inWord = 1;
  for (let at = 1; at < word.length && inWord !== 0; at++) {
    const isStart = startsWord(word, folded, at);
    const ready = isStart ? inWord : running;
    running = 0;
    for (let n = 0; ready >> n !== 0; n++) {
      if ((ready >> n) & 1 && typed.charCodeAt(n + 1) === folded.charCodeAt(at)) running |= 2 << n;
    }
    if (running >> (typed.length - 1)) return true;
    inWord = isStart ? running : inWord | running;
  }
  return false;
}
