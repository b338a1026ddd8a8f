import { watchLosses } from '../../build/strict.ts';
import { openModel } from '../../build/open.ts';
import { Stopwatch } from '../../support/stopwatch.ts';
import { checkValues } from '../../build/values.ts';
import { writeModel } from '../../model/write.ts';
import type { Context } from '../context.ts';
import { saveChunks } from '../save.ts';

export async function run({ options: asked, flags, reporter, print }: Context): Promise<number> {
  checkValues(asked);
  const { options, enforce } = watchLosses(asked);
  const stopwatch = new Stopwatch();
  const view = await openModel({ ...options, stopwatch });
  enforce();

  function* chunks(): Generator<string> {
    const total = view.outline.packages.length;
    let done = 0;
    for (const chunk of writeModel(view)) {
      yield chunk;
      // Progress would break into the model's text where both go to one terminal.
      if (flags.out || !process.stdout.isTTY) reporter.progress('model', Math.min(done++, total), total);
    }
    enforce();
  }

  if (flags.out && flags.out !== '-') {
    saveChunks(flags.out, chunks());
  } else {
    for (const chunk of chunks()) {
      if (!(await print(chunk))) break;
    }
  }
  stopwatch.lap('write');
  reporter.record(stopwatch.timings);
  return 0;
}
