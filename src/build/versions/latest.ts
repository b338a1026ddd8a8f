// Finds the latest release among a site's versions, and gives it the site's root if the owner asks.
import { prefixOf, versionOf } from '../../load/git/releases.ts';
import { compareVersions, isPrerelease, isShortVersion, isVersion } from '../../load/modules/semver.ts';
import type { VersionSettings } from '../../render/contract.ts';

type Version = VersionSettings['all'][number];

/** The name of a working tree that is at no tag. */
export const UNRELEASED = 'unreleased';

const isWorkingTree = ({ name, base }: Version): boolean => name === UNRELEASED && base === '';

/**
 * Adds what a version's pages say about the latest release. `versions.latest` is the repository's, if that is known. The
 * site may lack it, and then the highest that it has is called old. The result's `base` is the folder to render into.
 */
export function withLatest(
  versions: VersionSettings,
  latestAtRoot: boolean,
): { versions: VersionSettings; base: string } {
  const { all, current } = versions;
  const index = all.findIndex(({ name }) => name === current);
  const latest = newestTag(all);
  const isMoved = latestAtRoot && latest !== undefined;
  const placed = isMoved ? all.map((version) => ({ ...version, base: baseOf(version, latest, all) })) : all;
  const aliases = isMoved && all[index] === latest ? aliasesOf(latest, all) : undefined;
  const known = versions.latest === undefined ? undefined : { name: versions.latest };
  const newest = known && (!latest || isBefore(latest, known)) ? known : latest;
  const standing = standingOf(all[index], newest, all);
  return { versions: { ...versions, all: placed, latest: newest?.name, standing, aliases }, base: placed[index].base };
}

/**
 * The newest of the site's own tags. `latestReleases` ranks one module's releases, but `--versions` may name any tag.
 * A retracted one never counts, and a pre-release, a moving tag or one that is no version only for lack of better.
 */
function newestTag(all: Version[]): Version | undefined {
  const tags = all.filter((version) => !isWorkingTree(version) && !version.isRetracted);
  const numbered = tags.filter((tag) => isVersion(versionOf(tag)));
  const stable = numbered.filter((tag) => !isPrerelease(versionOf(tag)) && !isShortVersion(versionOf(tag)));
  const candidates = [stable, numbered, tags].find((list) => list.length > 0) ?? [];
  if (numbered.length === 0) return candidates[0];
  // The list is by date where tags are of several modules, and then the outermost module's tags speak for the site.
  const [outermost] = candidates.toSorted((a, b) => prefixOf(a).length - prefixOf(b).length);
  return candidates
    .filter((tag) => prefixOf(tag) === prefixOf(outermost))
    .sort((a, b) => compareVersions(versionOf(b), versionOf(a)))[0];
}

function standingOf(
  version: Version,
  latest: { name: string } | undefined,
  all: Version[],
): VersionSettings['standing'] {
  if (isWorkingTree(version)) return 'unreleased';
  if (!latest || version.name === latest.name) return undefined;
  const position = all.findIndex(({ name }) => name === latest.name);
  if (isBefore(version, latest) ?? (position >= 0 && all.indexOf(version) > position)) return 'old';
  return isPrerelease(versionOf(version)) ? 'prerelease' : undefined;
}

/** Compares two tags, if both are full versions of one module. A moving tag such as `v1.2` has only its place in the list. */
function isBefore(a: { name: string }, b: { name: string }): boolean | undefined {
  const areFull = [a, b].map(versionOf).every((number) => isVersion(number) && !isShortVersion(number));
  return areFull && prefixOf(a) === prefixOf(b) ? compareVersions(versionOf(a), versionOf(b)) < 0 : undefined;
}

/** The latest release takes the root, and the working tree, which had it, gets a folder like a tag's. */
function baseOf(version: Version, latest: Version, all: Version[]): string {
  return version === latest ? '' : version.base || freeBase(version.name, all);
}

/** The release keeps the address that it will have once it is old. A tag named `latest` keeps that name. */
function aliasesOf(latest: Version, all: Version[]): string[] {
  const isTaken = all.some(({ name }) => /^latest(\/|$)/i.test(name));
  return [latest.base || freeBase(latest.name, all), ...(isTaken ? [] : ['-/v/latest/'])];
}

/** A tag may hold characters that a folder may not, and two tags may differ only in case. */
export function freeBase(name: string, taken: { base: string }[]): string {
  const folder = name.replace(/[^\w.+/-]/g, '_');
  for (let attempt = 1; ; attempt++) {
    const base = `-/v/${folder}${attempt > 1 ? `~${attempt}` : ''}/`;
    if (!taken.some((version) => version.base.toLowerCase() === base.toLowerCase())) return base;
  }
}
