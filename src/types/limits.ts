/** A declaration is past one of the limits that keep a run's time and memory bounded. */
export class LimitError extends Error {
  override name = 'LimitError';
}

const MAX_DEPTH = 500;
const MAX_STEPS = 200_000;
let depth = 0;
let steps = 0;

/** Runs a step that follows one declaration to another, and refuses what would overflow the stack or never end. */
export function withDepthLimit<T>(step: () => T): T {
  if (depth >= MAX_DEPTH) throw new LimitError(`it depends on a chain of more than ${MAX_DEPTH} types or constants`);
  steps = depth === 0 ? 0 : steps + 1;
  if (steps > MAX_STEPS) throw new LimitError(`it takes more than ${MAX_STEPS} steps to expand`);
  depth++;
  try {
    return step();
  } finally {
    depth--;
  }
}

/** Whatever was waiting on a refused step is refused with it, so that a long chain is walked once. */
const refusals = new WeakMap<object, LimitError>();

/** Works out a field once. Any step that comes back round to ask for it finds `meanwhile`, which ends a cycle. */
export function memoizeWithCycleGuard<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  meanwhile: Holder[Key],
  find: () => Exclude<Holder[Key], undefined>,
): Exclude<Holder[Key], undefined> {
  const refusal = refusals.get(holder);
  if (refusal) throw refusal;
  const unset = holder[key];
  holder[key] = meanwhile;
  try {
    return (holder[key] = withDepthLimit(find));
  } catch (error) {
    holder[key] = unset;
    if (error instanceof LimitError) refusals.set(holder, error);
    throw error;
  }
}
