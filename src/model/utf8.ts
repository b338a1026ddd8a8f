const encoder = new TextEncoder();
/** Each call of the encoder costs as much as a few thousand characters do. */
const BATCH_LENGTH = 8192;
let scratch = new Uint8Array(0);

/**
 * Text as UTF-8, in a buffer that the next call overwrites. On Node 20 that is over ten times quicker than making a
 * new one, and a build encodes every byte that it hashes or writes. `ends` is told where each piece ends.
 */
export function passingBytes(content: string | string[] | Uint8Array, ends?: number[]): Uint8Array {
  if (content instanceof Uint8Array) return content;
  const pieces = typeof content === 'string' ? [content] : content;
  const longest = 3 * pieces.reduce((length, piece) => length + piece.length, 0);
  if (scratch.length < longest) scratch = new Uint8Array(Math.ceil(1.5 * longest));
  let end = 0;
  let batch = '';
  const flush = (): void => {
    end += encoder.encodeInto(batch, scratch.subarray(end)).written;
    batch = '';
  };
  for (const piece of pieces) {
    if (batch.length + piece.length > BATCH_LENGTH) flush();
    batch += piece;
    if (!ends) continue;
    flush();
    ends.push(end);
  }
  flush();
  return scratch.subarray(0, end);
}
