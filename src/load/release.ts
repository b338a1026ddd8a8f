// Chooses the Go release for a run, and finds that release's standard library when it is documented itself.
import { dirname, join } from 'node:path';
import { InputError, type Warn } from '../support/errors.ts';
import { isDirectory } from '../support/paths.ts';
import { STANDARD, type Root, type Roots } from './modules/roots.ts';
import { minorOf } from './modules/semver.ts';
import { parsePattern, type Pattern } from './pattern.ts';
import { findInModule, type MatchedFolder } from './targets.ts';
import { installationAt, type GoEnvironment } from './toolchain.ts';

/** The releases for which an index of the standard library is shipped. */
const OLDEST_MINOR = 26;
const NEWEST_MINOR = 27;

export const nearestSupported = (minor: number): number => Math.min(Math.max(minor, OLDEST_MINOR), NEWEST_MINOR);

export function parseRelease(name: string): number {
  const minor = /^(go)?1\.\d+(\.\d+|[a-z]+\d+)?$/.test(name) ? minorOf(name) : undefined;
  if (minor !== undefined && minor === nearestSupported(minor)) return minor;
  throw new InputError(`Go release "${name}" is not supported: choose from 1.${OLDEST_MINOR} to 1.${NEWEST_MINOR}`);
}

/** The newest of the installed Go's release and those that go.mod and go.work ask for. */
export function defaultRelease(installed: string | undefined, asked: (string | undefined)[], warn: Warn): number {
  const needed = asked.reduce((newest, version) => Math.max(newest, minorOf(version) ?? 0), 0);
  if (needed > NEWEST_MINOR) {
    warn({
      message: `this code asks for Go 1.${needed}, and is read as 1.${NEWEST_MINOR}, the newest supported release`,
    });
  }
  return nearestSupported(Math.max(needed, minorOf(installed) ?? 0) || NEWEST_MINOR);
}

/** The `src` folder of an installed Go of a release. */
export function standardSourceOf(minor: number, environment: GoEnvironment): string | undefined {
  const installation = environment.installations().find(({ version }) => minorOf(version) === minor);
  return installation && join(installation.root, 'src');
}

export function requireStandard(minor: number, pattern: Pattern, roots: Roots): Root {
  const source = standardSourceOf(minor, roots.environment);
  if (source) return roots.at(source);
  const lead = pattern.text === STANDARD ? '' : 'there is no such folder, and ';
  throw new InputError(
    `${pattern.text}: ${lead}documenting the standard library needs the source of Go 1.${minor}; install it, or set GOROOT`,
  );
}

/** Returns the version of a standard library, such as `go1.26.3`. A checkout of Go's repository has none. */
export const standardVersion = (root: Root): string | undefined => installationAt(dirname(root.directory))?.version;

export function findInStandard(root: Root, pattern: Pattern, roots: Roots): MatchedFolder[] {
  if (pattern.text === STANDARD) return findInModule(root, parsePattern('...', root.directory), roots);
  if (!isDirectory(join(root.directory, pattern.base))) {
    throw new InputError(`${pattern.text}: there is no such folder, and no such package in the standard library`);
  }
  return findInModule(root, pattern, roots);
}
