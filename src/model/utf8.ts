const encoder = new TextEncoder();
let scratch = new Uint8Array(0);

/**
 * Text as UTF-8, in a buffer that the next call overwrites. On Node 20 that is over ten times quicker than making a
 * new one, and a build encodes every byte that it hashes or writes.
 */
export function passingBytes(content: string | string[] | Uint8Array): Uint8Array {
  if (content instanceof Uint8Array) return content;
  const pieces = typeof content === 'string' ? [content] : content;
  const longest = 3 * pieces.reduce((length, piece) => length + piece.length, 0);
  if (scratch.length < longest) scratch = new Uint8Array(Math.ceil(1.5 * longest));
  let end = 0;
  for (const piece of pieces) end += encoder.encodeInto(piece, scratch.subarray(end)).written;
  return scratch.subarray(0, end);
}
