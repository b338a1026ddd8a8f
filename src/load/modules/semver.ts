// The order of module versions and of Go releases.
import { compareText } from '../../support/collections.ts';

const VERSION = /^v(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

export const isVersion = (text: string): boolean => VERSION.test(text);
export const isPrerelease = (version: string): boolean => VERSION.exec(version)?.[4] !== undefined;

export const majorOf = (version: string): string => /^v\d+/.exec(version)?.[0] ?? '';

const NUMBER = String.raw`(0|[1-9]\d*)`;
const IDENTIFIER = String.raw`(${NUMBER}|\d*[A-Za-z-][\dA-Za-z-]*)`;
const CANONICAL = new RegExp(String.raw`^v${NUMBER}\.${NUMBER}\.${NUMBER}(-${IDENTIFIER}(\.${IDENTIFIER})*)?$`);
const PSEUDO_VERSION = /^v\d+\.(?:0\.0-|\d+\.\d+-(?:[^+]*\.)?0\.)\d{14}-([\dA-Za-z]+)$/;

/** Returns the start of the commit's id, if a version is one that the go command made up for an untagged commit. */
export const commitOfPseudoVersion = (version: string): string | undefined => PSEUDO_VERSION.exec(version)?.[1];

/** Whether the go command takes a tag of this name as a version: it is complete, and is no pseudo-version. */
export const isModuleVersion = (text: string): boolean => CANONICAL.test(text) && !PSEUDO_VERSION.test(text);

/** Splits a module path at its major version suffix: `/v2`, or `.v2` at gopkg.in. */
export function splitMajor(path: string): { prefix: string; major?: string } {
  const suffix = (path.startsWith('gopkg.in/') ? /\.(v\d+)(-unstable)?$/ : /\/(v[2-9]|v[1-9]\d+)$/).exec(path);
  return suffix ? { prefix: path.slice(0, suffix.index), major: suffix[1] } : { prefix: path };
}

/** Whether a version leaves out its last numbers, as `v1` and `v1.2` do. */
export const isShortVersion = (version: string): boolean => /^v\d+(\.\d+)?$/.test(version);

/** Expands a short version such as `v1.2`, which go.mod allows, to `v1.2.0`. */
export const canonicalVersion = (version: string): string =>
  isShortVersion(version) ? `${version}.0.0`.split('.', 3).join('.') : version;

/** Compares by semantic versioning. An invalid version sorts before every valid one. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [VERSION.exec(a), VERSION.exec(b)];
  if (!left || !right) return Number(Boolean(left)) - Number(Boolean(right));
  for (const part of [1, 2, 3]) {
    const order = compareNumerals(left[part] ?? '0', right[part] ?? '0');
    if (order) return order;
  }
  if (!left[4] || !right[4]) return Number(!left[4]) - Number(!right[4]);
  return comparePrereleases(left[4].split('.'), right[4].split('.'));
}

const compareNumerals = (a: string, b: string): number => a.length - b.length || compareText(a, b);

function comparePrereleases(left: string[], right: string[]): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const [a, b] = [left[index], right[index]];
    if (a === b) continue;
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber && bIsNumber) return compareNumerals(a, b);
    return Number(bIsNumber) - Number(aIsNumber) || compareText(a, b);
  }
  return left.length - right.length;
}

/** Returns a Go version's minor number: 26 for `1.26`, `go1.26.3` or `1.26rc1`. */
export function minorOf(goVersion: string | undefined): number | undefined {
  const digits = /^(?:go)?1\.(\d{1,3})(?!\d)/.exec(goVersion ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}
