// From targets to a workspace: the documented packages, read, and a way to find the rest.
import { isAbsolute, resolve } from 'node:path';
import type { Warn } from '../support/errors.ts';
import { isWithin } from '../support/paths.ts';
import { parseConstraint } from './build/constraint.ts';
import { BuildContext } from './build/context.ts';
import { GoFileReader } from './go-file.ts';
import { createLocator } from './locate.ts';
import { describeModules } from './module-data.ts';
import type { BuildList } from './modules/build-list.ts';
import { Roots, STANDARD, type Root } from './modules/roots.ts';
import { minorOf } from './modules/semver.ts';
import { parsePattern } from './pattern.ts';
import { defaultRelease, nearestSupported, parseRelease } from './release.ts';
import { selectPackages } from './select.ts';
import { findInStandard, requireStandard, standardSourceOf, standardVersion } from './standard.ts';
import { requireFolder, TargetFinder } from './targets.ts';
import { readGoEnvironment } from './toolchain.ts';
import type { LoadOptions, StatCache, Workspace } from './workspace.ts';

/** What each workspace has read, for the next load to use. */
const readers = new WeakMap<Workspace, GoFileReader>();

export function loadWorkspace({ previous, statCache: readings, ...given }: LoadOptions): Workspace {
  const options = settle(given);
  requireFolder(options.directory, given.directory);
  const roots = new Roots(readGoEnvironment(options.environment ?? process.env), options.warn, options.checkout);
  const finder = new TargetFinder(roots, options.directory);
  const patterns = options.targets.map((text) => parsePattern(text, options.directory));
  const outsideStandard = patterns.map((pattern) => finder.find(pattern));

  let standard = outsideStandard.flat().find((found) => found?.root.module.path === STANDARD)?.root;
  const minor = chooseRelease(options, roots, finder.buildLists, standard, outsideStandard.includes(undefined));
  const targets = patterns.map((pattern, index) => {
    const found = outsideStandard[index];
    if (found) return { pattern, found };
    standard ??= requireStandard(minor, pattern, roots);
    return { pattern, found: findInStandard(standard, pattern, roots) };
  });

  const reader = readerFor(new BuildContext(options.platforms, options.tags, minor), previous, readings);
  const packages = selectPackages(targets, reader, options);
  const used = new Set(packages.map(({ root }) => root));
  const documentedRoots = new Set(
    targets.flatMap(({ found }) => found.map(({ root }) => root)).filter((root) => used.has(root)),
  );
  const workspace: Workspace = {
    go: `1.${nearestSupported(minor)}`,
    platforms: reader.context.platforms,
    modules: describeModules([...documentedRoots], options),
    packages,
    standardSource: standard?.directory ?? standardSourceOf(minor, roots.environment),
    ...createLocator({ documented: packages, buildLists: finder.buildLists, standard, reader }),
    buildKey: reader.context.key,
    platformsOf: (fileName, constraint) =>
      reader.context.platformsOf(fileName, constraint ? parseConstraint(constraint) : undefined),
  };
  readers.set(workspace, reader);
  return workspace;
}

/** Nothing if a file changed under the workspace, so that what was made from it cannot be trusted later. */
export function statCacheOf(workspace: Workspace): StatCache | undefined {
  const files = readers.get(workspace)!.readings();
  return files && { buildKey: workspace.buildKey, files };
}

function settle(given: LoadOptions): LoadOptions {
  const { checkout } = given;
  // An absolute path, or one from outside the repository, would lead to the working tree and not to the ref's copy.
  const inCopy = (text: string): string =>
    checkout &&
    parsePattern(text, given.directory).local &&
    (isAbsolute(text) || !isWithin(checkout.root, given.directory))
      ? checkout.copied(resolve(given.directory, text))
      : text;
  return {
    ...given,
    directory: resolve(given.directory),
    targets: given.targets.length > 0 ? given.targets.map(inCopy) : ['.'],
    exclude: given.exclude.map(inCopy),
    warn: withoutRepeats(given.warn),
  };
}

/** The standard library's source is read with the tags of its own release, even one that has no index. */
function chooseRelease(
  options: LoadOptions,
  { environment }: Roots,
  buildLists: BuildList[],
  standardFolder: Root | undefined,
  needsStandard: boolean,
): number {
  if (options.go !== undefined) return parseRelease(options.go);
  const installed = environment.installed?.version;
  if (standardFolder) {
    const own = minorOf(standardVersion(standardFolder) ?? standardFolder.modFile.go);
    if (own !== undefined) return own;
  }
  const asked = buildLists.flatMap(({ mains, work }) => [work?.file.go, ...mains.map(({ modFile }) => modFile.go)]);
  const release = defaultRelease(installed, asked, options.warn);
  return needsStandard && !standardSourceOf(release, environment) ? (minorOf(installed) ?? release) : release;
}

function readerFor(context: BuildContext, previous?: Workspace, readings?: StatCache): GoFileReader {
  const reader = previous && readers.get(previous);
  if (reader?.context.key === context.key) return reader;
  return new GoFileReader(context, readings?.buildKey === context.key ? readings.files : []);
}

/** Targets may overlap, and modules may share a go.work. */
function withoutRepeats(warn: Warn): Warn {
  const seen = new Set<string>();
  return (warning) => {
    const key = JSON.stringify(warning);
    if (!seen.has(key)) warn(warning);
    seen.add(key);
  };
}
