// The paths in a config. It may come with a stranger's repository, so it may read and write only there.
import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { kindOfPath } from '../../support/files.ts';
import type { Violation } from '../../support/json-schema.ts';
import { findUpwards, slashPath, whyOffLimits } from '../../support/paths.ts';
import type { Config } from './config.ts';

const INPUT_KEYS = ['logo', 'css', 'guides', 'rationale'] as const;
const PATH_KEYS = [...INPUT_KEYS, 'out'] as const;

/** A config that was written on Windows has to work elsewhere too. */
function fromFolder(folder: string, path: string): string {
  return resolve(folder, path.replaceAll('\\', '/'));
}

export function faultInPaths(config: Config, folder: string, tree: string): Violation | undefined {
  function isOutside(path: string): boolean {
    // What does not exist yet, such as the output, would be made below the part that does.
    const existing = findUpwards(fromFolder(folder, path), '', existsSync);
    return existing === undefined || whyOffLimits(existing, tree) !== undefined;
  }

  const message = "leads outside the config's folder";
  const outside = PATH_KEYS.find((key) => config[key] !== undefined && isOutside(config[key]));
  if (outside) return { path: [outside], message };
  const target = config.targets?.findIndex(isOutside) ?? -1;
  if (target >= 0) return { path: ['targets', target], message };
  const missing = INPUT_KEYS.find((key) => config[key] !== undefined && !kindOfPath(fromFolder(folder, config[key])));
  return missing && { path: [missing], message: `names ${config[missing]}, which does not exist` };
}

/** A pattern of folders starts at the config's; an import path stays as it is. */
function fromWorkingFolder(folder: string, pattern: string): string {
  const isLocal = /^\.\.?([\\/]|$)/.test(pattern) || kindOfPath(join(folder, pattern.replace(/\/\.\.\.$/, '')));
  if (!isLocal || folder === process.cwd()) return pattern;
  const route = slashPath('.', fromFolder(folder, pattern));
  return isAbsolute(route) || route.split('/')[0] === '..' ? route : `./${route}`;
}

export function withResolvedPaths(config: Config, folder: string): Config {
  const resolved = { ...config };
  for (const key of PATH_KEYS) {
    if (config[key] !== undefined) resolved[key] = fromFolder(folder, config[key]);
  }
  for (const key of ['targets', 'exclude'] as const) {
    if (config[key]) resolved[key] = config[key].map((pattern) => fromWorkingFolder(folder, pattern));
  }
  return resolved;
}
