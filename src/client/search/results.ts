// The list of search results and its options. Each result is a link, so that it can be opened in a new tab.
import { isPackageBadge } from '../../render/plan/badges.ts';
import { element, siteRoot } from '../dom.ts';
import { lookUpHoverCard } from '../hover-cards/lookup.ts';
import type { Passage } from './rank/passages.ts';
import type { Hit } from './rank/table.ts';

/** The list of a combobox. The focus stays in the input, which names the chosen option. */
export class Listbox {
  readonly root = element('div', { role: 'listbox', id: '-results', class: 'search-results', 'aria-label': 'Results' });
  readonly #input: HTMLInputElement;
  #options: HTMLElement[] = [];
  #chosen = 0;

  constructor(input: HTMLInputElement) {
    this.#input = input;
    input.setAttribute('aria-controls', this.root.id);
    this.root.addEventListener('mousedown', (event) => event.preventDefault());
    this.root.addEventListener('mousemove', ({ target }) => {
      const index = this.#options.findIndex((option) => option.contains(target as Node));
      if (index >= 0) this.#choose(index);
    });
    this.clear();
  }

  get chosen(): HTMLElement | undefined {
    return this.#options[this.#chosen];
  }

  linksTo(url: string): boolean {
    return this.#options.some((option) => option instanceof HTMLAnchorElement && option.href === url);
  }

  clear(): void {
    this.root.replaceChildren();
    this.#options = [];
    this.#choose(0);
  }

  addGroup(label: string, options: HTMLElement[]): void {
    if (options.length === 0) return;
    for (const option of options) option.id = `-result-${this.#options.push(option)}`;
    const title = element('div', { class: 'search-group', 'aria-hidden': 'true' }, label);
    this.root.append(element('div', { role: 'group', 'aria-label': label }, title, ...options));
    this.#choose(this.#chosen);
  }

  /** Moves the choice by `steps`, wrapping at either end. */
  move(steps: number): void {
    if (this.#options.length === 0) return;
    this.#choose((this.#chosen + steps + this.#options.length) % this.#options.length);
    if (this.#chosen === 0) this.root.scrollTop = 0;
    this.chosen?.scrollIntoView({ block: 'nearest' });
  }

  #choose(index: number): void {
    this.chosen?.removeAttribute('aria-selected');
    this.#chosen = index;
    this.chosen?.setAttribute('aria-selected', 'true');
    this.root.hidden = !this.chosen;
    this.#input.setAttribute('aria-expanded', String(!!this.chosen));
    if (this.chosen) this.#input.setAttribute('aria-activedescendant', this.chosen.id);
    else this.#input.removeAttribute('aria-activedescendant');
  }
}

/** The wait before a visible option loads its detail, so that one which the next keystroke replaces loads none. */
const DETAIL_DELAY = 80;

const detailLoaders = new WeakMap<Element, () => Promise<void>>();

const visibilityObserver = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) {
    if (!isIntersecting) continue;
    visibilityObserver.unobserve(target);
    setTimeout(() => target.isConnected && detailLoaders.get(target)?.(), DETAIL_DELAY);
  }
});

export function cancelDetailLoads(): void {
  visibilityObserver.disconnect();
}

function resultLink(
  href: string,
  kind: string,
  title: (Node | string)[],
  origin: string,
  detail: HTMLElement,
): HTMLAnchorElement {
  return element(
    'a',
    { role: 'option', class: 'search-row', tabindex: '-1', href },
    element('span', { class: 'search-kind', 'data-kind': kind }, kind),
    element('span', { class: 'search-title' }, ...title),
    element('span', { class: 'search-place' }, origin),
    detail,
  );
}

/** Makes a name's option. Its detail is the first sentence, or the declaration on request or for lack of a doc. */
export function nameOption({ pkg, name, anchor, kind, badges }: Hit, showDeclaration: boolean): HTMLElement {
  const full = name ? `${pkg.name}.${name}` : pkg.path;
  const wordStart = full.lastIndexOf(name ? '.' : '/') + 1;
  const title = element(
    'span',
    { class: 'search-name' },
    full.slice(0, wordStart),
    element('b', {}, full.slice(wordStart)),
  );
  const tags = badges
    .filter((badge) => !isPackageBadge(badge))
    .map((badge) => element('span', { class: badge === 'deprecated' ? 'tag warning' : 'tag' }, badge));
  const detail = element('span', { class: 'search-detail' }, !name && pkg.synopsis);
  const href = `${siteRoot}${pkg.url && `${pkg.url}/`}index.html${name && `#${encodeURIComponent(anchor)}`}`;
  const option = resultLink(href, kind, [title, ...tags], name && pkg.path !== pkg.name ? pkg.path : '', detail);
  if (!name || kind === 'example') return option;

  detailLoaders.set(option, async () => {
    const [, declaration = '', synopsis = ''] = (await lookUpHoverCard(pkg.url, name)) ?? [];
    detail.replaceChildren(showDeclaration || !synopsis ? element('code', {}, declaration) : synopsis);
  });
  visibilityObserver.observe(option);
  return option;
}

export function passageOption({ page, pageTitle, anchor, title, excerpt }: Passage): HTMLAnchorElement {
  const words = excerpt.flatMap(({ text, isMatch }) => [isMatch ? element('mark', {}, text) : text, ' ']);
  const path = page.split('/').map(encodeURIComponent).join('/');
  const href = siteRoot + path + (anchor && `#${encodeURIComponent(anchor)}`);
  const detail = element('span', { class: 'search-detail search-excerpt' }, ...words);
  return resultLink(href, 'text', [element('b', {}, title || pageTitle)], title && pageTitle, detail);
}

export function actionOption(label: string, action: () => void): HTMLElement {
  const option = element('div', { role: 'option', class: 'search-more' }, label);
  option.addEventListener('click', action);
  return option;
}
