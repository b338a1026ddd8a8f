import { element } from '../page/dom.ts';

const TIPS: [example: string, meaning: string][] = [
  ['pkg.Type.Method', 'A name, qualified as far as you like'],
  ['NRWC', 'The initials of NewRequestWithContext'],
  ['string -> []byte', 'Functions, by what they take and give'],
  ['kind:type is:sealed', 'Only one kind, or one badge'],
];

/** What the box shows before anything is typed. */
export function tips(): HTMLElement {
  const rows = TIPS.flatMap(([example, meaning]) => [
    element('dt', {}, element('code', {}, example)),
    element('dd', {}, meaning),
  ]);
  return element('dl', {}, ...rows);
}

/** Why there is no full text here, and how to get it; empty where there is. */
export function fullTextAdvice(isIndexed: boolean): string {
  if (!isIndexed) return 'Names and signatures only: this site has no full-text index.';
  if (location.protocol !== 'file:') return '';
  return 'For full-text search, open this site over HTTP: run gosurface serve, or any file server in its folder.';
}
