import { closeSync, openSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { writeAtomically } from '../support/atomic-file.ts';
import { explainFileError } from '../support/files.ts';

/** Replaces a file only once its new text is whole. */
export function saveChunks(path: string, chunks: Iterable<string>): void {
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
