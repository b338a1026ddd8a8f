// Reading the files that options name.
import { closeSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from './errors.ts';
import { statOf } from './paths.ts';

const CHUNK_BYTES = 1 << 20;

export function kindOfPath(path: string): 'folder' | 'file' | undefined {
  const stats = statOf(path);
  return stats && (stats.isDirectory() ? 'folder' : 'file');
}

/** Turns the system's refusal to do something into one clear line. Any other error is given back as it is. */
export function explainFileError(error: unknown, action: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_ENCODING_INVALID_ENCODED_DATA') return new InputError(`cannot ${action}: it is not UTF-8 text`);
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return cause ? new InputError(`cannot ${action}: ${cause}`) : error;
}

/** A file's text in pieces, without its byte-order mark. `name` stands for it in messages. */
export function* textChunks(path: string, name: string): Generator<string> {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    let length = readSync(file, buffer);
    const decoder = new TextDecoder(encodingOf(buffer.subarray(0, length)), { fatal: true });
    for (; length > 0; length = readSync(file, buffer)) {
      yield decoder.decode(buffer.subarray(0, length), { stream: true });
    }
    yield decoder.decode();
  } catch (error) {
    throw explainFileError(error, `read ${name}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Windows PowerShell's `>` saves UTF-16. JSON and CSS start with ASCII, so a zero byte marks it too. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

export function readWholeText(path: string, name: string): string {
  return [...textChunks(path, name)].join('');
}
