import { getOrCreate } from '../support/collections.ts';

const MAJOR_VERSION = /^v\d+$/;

/** Memoised guesses, since every file checks each of its imports for each qualifier. */
const guesses = new Map<string, readonly string[]>();

/** The names that a package at this path is likely to have, the likeliest first. */
export function likelyPackageNames(path: string): readonly string[] {
  return getOrCreate(guesses, path, () => guessNames(path));
}

function guessNames(path: string): string[] {
  const elements = path.split('/');
  const last = elements.at(-1)!;
  if (!MAJOR_VERSION.test(last) || elements.length === 1) return namesFor(last);
  // Go has no `/v1` suffix for modules, so there the element is the package's own.
  const beforeVersion = namesFor(elements.at(-2)!);
  return last === 'v1' ? [last, ...beforeVersion] : [...beforeVersion, last];
}

function namesFor(element: string): string[] {
  const bare = element.replace(/\.v\d+$/, '').replace(/^go-|[-.]go$/g, '');
  return [...new Set([bare.replaceAll(/[-.]/g, ''), bare.replaceAll(/[-.]/g, '_'), bare.split(/[-.]/)[0]])];
}
