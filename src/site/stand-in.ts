// Keeps finished HTML out of Astro's response, which would encode and copy it several times.
import { ensure } from '../model/collections.ts';

/** What each render has set aside, by its `Astro.locals`. */
const setAside = new WeakMap<object, string[]>();
const STAND_IN = /<!--aside (\d+)-->/g;

export function standIn(locals: object, html: string): string {
  return `<!--aside ${ensure(setAside, locals, () => []).push(html) - 1}-->`;
}

export function withStandInsFilled(locals: object, page: string): string {
  return page.replace(STAND_IN, (_, index: string) => setAside.get(locals)![Number(index)]);
}
