// The layout of the module cache.
import { join } from 'node:path';
import { attempt } from '../../support/errors.ts';
import { isSafeImportPath, isWithin, slashPath } from '../../support/paths.ts';
import { readText } from '../text.ts';
import type { ModuleVersion } from './mod-file.ts';
import { isVersion } from './semver.ts';

/** Escapes capitals as the module cache does, for file systems that ignore case. */
const escape = (text: string): string => text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
const unescape = (text: string): string => text.replace(/!([a-z])/g, (_, letter: string) => letter.toUpperCase());

const isSafe = ({ path, version }: ModuleVersion): boolean => isSafeImportPath(path) && /^[\w.+-]+$/.test(version);

/** Whether the go command could download a module. Such a path and version are safe as a word of a command. */
export const isDownloadable = (module: ModuleVersion): boolean =>
  isSafe(module) && /^\w[\w.~/-]*$/.test(module.path) && isVersion(module.version);

export function cachedSource(cache: string, module: ModuleVersion): string | undefined {
  return isSafe(module) ? join(cache, escape(`${module.path}@${module.version}`)) : undefined;
}

/** Returns the path of a version's cached go.mod, which exists even if its source was never downloaded. */
export function cachedModFile(cache: string, module: ModuleVersion): string | undefined {
  return isSafe(module)
    ? join(cache, 'cache', 'download', escape(`${module.path}/@v/${module.version}.mod`))
    : undefined;
}

/** Returns the git repository that a version came from, and the module's folder in it, if the go command noted them. */
export function cachedOrigin(cache: string, module: ModuleVersion): { url: string; folder: string } | undefined {
  const modFile = cachedModFile(cache, module);
  const read = modFile === undefined ? undefined : readText(modFile.replace(/mod$/, 'info'));
  if (!read || !('text' in read)) return undefined;
  const origin = attempt(() => (JSON.parse(read.text) as { Origin?: Record<string, unknown> }).Origin);
  const { VCS, URL: url, Subdir: folder = '' } = origin ?? {};
  return VCS === 'git' && typeof url === 'string' && typeof folder === 'string' ? { url, folder } : undefined;
}

/** The module of which a folder is the cached copy. */
export function cachedModuleAt(cache: string, directory: string): ModuleVersion | undefined {
  const found = isWithin(cache, directory) && /^([^@]+)@(v[^/]+)$/.exec(unescape(slashPath(cache, directory)));
  return found ? { path: found[1], version: found[2] } : undefined;
}
