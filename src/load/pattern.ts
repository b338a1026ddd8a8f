// Parses package patterns: the targets and exclusions that the user writes, such as `./...` or `net/http`.
import { isAbsolute, resolve, sep } from 'node:path';
import { hasPathPrefix, isDirectory, isFile } from '../support/paths.ts';

export interface Pattern {
  /** The pattern as the user wrote it. */
  text: string;
  /** Whether it matches folders rather than import paths. */
  local: boolean;
  /** Whether it has `...` in it. */
  wildcard: boolean;
  /** The folder or import path that every match is at or below. */
  base: string;
  matches(candidate: { path: string; directory: string }): boolean;
}

const slashed = (path: string): string => path.split(sep).join('/');

export function parsePattern(text: string, from: string): Pattern {
  const wildcard = text.includes('...');
  const fixed = wildcard ? slashed(text).slice(0, slashed(text).lastIndexOf('/', text.indexOf('...')) + 1) : text;
  const isExplicit = isAbsolute(text) || /^\.\.?(\/|$)/.test(slashed(text));
  // A folder wins over an import path of the same name.
  const local = isExplicit || (text !== 'std' && fixed !== '' && isOnDisk(resolve(from, fixed)));
  if (!local) {
    const test = matcher(text.replace(/\/$/, ''));
    return { text, local, wildcard, base: fixed.replace(/\/$/, ''), matches: ({ path }) => test(path) };
  }
  const base = resolve(from, fixed);
  const stem = slashed(base).replace(/\/$/, '');
  const test = matcher(`/${wildcard ? slashed(text).slice(fixed.length) : '...'}`);
  const matches = ({ directory }: { directory: string }): boolean =>
    hasPathPrefix(slashed(directory), stem) && test(slashed(directory).slice(stem.length));
  return { text, local, wildcard, base, matches };
}

/** Whether a target is on disk. A Go file counts, to give a helpful error; a binary named like a package does not. */
function isOnDisk(path: string): boolean {
  return isDirectory(path) || (/\.(go|mod|work)$/.test(path) && isFile(path));
}

/** Compiles a package pattern: `...` matches any text, and `net/...` matches `net` too. */
function matcher(pattern: string): (path: string) => boolean {
  const matchers = [pattern, pattern.replace(/\/\.\.\.$/, '')].map((variant) => wildcardMatcher(variant, '...'));
  return (path) => matchers.some((matches) => matches(path));
}

/** Compiles a pattern in which `wildcard` matches any text. Unlike a regular expression, it never backtracks. */
export function wildcardMatcher(pattern: string, wildcard: string): (text: string) => boolean {
  const [first, ...middle] = pattern.split(wildcard);
  const last = middle.pop();
  if (last === undefined) return (text) => text === pattern;
  return (text) => {
    if (!text.startsWith(first)) return false;
    let at = first.length;
    for (const piece of middle) {
      const found = text.indexOf(piece, at);
      if (found < 0) return false;
      at = found + piece.length;
    }
    return text.slice(at).endsWith(last);
  };
}
