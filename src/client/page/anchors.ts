import { anchorOf, delegate } from './dom.ts';
import { clearFilter } from './filter.ts';
import { partWith } from './parts.ts';

export function setUpAnchors(): void {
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
  openFoldsForPrinting();
}

/** Goes to the part that has the anchor, and opens whatever hides it. */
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
  for (let fold = target.closest('details'); fold; fold = fold.parentElement!.closest('details')) {
    isMoved ||= !fold.open;
    fold.open = true;
  }
  if (isMoved) target.scrollIntoView();
}

function openFoldsForPrinting(): void {
  let opened: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    opened = [...document.querySelectorAll<HTMLDetailsElement>('main details:not([open], .badge)')];
    for (const fold of opened) fold.open = true;
  });
  addEventListener('afterprint', () => {
    for (const fold of opened) fold.open = false;
  });
}
