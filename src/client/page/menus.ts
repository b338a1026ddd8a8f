import { delegate } from './dom.ts';

const POPUPS = '.badge[open], .versions[open]';

export function setUpMenus(): void {
  document.addEventListener('click', ({ target }) => {
    for (const popup of document.querySelectorAll<HTMLDetailsElement>(POPUPS)) {
      if (!popup.contains(target as Node)) popup.open = false;
    }
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    for (const popup of document.querySelectorAll<HTMLDetailsElement>(POPUPS)) {
      if (popup.contains(document.activeElement)) popup.querySelector('summary')!.focus();
      popup.open = false;
    }
  });
  delegate('click', 'nav[popover] a', (link) => link.closest<HTMLElement>(':popover-open')?.hidePopover());
  for (const type of ['pointerdown', 'focusin', 'click']) {
    delegate(type, 'a[data-keeps-place]', (link) => ((link as HTMLAnchorElement).hash = location.hash));
  }
  const current = document.querySelector<HTMLElement>('.side [aria-current]');
  if (current) keepInView(current);
}

/** Scrolls a link's own column, and never the page. */
export function keepInView(link: HTMLElement): void {
  const column = link.closest('nav')!;
  const offset = link.getBoundingClientRect().top - column.getBoundingClientRect().top;
  if (offset < 40 || offset > column.clientHeight - 80) column.scrollTop += offset - column.clientHeight / 3;
}
