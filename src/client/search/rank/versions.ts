// Orders the packages that are versions of one another, such as `semconv/v1.9.0` and `semconv/v1.26.0`.
import { groupBy } from '../../../support/collections.ts';

/** A version in an import path: `/v2`, `/v1.26.0`, `/v1beta2`, or gopkg.in's `.v3`. */
const VERSION = /[/.]v(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:(alpha|beta)(\d*))?(?=\/|$)/g;
const STAGES = ['alpha', 'beta', undefined];

/** Counts, for each path, the paths that differ from it only in having a newer version. */
export function agesOf(paths: string[]): number[] {
  const ages = new Map<string, number>();
  // The standard library's `math/rand/v2` does not retire `math/rand`.
  const familyOf = (path: string): string => (path.split('/')[0].includes('.') ? path.replace(VERSION, '') : path);
  for (const family of groupBy(paths, familyOf).values()) {
    const versions = family.map((path) => ({ path, numbers: numbersOf(path) }));
    versions.sort((a, b) => compareNumbers(b.numbers, a.numbers)).forEach(({ path }, age) => ages.set(path, age));
  }
  return paths.map((path) => ages.get(path)!);
}

function numbersOf(path: string): number[] {
  return [...path.matchAll(VERSION)].flatMap(([, major, minor, patch, stage, step]) =>
    [major, minor, patch, STAGES.indexOf(stage), step].map((part) => Number(part ?? 0)),
  );
}

function compareNumbers(a: number[], b: number[]): number {
  for (let i = 0; i < Math.min(a.length, b.length); i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
