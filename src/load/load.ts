// The load stage finds Go files the way the go command does, without running it. Its input is the user's targets,
// platforms and tags. Its output is a `Workspace`: the documented packages with the files that each platform builds,
// and `locate`, which finds any import on demand. One import path means one package for the whole run, a symbolic link
// never leads out of the documented tree, and nothing is downloaded. Of a Go file it parses only the header.
import { isAbsolute, resolve } from 'node:path';
import { type Warn, InputError } from '../support/errors.ts';
import { isWithin } from '../support/paths.ts';
import { parseConstraint } from './build/constraint.ts';
import { BuildContext } from './build/context.ts';
import { GoFileReader } from './go-file.ts';
import { createLocator } from './locate.ts';
import { describeModules } from './module-data.ts';
import type { BuildList } from './modules/build-list.ts';
import { Roots, STANDARD, UnreadModuleError, type Root } from './modules/roots.ts';
import { minorOf } from './modules/semver.ts';
import { parsePattern } from './pattern.ts';
import {
  defaultRelease,
  nearestSupported,
  parseRelease,
  findInStandard,
  requireStandard,
  standardSourceOf,
  standardVersion,
} from './release.ts';
import { selectPackages } from './select.ts';
import { requireFolder, TargetFinder } from './targets.ts';
import { readGoEnvironment } from './toolchain.ts';
import type { LoadOptions, StatCache, Workspace } from './workspace.ts';

/** The file reader behind each workspace, which the next load reuses. */
const readers = new WeakMap<Workspace, GoFileReader>();

export function loadWorkspace({ previous, statCache, ...given }: LoadOptions): Workspace {
  const options = normalizeOptions(given);
  requireFolder(options.directory, given.directory);
  for (const warning of options.checkout?.warnings ?? []) options.warn(warning);
  const roots = new Roots(readGoEnvironment(options.environment ?? process.env), options);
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

  const reader = readerFor(new BuildContext(options.platforms, options.tags, minor), previous, statCache);
  const packages = selectPackages(targets, reader, options);
  const used = new Set(packages.map(({ root }) => root));
  const documentedRoots = new Set(
    targets.flatMap(({ found }) => found.map(({ root }) => root)).filter((root) => used.has(root)),
  );
  const workspace: Workspace = {
    go: `1.${nearestSupported(minor)}`,
    platforms: reader.context.platforms,
    modules: describeModules([...documentedRoots], options),
    unreadModules: [...roots.unread],
    packages,
    standardSource: standard?.directory ?? standardSourceOf(minor, roots.environment),
    ...createLocator({ documented: packages, buildLists: finder.buildLists, roots, standard, reader }),
    buildKey: reader.context.key,
    platformsOf: (fileName, constraint) =>
      reader.context.platformsOf(fileName, constraint ? parseConstraint(constraint) : undefined),
  };
  readers.set(workspace, reader);
  return workspace;
}

/** Returns the stat cache to save, or undefined if a file was modified during the build. */
export function statCacheOf(workspace: Workspace): StatCache | undefined {
  const files = readers.get(workspace)!.statCacheEntries();
  return files && { buildKey: workspace.buildKey, files };
}

function normalizeOptions(given: LoadOptions): LoadOptions {
  const { checkout } = given;
  // Redirects a target to the ref's copy if it is absolute or starts outside the copy.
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

/** Picks the Go release. Standard library source gets the tags of its own release, even one with no index. */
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

function readerFor(context: BuildContext, previous?: Workspace, statCache?: StatCache): GoFileReader {
  const reader = previous && readers.get(previous);
  if (reader?.context.key === context.key) return reader;
  return new GoFileReader(context, statCache?.buildKey === context.key ? statCache.files : []);
}

/** Drops repeated warnings, which arise when targets overlap or modules share a go.work. */
function withoutRepeats(warn: Warn): Warn {
  const seen = new Set<string>();
  return (warning) => {
    const key = JSON.stringify(warning);
    if (!seen.has(key)) warn(warning);
    seen.add(key);
  };
}

/** Returns the targets that exist at a git ref, which may predate some. If none exists, it returns them all. */
export function existingTargets(options: LoadOptions): string[] {
  const exists = (target: string): boolean => {
    try {
      return loadWorkspace({ ...options, targets: [target], warn: () => {} }).packages.length > 0;
    } catch (error) {
      // A broken go.mod is no sign that the module is absent.
      if (error instanceof InputError) return error instanceof UnreadModuleError;
      throw error;
    }
  };
  const present = options.targets.length > 1 ? options.targets.filter(exists) : [];
  return present.length > 0 ? present : options.targets;
}
