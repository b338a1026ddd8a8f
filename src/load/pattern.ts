// Targets and exclusions as the user writes them.
import { isAbsolute, resolve, sep } from 'node:path';
import { hasPathPrefix, isDirectory } from './paths.ts';

export interface Pattern {
  /** As it was written. */
  text: string;
  /** Whether it speaks of folders rather than import paths. */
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
  // A folder wins over an import path of the same spelling.
  const local = isExplicit || (text !== 'std' && fixed !== '' && isDirectory(resolve(from, fixed)));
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

/** `...` stands for any text, and `net/...` matches `net` too. */
function matcher(pattern: string): (path: string) => boolean {
  const [first, ...rest] = pattern.split('...');
  const last = rest.pop();
  if (last === undefined) return (path) => path === pattern;
  const matchesParent = pattern.endsWith('/...') ? matcher(pattern.slice(0, -'/...'.length)) : undefined;
  return (path) => {
    let at = path.startsWith(first) ? first.length : Infinity;
    for (const piece of rest) {
      const found = path.indexOf(piece, at);
      at = found < 0 || found < at ? Infinity : found + piece.length;
    }
    return (at <= path.length - last.length && path.endsWith(last)) || (matchesParent?.(path) ?? false);
  };
}
