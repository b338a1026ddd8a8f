// Which Go release a run speaks for.
import { InputError, type Warn } from '../support/errors.ts';
import { minorOf } from './modules/semver.ts';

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
