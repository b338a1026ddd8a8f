// The paths in a config. It may come with a stranger's repository, so it may read and write only there.
import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { type Config, type Option, type OptionKey, OPTIONS } from '../../build/options.ts';
import { kindOfPath } from '../../support/files.ts';
import type { Violation } from '../../support/json-schema.ts';
import { findUpwards, slashPath, whyOffLimits } from '../../support/paths.ts';

function keysOf(...kinds: Option['path'][]): OptionKey[] {
  return OPTIONS.filter(([, { path }]) => kinds.includes(path)).map(([key]) => key);
}

/** Resolves a path of the config. Backslashes count as slashes, so that a config from Windows works elsewhere too. */
function fromFolder(folder: string, path: string): string {
  return resolve(folder, path.replaceAll('\\', '/'));
}

/** Finds a path that leads out of the folder `tree`, or an input that does not exist. */
export function violationInPaths(config: Config, folder: string, tree: string): Violation | undefined {
  function isOutside(path: string): boolean {
    // What does not exist yet, such as the output, would be made below the part that does.
    const existing = findUpwards(fromFolder(folder, path), '', existsSync);
    return existing === undefined || whyOffLimits(existing, tree) !== undefined;
  }

  const message = "leads outside the config's folder";
  const outside = keysOf('input', 'output').find((key) => typeof config[key] === 'string' && isOutside(config[key]));
  if (outside) return { path: [outside], message };
  const target = config.targets?.findIndex(isOutside) ?? -1;
  if (target >= 0) return { path: ['targets', target], message };
  const missing = keysOf('input').find(
    (key) => typeof config[key] === 'string' && !kindOfPath(fromFolder(folder, config[key])),
  );
  return missing && { path: [missing], message: `names ${config[missing]}, which does not exist` };
}

/** A pattern of folders starts at the config's; an import path stays as it is. */
function fromWorkingFolder(folder: string, pattern: string, workingFolder: string): string {
  const isLocal = /^\.\.?([\\/]|$)/.test(pattern) || kindOfPath(join(folder, pattern.replace(/\/\.\.\.$/, '')));
  if (!isLocal || folder === workingFolder) return pattern;
  const route = slashPath(workingFolder, fromFolder(folder, pattern));
  return isAbsolute(route) || route.split('/')[0] === '..' ? route : `./${route}`;
}

export function withResolvedPaths(config: Config, folder: string, workingFolder: string): Config {
  const resolved: Record<string, unknown> = { ...config };
  for (const key of keysOf('input', 'output')) {
    if (typeof config[key] === 'string') resolved[key] = fromFolder(folder, config[key]);
  }
  for (const key of keysOf('patterns')) {
    const patterns = config[key] as string[] | undefined;
    if (patterns) resolved[key] = patterns.map((pattern) => fromWorkingFolder(folder, pattern, workingFolder));
  }
  return resolved;
}
