/** A declaration is past one of the limits that keep a run's time and memory bounded. */
export class LimitError extends Error {
  override name = 'LimitError';
}

const MAX_DEPTH = 500;
let depth = 0;

/** Runs a step that follows one declaration to another, and refuses a chain that would overflow the stack. */
export function deeper<T>(step: () => T): T {
  if (depth >= MAX_DEPTH) throw new LimitError(`it depends on a chain of more than ${MAX_DEPTH} types or constants`);
  depth++;
  try {
    return step();
  } finally {
    depth--;
  }
}
