import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { explainFileError } from '../library/files.ts';
import { makeFolder } from '../publish/output/make-folder.ts';

/** Replaces a file only once its new text is whole. */
export function saveChunks(path: string, chunks: Iterable<string>): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe would replace it.
    if (existing && !existing.isFile()) return writeChunks(path, chunks);
    const target = existing ? realpathSync(path) : path;
    const staged = `${target}.${process.pid}.tmp`;
    makeFolder(dirname(target));
    try {
      writeChunks(staged, chunks);
      renameSync(staged, target);
    } finally {
      rmSync(staged, { force: true });
    }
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
