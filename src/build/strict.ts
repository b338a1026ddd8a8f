import type { ModelOptions } from './options.ts';

/** Some source could not be read, and `strict` was set. */
export class StrictError extends Error {
  override name = 'StrictError';
}

/** Returns options that count the warnings about unreadable source, and a check that throws if there were any and `strict` is set. */
export function watchLosses<Options extends ModelOptions>(given: Options): { options: Options; enforce(): void } {
  let losses = 0;
  const onWarning: ModelOptions['onWarning'] = (warning) => {
    if (warning.lossy) losses++;
    given.onWarning?.(warning);
  };
  return {
    options: { ...given, onWarning },
    enforce(): void {
      if (given.strict && losses > 0) throw new StrictError('some source could not be read, which strict mode forbids');
    },
  };
}
