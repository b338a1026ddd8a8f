// The strings that go into a tree. They decide how much memory a large module takes.

/** From this length on, V8's slice of a string is a view that keeps the whole string alive. */
const SHORTEST_VIEW = 13;
const WIDE_CHARACTER = /[\u0100-\uffff]/;

/** A copy of a piece of the source, which lets the rest be collected. */
export function detach(piece: string): string {
  return piece.length < SHORTEST_VIEW ? piece : ` ${piece}`.slice(1);
}

export function isWide(text: string): boolean {
  return WIDE_CHARACTER.test(text);
}

const scratch = Buffer.allocUnsafe(1 << 16);

/** One wide character in a file makes V8 spend two bytes on each character of every piece of it. This undoes that. */
export function narrow(piece: string): string {
  if (piece.length > scratch.length || isWide(piece)) return piece;
  return scratch.toString('latin1', 0, scratch.write(piece, 'latin1'));
}

const LONGEST_SHARED = 128;
const SLOTS = 1 << 15;
const recent: string[] = Array.from({ length: SLOTS }, () => '');

/** A token's text. The same few names come again and again, and get the same string while its slot is not taken. */
export function sharedSlice(text: string, start: number, end: number): string {
  if (end - start > LONGEST_SHARED) return detach(text.slice(start, end));
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
  const piece = text.slice(start, end);
  return recent[slot] === piece ? recent[slot] : (recent[slot] = detach(piece));
}
