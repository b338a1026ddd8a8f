import type { ModelView } from '../model/view.ts';
import { Stopwatch } from '../publish/stopwatch.ts';
import { type OpenOptions, openModel } from './open.ts';

/** Opens a model, and takes the time of each stage from its first report of progress to the next stage's. */
export async function openTimed(options: OpenOptions): Promise<{ view: ModelView; stopwatch: Stopwatch }> {
  const stopwatch = new Stopwatch();
  let current = 'open';
  const view = await openModel({
    ...options,
    onProgress(stage, done, total): void {
      stopwatch.lap(current);
      current = stage;
      options.onProgress?.(stage, done, total);
    },
  });
  stopwatch.lap(current);
  return { view, stopwatch };
}
