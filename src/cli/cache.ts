import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { makeFolder } from '../support/atomic-file.ts';
import { attempt } from '../support/errors.ts';

/** Where each system expects a program's cache. */
export function cacheDirectory(env = process.env, system: string = process.platform): string {
  if (env.GOSURFACE_CACHE) return resolve(env.GOSURFACE_CACHE);
  if (system === 'win32') return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'gosurface');
  if (system === 'darwin') return join(homedir(), 'Library', 'Caches', 'gosurface');
  const chosen = env.XDG_CACHE_HOME;
  return join(chosen && isAbsolute(chosen) ? chosen : join(homedir(), '.cache'), 'gosurface');
}

/** A run does without a cache whose folder cannot be made. */
export function usableCacheDirectory(): string | undefined {
  return attempt(() => {
    const directory = cacheDirectory();
    makeFolder(directory);
    return directory;
  });
}
