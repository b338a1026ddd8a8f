import { closeSync, openSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { openModel } from '../../build/open.ts';
import { watchLosses } from '../../build/strict.ts';
import { writeModel } from '../../model/write.ts';
import { writeAtomically } from '../../support/atomic-file.ts';
import { explainFileError } from '../../support/files.ts';
import { Stopwatch } from '../../support/stopwatch.ts';
import type { Context } from '../context.ts';

export async function run({ options: asked, flags, reporter, print }: Context): Promise<number> {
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

/** Replaces a file only once its new text is whole. */
function saveChunks(path: string, chunks: Iterable<string>): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe would replace it.
    if (existing && !existing.isFile()) return writeChunks(path, chunks);
    writeAtomically(existing ? realpathSync(path) : path, chunks);
  } catch (error) {
    throw explainFileError(error, `write ${path}`);
  }
}

function writeChunks(path: string, chunks: Iterable<string>): void {
  const file = openSync(path, 'w');
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}
