// Narrows a package's page to the symbols that have one badge.
import { element } from '../dom.ts';

/** What a filter may hide: all that is below the bar. What is above stays, so that the bar does not move. */
const FILTERED = '.entry, .filter ~ .index, .filter ~ .section, .section:has(> .filter) ~ .section';

let buttons: HTMLButtonElement[] = [];

export function setUpFilter(): void {
  const entriesByBadge = new Map<string, Set<Element>>();
  for (const badge of document.querySelectorAll<HTMLElement>('.entry [data-filter]')) {
    const name = badge.dataset.filter!;
    entriesByBadge.set(name, (entriesByBadge.get(name) ?? new Set()).add(badge.closest('.entry')!));
  }
  if (entriesByBadge.size === 0) return;
  buttons = [...entriesByBadge.keys()].sort().map((name) => {
    const entries = entriesByBadge.get(name)!;
    const button = element(
      'button',
      { type: 'button', class: 'tag', 'aria-pressed': 'false' },
      `${name} `,
      element('small', {}, String(entries.size)),
    );
    button.addEventListener('click', () => (button.ariaPressed === 'true' ? clearFilter() : showOnly(entries, button)));
    return button;
  });
  const bar = document.querySelector('.filter')!;
  bar.append(element('span', {}, 'Filter'), ...buttons);
}

export function clearFilter(): void {
  for (const button of buttons) button.ariaPressed = 'false';
  for (const part of document.querySelectorAll<HTMLElement>(FILTERED)) {
    part.hidden = false;
    part.classList.remove('context');
  }
}

/** Hides all symbols but `entries`. A type that contains a match keeps its heading, to show whose method that is. */
function showOnly(entries: Set<Element>, chosen: HTMLButtonElement): void {
  for (const button of buttons) button.ariaPressed = String(button === chosen);
  const ancestors = new Set<Element>();
  for (const entry of entries)
    for (let ancestor = entry.parentElement; ancestor; ancestor = ancestor.parentElement) ancestors.add(ancestor);
  for (const part of document.querySelectorAll<HTMLElement>(FILTERED)) {
    part.hidden = !entries.has(part) && !ancestors.has(part);
    part.classList.toggle('context', part.matches('.entry') && !entries.has(part));
  }
}
