import { KIND_LABELS } from '../../render/plan/kinds.ts';
import type { Traits } from '../../render/search/format.ts';
import { element } from '../page/dom.ts';
import type { Filters } from './rank/ranking.ts';

const KINDS = { package: 'Packages', ...KIND_LABELS };

/** The controls under the input. */
export class FilterBar {
  readonly root: HTMLElement;
  readonly #kind = element('select', { 'aria-label': 'Kind' }, new Option('Any kind', ''));
  readonly #badge = element('select', { 'aria-label': 'Badge' }, new Option('Any badge', ''));
  readonly #thisPackage = element('input', { type: 'checkbox' });
  readonly #packagePath: string | undefined;

  /** `packagePath` is the package that the page is about. */
  constructor(packagePath: string | undefined, onChange: () => void) {
    this.#packagePath = packagePath;
    for (const [kind, label] of Object.entries(KINDS)) this.#kind.add(new Option(label, kind));
    const scope = packagePath !== undefined && element('label', {}, this.#thisPackage, 'This package');
    this.root = element('div', { class: 'search-filters' }, this.#kind, this.#badge, scope);
    this.root.addEventListener('change', onChange);
  }

  /** Offers the badges that occur in the site. */
  offerBadges(traits: Traits[]): void {
    if (this.#badge.length > 1) return;
    const badges = new Set(traits.flatMap(([, ...rest]) => rest));
    for (const badge of [...badges].sort()) this.#badge.add(new Option(badge));
  }

  reset(thisPackage: boolean): void {
    this.#kind.value = this.#badge.value = '';
    this.#thisPackage.checked = thisPackage;
  }

  /** `typed` are the kinds and badges that the query names. */
  filters(typed: string[]): Filters {
    return {
      traits: [...typed, this.#kind.value, this.#badge.value].filter(Boolean),
      packagePath: this.#thisPackage.checked ? this.#packagePath : undefined,
    };
  }
}
