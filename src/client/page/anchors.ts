// Takes the reader to the anchor in the address, wherever it is: on another page, in a fold or behind a filter.
import type { PartTable } from '../../render/plan/parts.ts';
import { anchorOf, delegate } from '../dom.ts';
import { clearFilter } from './filter.ts';

export function setUpAnchors(): void {
  const forward = document.querySelector<HTMLAnchorElement>('main > .lead > a[data-forward]');
  if (forward) return location.replace(forward.href + location.hash);
  followReadmeAnchor();
  addEventListener('hashchange', () => reveal(location.hash));
  reveal(location.hash);
  // A link to the anchor that is already in the address fires no hashchange.
  delegate('click', 'a[href^="#"]', (link) => {
    if ((link as HTMLAnchorElement).hash === location.hash) reveal(location.hash);
  });
  delegate('click', '.lines i', (number) => {
    const { scrollY } = window;
    location.replace(`#${number.parentElement!.id}`);
    scrollTo(0, scrollY);
  });
  openDetailsForPrinting();
}

/** pkg.go.dev shows a module's README on its top package's page. Here that page links to it, and passes its anchors on. */
function followReadmeAnchor(): void {
  const link = document.querySelector<HTMLAnchorElement>('a#section-readme');
  if (link && /^#(section-readme$|readme-)/.test(location.hash)) location.replace(new URL(location.hash, link.href));
}

/** Shows the element that `hash` names: goes to the part of the package that has it, and opens whatever hides it. */
function reveal(hash: string): void {
  const anchor = anchorOf(hash);
  const part = partWith(anchor);
  if (part) return location.replace(part + hash);
  const target = document.getElementById(anchor);
  if (!target) return;
  let isMoved = false;
  if (target.closest('[hidden]')) {
    clearFilter();
    isMoved = true;
  }
  for (let details = target.closest('details'); details; details = details.parentElement!.closest('details')) {
    isMoved ||= !details.open;
    details.open = true;
  }
  if (isMoved) target.scrollIntoView();
}

function openDetailsForPrinting(): void {
  let opened: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    opened = [...document.querySelectorAll<HTMLDetailsElement>('main details:not([open], .badge)')];
    for (const details of opened) details.open = true;
  });
  addEventListener('afterprint', () => {
    for (const details of opened) details.open = false;
  });
}

/** Returns the file name of the part that has an anchor. Only a split package's first page has the table. */
function partWith(anchor: string): string | undefined {
  const table = (window as { gosurfaceParts?: PartTable }).gosurfaceParts;
  const find = (name: string): string | undefined => table?.find(([, anchors]) => anchors.includes(name))?.[0];
  return find(anchor) ?? find(anchor.split('.')[0]);
}
