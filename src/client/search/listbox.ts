import { element } from '../page/dom.ts';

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

  leadsTo(url: string): boolean {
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

  /** Goes round at either end. */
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
