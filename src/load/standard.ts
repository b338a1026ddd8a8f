// The standard library's source, for when it is documented itself.
import { dirname, join } from 'node:path';
import { InputError } from '../support/errors.ts';
import { isDirectory } from '../support/paths.ts';
import { STANDARD, type Root, type Roots } from './modules/roots.ts';
import { minorOf } from './modules/semver.ts';
import { parsePattern, type Pattern } from './pattern.ts';
import { findInModule } from './targets.ts';
import { installationAt, type GoEnvironment } from './toolchain.ts';
import type { Found } from './walk.ts';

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

/** Such as `go1.26.3`. A checkout of Go's repository has none. */
export const standardVersion = (root: Root): string | undefined => installationAt(dirname(root.directory))?.version;

export function findInStandard(root: Root, pattern: Pattern, roots: Roots): Found[] {
  if (pattern.text === STANDARD) return findInModule(root, parsePattern('...', root.directory), roots);
  if (!isDirectory(join(root.directory, pattern.base))) {
    throw new InputError(`${pattern.text}: there is no such folder, and no such package in the standard library`);
  }
  return findInModule(root, pattern, roots);
}
