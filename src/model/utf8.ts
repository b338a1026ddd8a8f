// Text as UTF-8, in a buffer that the next use overwrites. On Node 20 that is over ten times quicker than making a new
// one, and a build encodes every byte that it hashes or writes.

const encoder = new TextEncoder();
/** Each call of the encoder costs as much as a few thousand characters do. */
const BATCH_LENGTH = 8192;
let scratch = new Uint8Array(1 << 16);

/** Only the latest may be used. */
export class PassingBytes {
  length = 0;

  /** Gives the new length. */
  add(text: string): number {
    const longest = this.length + 3 * text.length;
    if (scratch.length < longest) {
      const larger = new Uint8Array(2 * longest);
      larger.set(this.bytes);
      scratch = larger;
    }
    return (this.length += encoder.encodeInto(text, scratch.subarray(this.length)).written);
  }

  get bytes(): Uint8Array {
    return scratch.subarray(0, this.length);
  }
}

export function passingBytes(content: string | string[] | Uint8Array): Uint8Array {
  if (content instanceof Uint8Array) return content;
  const written = new PassingBytes();
  let batch = '';
  for (const piece of typeof content === 'string' ? [content] : content) {
    if (batch && batch.length + piece.length > BATCH_LENGTH) {
      written.add(batch);
      batch = '';
    }
    batch += piece;
  }
  written.add(batch);
  return written.bytes;
}
