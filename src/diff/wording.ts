// Words types and values for messages.
import type { TypeTree } from '../model/type-text.ts';
import { withoutMajorVersion } from './paths.ts';

const ID_OR_PARAMETER = /"(?:[^"\\]|\\.)*"|(?<=^|\.\.\.|[\s()[\]{}*~])(?!\.\.\.)([^\s()[\]{},;*~]+)#|\$(\d+)/g;
const LONGEST_VALUE = 80;

/** Formats a type text with short package names. Names from the paths in `home` get no qualifier. */
export function shortText(text: string, home: string[]): string {
  return formatNames(text, (path) => (home.includes(path) ? '' : `${withoutMajorVersion(path).split('/').at(-1)}.`));
}

/** Words a change of type. Import paths are given in full only if they are the whole difference. */
export function fromTo(old: string, next: string, home: string[]): string {
  const alike = shortText(old, home) === shortText(next, home);
  const [before, after] = [old, next].map((text) =>
    alike ? formatNames(text, (path) => `${path}.`) : shortText(text, home),
  );
  return `from ${before} to ${after}`;
}

function formatNames(text: string, qualifier: (path: string) => string): string {
  return text.replace(ID_OR_PARAMETER, (whole, path: string | undefined, index: string | undefined) => {
    if (path !== undefined) return path === 'builtin' ? '' : qualifier(path);
    return index === undefined ? whole : `T${Number(index) + 1}`;
  });
}

export function typeParameterText(constraints: TypeTree[]): string {
  return constraints.length === 0
    ? 'none'
    : `[${constraints.map(({ text }, index) => `$${index} ${text}`).join(', ')}]`;
}

/** Words a change of value. Long values are cut to where they start to differ. */
export function valuesFromTo(old: string, next: string, quoted: boolean): string {
  let common = 0;
  while (common < old.length && old[common] === next[common]) common++;
  const start = common < LONGEST_VALUE ? 0 : common - LONGEST_VALUE / 4;
  const show = (value: string): string => {
    const end = start + LONGEST_VALUE;
    const piece = `${start > 0 ? '…' : ''}${value.slice(start, end)}${end < value.length ? '…' : ''}`;
    return quoted ? JSON.stringify(piece) : piece;
  };
  return `from ${show(old)} to ${show(next)}`;
}
