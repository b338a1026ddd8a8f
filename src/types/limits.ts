/** Thrown when a declaration exceeds one of the limits that bound a run's time and memory. */
export class LimitError extends Error {
  override name = 'LimitError';
}

const MAX_DEPTH = 500;
const MAX_STEPS = 200_000;
let depth = 0;
let steps = 0;

/** Runs a step from one declaration to another. Throws `LimitError` if the chain is too deep or too long. */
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

/** The error of each holder whose computation exceeded a limit, so that a long chain is walked only once. */
const failures = new WeakMap<object, LimitError>();

/** Computes `holder[key]` once. During the computation the field holds `placeholder`, which ends any cycle. */
export function memoizeWithCycleGuard<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  placeholder: Holder[Key],
  compute: () => Exclude<Holder[Key], undefined>,
): Exclude<Holder[Key], undefined> {
  const failure = failures.get(holder);
  if (failure) throw failure;
  const unset = holder[key];
  holder[key] = placeholder;
  try {
    return (holder[key] = withDepthLimit(compute));
  } catch (error) {
    holder[key] = unset;
    if (error instanceof LimitError) failures.set(holder, error);
    throw error;
  }
}
