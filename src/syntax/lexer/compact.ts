// Keeps syntax trees small by sharing and copying their strings, which decide how much memory a large module takes.
import type { Expr } from '../tree.ts';

/**
 * The length from which a V8 slice keeps its whole string alive: https://bugs.chromium.org/p/v8/issues/detail?id=2869
 */
const SHORTEST_VIEW = 13;
const WIDE_CHARACTER = /[\u0100-\uffff]/;
const scratch = Buffer.allocUnsafe(1 << 16);

/**
 * Copies a piece of the source, so that the rest can be collected. The copy has one byte a character if it can. V8 uses
 * two for every slice of a file that has a wide character, and then for all the JSON and HTML that the slice goes into.
 */
export function detach(piece: string): string {
  if (piece.length < SHORTEST_VIEW) return piece;
  if (piece.length > scratch.length || isWide(piece)) return ` ${piece}`.slice(1);
  return scratch.toString('latin1', 0, scratch.write(piece, 'latin1'));
}

export function isWide(text: string): boolean {
  return WIDE_CHARACTER.test(text);
}

const LONGEST_SHARED = 128;
const SLOTS = 1 << 15;
const PIECE_SLOTS = 1 << 10;
const recent = Array<string>(SLOTS).fill('');
const recentNames = Array<Expr & { kind: 'name' }>(SLOTS).fill({ kind: 'name', name: '' });

/** Returns a token's text, interned in a fixed-size cache, since the same few names recur. */
export function sharedSlice(text: string, start: number, end: number): string {
  if (end - start > LONGEST_SHARED) return detach(text.slice(start, end));
  const slot = slotOf(text, start, end);
  const piece = text.slice(start, end);
  return recent[slot] === piece ? recent[slot] : (recent[slot] = detach(piece));
}

/** Returns the node that refers to a name, interned like `sharedSlice`. Such nodes are a third of all nodes. */
export function sharedName(text: string, start: number, end: number): Expr {
  const slot = slotOf(text, start, end);
  if (recentNames[slot].name !== text.slice(start, end)) {
    recentNames[slot] = { kind: 'name', name: sharedSlice(text, start, end) };
  }
  return recentNames[slot];
}

/** A fixed-size cache of the nodes built from pieces of source, by their text. Callers must not modify them. */
export class RecentPieces<T> {
  readonly #texts = Array<string>(PIECE_SLOTS).fill('');
  readonly #values = Array<T | undefined>(PIECE_SLOTS).fill(undefined);

  /**
   * Returns a piece's cached value, or calls `make`. A piece with a block is never cached: its fields have positions.
   */
  of(text: string, start: number, end: number, make: () => T): T {
    const piece = text.slice(start, end);
    if (piece.length > LONGEST_SHARED || piece.includes('{')) return make();
    const slot = slotOf(text, start, end) & (PIECE_SLOTS - 1);
    if (this.#texts[slot] !== piece) {
      this.#values[slot] = make();
      this.#texts[slot] = detach(piece);
    }
    return this.#values[slot]!;
  }
}

function slotOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return (hash ^ (hash >>> 15)) & (SLOTS - 1);
}

/** Copies a list to drop the spare capacity that `push` leaves, which adds up over a million lists. */
export function trimCapacity<List extends unknown[]>(list: List): List {
  return list.slice() as List;
}
