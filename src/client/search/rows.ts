// The options of the result list. Each is a link, so that it can be opened in a new tab.
import { lookUpPreview } from '../hover-cards/lookup.ts';
import { element } from '../page/dom.ts';
import { siteRoot } from './page.ts';
import type { Passage } from './rank/passages.ts';
import type { Hit } from './rank/table.ts';

/** Rows that the next keystroke replaces should cost no request. */
const DETAIL_DELAY = 80;

const fillers = new WeakMap<Element, () => Promise<void>>();

const whenSeen = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) {
    if (!isIntersecting) continue;
    whenSeen.unobserve(target);
    setTimeout(() => target.isConnected && fillers.get(target)?.(), DETAIL_DELAY);
  }
});

export function forgetRows(): void {
  whenSeen.disconnect();
}

function row(
  href: string,
  kind: string,
  title: (Node | string)[],
  place: string,
  detail: HTMLElement,
): HTMLAnchorElement {
  return element(
    'a',
    { role: 'option', class: 'search-row', tabindex: '-1', href },
    element('span', { class: 'search-kind', 'data-kind': kind }, kind),
    element('span', { class: 'search-title' }, ...title),
    element('span', { class: 'search-place' }, place),
    detail,
  );
}

/** Under its name stands a symbol's first sentence, or its declaration if it has no doc or was found by that. */
export function nameRow({ pkg, name, kind, badges }: Hit, showDeclaration: boolean): HTMLElement {
  const full = name ? `${pkg.name}.${name}` : pkg.path;
  const wordStart = full.lastIndexOf(name ? '.' : '/') + 1;
  const title = element(
    'span',
    { class: 'search-name' },
    full.slice(0, wordStart),
    element('b', {}, full.slice(wordStart)),
  );
  const tags = badges.map((badge) => element('span', { class: badge === 'deprecated' ? 'tag warning' : 'tag' }, badge));
  const detail = element('span', { class: 'search-detail' }, !name && pkg.synopsis);
  const href = `${siteRoot}${pkg.url}/index.html${name && `#${encodeURIComponent(name)}`}`;
  const made = row(href, kind, [title, ...tags], name && pkg.path !== pkg.name ? pkg.path : '', detail);
  if (!name) return made;

  fillers.set(made, async () => {
    const [, declaration = '', synopsis = ''] = (await lookUpPreview(pkg.url, name)) ?? [];
    detail.replaceChildren(showDeclaration || !synopsis ? element('code', {}, declaration) : synopsis);
  });
  whenSeen.observe(made);
  return made;
}

export function passageRow({ page, pageTitle, anchor, title, excerpt }: Passage): HTMLAnchorElement {
  const words = excerpt.flatMap(({ text, isMatch }) => [isMatch ? element('mark', {}, text) : text, ' ']);
  const path = page.split('/').map(encodeURIComponent).join('/');
  const href = siteRoot + path + (anchor && `#${encodeURIComponent(anchor)}`);
  const detail = element('span', { class: 'search-detail search-excerpt' }, ...words);
  return row(href, 'text', [element('b', {}, title || pageTitle)], title && pageTitle, detail);
}

export function actionRow(label: string, action: () => void): HTMLElement {
  const made = element('div', { role: 'option', class: 'search-more' }, label);
  made.addEventListener('click', action);
  return made;
}
