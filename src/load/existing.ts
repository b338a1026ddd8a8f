import { InputError } from '../support/errors.ts';
import { loadWorkspace } from './load.ts';
import type { LoadOptions } from './workspace.ts';

/** The targets that a git ref has, since one may be younger than the ref. Where it has none, all of them. */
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
