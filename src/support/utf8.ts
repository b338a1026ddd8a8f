import { sum } from './collections.ts';

/**
 * Encodes a long text as UTF-8, piece by piece. As one string it would be copied several times over, and at two bytes a
 * character if any piece had a character beyond Latin-1. The result owns its buffer, which can go to another thread.
 */
export function encodePieces(pieces: Iterable<string>): Uint8Array<ArrayBuffer> {
  const chunks = Array.from(pieces, (piece) => Buffer.from(piece));
  const bytes = Buffer.allocUnsafeSlow(sum(chunks, ({ length }) => length));
  let offset = 0;
  for (const chunk of chunks) offset += chunk.copy(bytes, offset);
  return bytes;
}

/** An object as `JSON.stringify` writes it, in pieces. Each list among its values is cut every `itemsPerPiece` items. */
export function* jsonPieces(object: object, itemsPerPiece: number): Generator<string> {
  let separator = '';
  yield '{';
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    yield `${separator}${JSON.stringify(key)}:`;
    separator = ',';
    if (!Array.isArray(value) || value.length <= itemsPerPiece) {
      yield JSON.stringify(value);
      continue;
    }
    for (let start = 0; start < value.length; start += itemsPerPiece) {
      yield start === 0 ? '[' : ',';
      yield JSON.stringify(value.slice(start, start + itemsPerPiece)).slice(1, -1);
    }
    yield ']';
  }
  yield '}';
}
