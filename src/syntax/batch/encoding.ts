import { passingBytes } from '../../model/utf8.ts';
import type { SourceFile } from '../tree.ts';

/** JSON reads back faster than a structured clone does, and its bytes pass between threads without a copy. */
export function encodeFiles(files: SourceFile[]): Uint8Array<ArrayBuffer> {
  return passingBytes(JSON.stringify(files)).slice();
}

export function decodeFiles(bytes: Uint8Array): SourceFile[] {
  return JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
}
