// Keeps finished HTML out of Astro's response, which would encode and copy it several times.
import { ensure } from '../model/collections.ts';
import { passingBytes } from '../model/utf8.ts';

/** What each render has set aside, by its `Astro.locals`. */
const setAside = new WeakMap<object, string[]>();
const STAND_IN = /<!--aside (\d+)-->/;

export function standIn(locals: object, html: string): string {
  return `<!--aside ${ensure(setAside, locals, () => []).push(html) - 1}-->`;
}

/** Joined as bytes: one wide character in the frame would double the size of a string of the whole page. */
export function withStandInsFilled(locals: object, page: string): Uint8Array {
  const pieces = page.split(STAND_IN).map((piece, index) => (index % 2 ? setAside.get(locals)![Number(piece)] : piece));
  return passingBytes(pieces).slice();
}
