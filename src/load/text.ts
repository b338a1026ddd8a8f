// Reads files and decodes them as text. Every encoding problem is detected here.
import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync, type Stats, statSync } from 'node:fs';
import { describeFailure, type Warn } from '../support/errors.ts';

export const MEGABYTE = 1024 * 1024;
const MAX_FILE_BYTES = 64 * MEGABYTE;

export type Text =
  | { text: string }
  /** `unreadable` is a sentence without the file's name. `salvaged` is a best guess at a wrongly encoded file. */
  | { unreadable: string; salvaged?: string };

/** A file's text, without a byte-order mark and with LF line ends. */
export function readText(path: string): Text {
  const bytes = readBytes(path);
  return Buffer.isBuffer(bytes) ? decode(bytes) : bytes;
}

/** Reads a regular file's bytes. `known` spares asking for its size again. */
export function readBytes(path: string, known?: Stats): Buffer | { unreadable: string } {
  try {
    const stats = known ?? statSync(path);
    // Reading a pipe or a device may never end.
    if (!stats.isFile()) return { unreadable: 'it is not a regular file' };
    if (stats.size > MAX_FILE_BYTES) {
      return { unreadable: `it is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB` };
    }
    return readFileSync(path);
  } catch (error) {
    return { unreadable: describeFailure(error) };
  }
}

/** Reads a file, falling back to a best guess if it is wrongly encoded. Any problem gets a warning. */
export function readLeniently(path: string, warn: Warn): string | undefined {
  const read = readText(path);
  if ('text' in read) return read.text;
  if (read.salvaged === undefined) warn({ file: path, message: `left out: ${read.unreadable}`, lossy: true });
  else warn({ file: path, message: read.unreadable });
  return read.salvaged;
}

export function decode(bytes: Buffer): Text {
  const wide = wideEncoding(bytes);
  if (wide === 'UTF-32') return { unreadable: 'it is encoded as UTF-32; save it as UTF-8' };
  if (wide) {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    if (wide === 'UTF-16BE') units.swap16();
    return { unreadable: 'it is encoded as UTF-16; save it as UTF-8', salvaged: normalize(units.toString('utf16le')) };
  }
  if (isAscii(bytes)) return { text: normalize(bytes.toString('latin1')) };
  const text = normalize(bytes.toString('utf8'));
  if (isUtf8(bytes)) return { text };
  return { unreadable: `it has invalid UTF-8 on line ${firstInvalidLine(bytes)}; save it as UTF-8`, salvaged: text };
}

function wideEncoding(bytes: Buffer): 'UTF-16LE' | 'UTF-16BE' | 'UTF-32' | undefined {
  if (bytes.length >= 4 && [0xfffe0000, 0x0000feff].includes(bytes.readUInt32BE())) return 'UTF-32';
  const [first, second, third, fourth] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters.
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'UTF-16BE';
  return undefined;
}

function normalize(text: string): string {
  const unmarked = text.startsWith('\uFEFF') ? text.slice(1) : text;
  if (!unmarked.includes('\r')) return unmarked;
  // A lone CR ends a line only in a file that has no other line ends.
  return unmarked.replaceAll(unmarked.includes('\n') ? '\r\n' : '\r', '\n');
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf('\n', start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}
