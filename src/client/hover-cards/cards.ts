// Hover cards show a symbol's declaration and first sentence while a link to it is hovered or focused. The link's URL
// names the symbol, and render/hover-cards writes the data. As WCAG 1.4.13 asks, Escape dismisses the card, and it
// stays while the pointer is on it.
import { SPAN_CLASSES } from '../../render/highlight/classes.ts';
import type { HoverCard } from '../../render/hover-cards/format.ts';
import { element, siteRoot } from '../dom.ts';
import { lookUpHoverCard } from './lookup.ts';

const SHOW_DELAY = 300;
const HIDE_DELAY = 200;
const GAP = 6;
/** Matches a package's page or one of its parts, with an anchor that could be a Go name. A host may have cut off `.html`. */
const SYMBOL_URL = /^(?!-\/)(?:([^?#]+)\/)?(?:index|part-\d+)(?:\.html)?#([\w.%]+)$/;
const KEYWORD = /\b(func|type|const|var|struct|interface|map|chan)\b/;

const card = element('div', { id: '-preview', class: 'preview', role: 'tooltip' });
/** The link that the card is shown for, or about to be. */
let current: HTMLAnchorElement | undefined;
let timer: number | undefined;

function schedule(action: () => unknown, delay: number): void {
  clearTimeout(timer);
  timer = window.setTimeout(action, delay);
}

function hide(): void {
  clearTimeout(timer);
  current?.removeAttribute('aria-describedby');
  current = undefined;
  card.remove();
}

function show(link: HTMLAnchorElement, [, declaration, synopsis]: HoverCard): void {
  const pieces = declaration
    .split(KEYWORD)
    .map((text, i) => (i % 2 ? element('span', { class: SPAN_CLASSES.keyword }, text) : text));
  card.replaceChildren(element('code', {}, ...pieces), element('p', {}, synopsis));
  document.body.append(card);
  link.setAttribute('aria-describedby', card.id);

  const { left, top, bottom } = link.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const fitsBelow = bottom + GAP + height < innerHeight || top < height + GAP;
  card.style.left = `${scrollX + Math.max(GAP, Math.min(left, document.documentElement.clientWidth - width - GAP))}px`;
  card.style.top = `${scrollY + (fitsBelow ? bottom + GAP : top - height - GAP)}px`;
}

function symbolOf(link: HTMLAnchorElement): [folderUrl: string, name: string] | undefined {
  const url = link.href.replace('/#', '/index.html#');
  const found = url.startsWith(siteRoot) && SYMBOL_URL.exec(url.slice(siteRoot.length));
  return found ? [found[1] ?? '', decodeURIComponent(found[2])] : undefined;
}

/** Reports whether a link is a symbol's own permalink, whose card would repeat what is beside it. */
function isBesideTarget(link: HTMLAnchorElement, name: string): boolean {
  return link.pathname === location.pathname && link.closest('[id]')?.id === name;
}

function onEnter(event: Event): void {
  const target = event.target as Element;
  if ((event as PointerEvent).pointerType === 'touch') return;
  const link = target.closest<HTMLAnchorElement>('main a[href]');
  if (link === current || card.contains(target)) {
    if (card.isConnected) clearTimeout(timer);
    return;
  }
  const symbol = link && symbolOf(link);
  if (!symbol || isBesideTarget(link, symbol[1])) return;
  hide();
  current = link;
  schedule(async () => {
    const content = await lookUpHoverCard(...symbol);
    if (content && current === link) show(link, content);
  }, SHOW_DELAY);
}

function onLeave(event: Event): void {
  const target = event.target as Element;
  if (!current?.contains(target) && !card.contains(target)) return;
  if (event.type === 'pointerout' && current?.matches(':focus-visible')) return;
  if (card.isConnected) schedule(hide, HIDE_DELAY);
  else hide();
}

export function setUpHoverCards(): void {
  document.addEventListener('pointerover', onEnter);
  document.addEventListener('focusin', onEnter);
  document.addEventListener('pointerout', onLeave);
  document.addEventListener('focusout', onLeave);
  document.addEventListener('click', ({ target }) => card.contains(target as Node) || hide());
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
}
