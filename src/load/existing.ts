import { InputError } from '../support/errors.ts';
import { loadWorkspace } from './load.ts';
import type { LoadOptions } from './workspace.ts';

/** Returns the targets that exist at a git ref, which may predate some. If none exists, it returns them all. */
export function existingTargets(options: LoadOptions): string[] {
  const exists = (target: string): boolean => {
    try {
      return loadWorkspace({ ...options, targets: [target], warn: () => {} }).packages.length > 0;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const present = options.targets.length > 1 ? options.targets.filter(exists) : [];
  return present.length > 0 ? present : options.targets;
}
