// Pop-up menus, the sidebar, and the "On this page" outline.
import { anchorOf, delegate, element } from '../dom.ts';

const POPUPS = '.badge[open], .versions[open]';

/** Closes pop-ups, carries the anchor over to other versions, and scrolls the sidebar to the current page. */
export function setUpNavigation(): void {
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

/** Scrolls a link into view within its own column. The page does not move. */
function keepInView(link: HTMLElement): void {
  const column = link.closest('nav')!;
  const offset = link.getBoundingClientRect().top - column.getBoundingClientRect().top;
  if (offset < 40 || offset > column.clientHeight - 80) column.scrollTop += offset - column.clientHeight / 3;
}

/** The reader has passed a heading once it is this many pixels or fewer from the top of the window. */
const READING_LINE = 110;

interface OutlineItem {
  link: HTMLAnchorElement;
  heading: HTMLElement;
}

function itemsIn(list: ParentNode): OutlineItem[] {
  return [...list.querySelectorAll('a')].flatMap((link) => {
    const heading = document.getElementById(anchorOf(link.hash));
    return heading ? [{ link, heading }] : [];
  });
}

/** Finds the last item whose heading the reader has passed. */
function lastPassed(items: OutlineItem[]): OutlineItem | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].heading.getBoundingClientRect().top <= READING_LINE) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}

/** Makes the outline follow the scroll, and list the methods of the type in view. */
export function setUpOutline(): void {
  const outline = document.querySelector('.outline');
  if (!outline) return;
  const items = itemsIn(outline);
  const members = element('ul');
  let memberItems: OutlineItem[] = [];
  let owner: OutlineItem | undefined;
  let marked: HTMLElement | undefined;

  function showMembersOf(item: OutlineItem | undefined): void {
    owner = item;
    const headings = item?.heading
      .closest('.entry.type')
      ?.querySelectorAll<HTMLAnchorElement>(':scope > .entry > header > h4 > a');
    members.replaceChildren(
      ...[...(headings ?? [])].map(({ hash, text }) => element('li', {}, element('a', { href: hash }, text))),
    );
    memberItems = itemsIn(members);
    item?.link.after(members);
  }

  function update(): void {
    const isFiltered = document.querySelector('.filter [aria-pressed="true"]');
    const item = isFiltered ? undefined : lastPassed(items);
    if (item !== owner) showMembersOf(item);
    const link = (lastPassed(memberItems) ?? item)?.link;
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = link;
    link?.setAttribute('aria-current', 'location');
    if (link) keepInView(link);
  }

  addEventListener('scroll', update, { passive: true });
  update();
}
