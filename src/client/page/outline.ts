// "On this page" follows the scroll, and lists the methods of the type in view.
import { anchorOf, element } from './dom.ts';
import { keepInView } from './menus.ts';

/** A heading above this many pixels from the top is the one being read. */
const READING_LINE = 110;

interface Stop {
  link: HTMLAnchorElement;
  heading: HTMLElement;
}

function stopsIn(list: ParentNode): Stop[] {
  return [...list.querySelectorAll('a')].flatMap((link) => {
    const heading = document.getElementById(anchorOf(link.hash));
    return heading ? [{ link, heading }] : [];
  });
}

/** The last stop that the reader has passed. */
function passed(stops: Stop[]): Stop | undefined {
  let [low, high] = [0, stops.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stops[middle].heading.getBoundingClientRect().top <= READING_LINE) low = middle + 1;
    else high = middle;
  }
  return stops[low - 1];
}

export function setUpOutline(): void {
  const outline = document.querySelector('.outline');
  if (!outline) return;
  const stops = stopsIn(outline);
  const members = element('ul');
  let memberStops: Stop[] = [];
  let owner: Stop | undefined;
  let marked: HTMLElement | undefined;

  function showMembersOf(stop: Stop | undefined): void {
    owner = stop;
    const headings = stop?.heading
      .closest('.entry.type')
      ?.querySelectorAll<HTMLAnchorElement>(':scope > .entry > header > h4 > a');
    members.replaceChildren(
      ...[...(headings ?? [])].map(({ hash, text }) => element('li', {}, element('a', { href: hash }, text))),
    );
    memberStops = stopsIn(members);
    stop?.link.after(members);
  }

  function update(): void {
    const isFiltered = document.querySelector('.filter [aria-pressed="true"]');
    const stop = isFiltered ? undefined : passed(stops);
    if (stop !== owner) showMembersOf(stop);
    const link = (passed(memberStops) ?? stop)?.link;
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = link;
    link?.setAttribute('aria-current', 'location');
    if (link) keepInView(link);
  }

  addEventListener('scroll', update, { passive: true });
  update();
}
