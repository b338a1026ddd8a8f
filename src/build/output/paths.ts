import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { errorCode, InputError } from '../../support/errors.ts';
import { hashOf } from '../../support/hash.ts';

/** Starts the names of the manifest and of staging folders. */
export const OWN_PREFIX = '.gosurface';

// Windows reads a backslash as a separator, a colon as a drive or a stream, and drops a closing dot or space.
const BAD_SEGMENT = process.platform === 'win32' ? /^$|[\0\\:]|[. ]$/ : /^\.{0,2}$|\0/;

/** Whether a site's path stays inside the output folder, and out of `.git` and its like. */
export function isSafePath(path: string): boolean {
  const segments = path.split('/');
  if (path.startsWith(OWN_PREFIX) || (path.startsWith('.') && segments.length > 1)) return false;
  return !segments.some((segment) => BAD_SEGMENT.test(segment));
}

/** What is at a path, without following a link. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** The hash of a plain file's content. */
export function hashOfFile(path: string): string | undefined {
  try {
    return entryAt(path)?.isFile() ? hashOf(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** Turns the system's refusals, such as a full disk, into one clear line. */
export function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    throw new InputError(`cannot write ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? errorCode(error)}`);
  }
}
