// The search dialog. Each keystroke queries the indexes (indexes.ts), ranks the matches (rank/) and lists them
// (results.ts): names or signatures first, then passages of the full text. Only the latest search may change the list.
import { KIND_LABELS } from '../../render/plan/kinds.ts';
import { element, searchButton } from '../dom.ts';
import { closeButton, modalDialog } from './dialogs.ts';
import { nameTable, searchProse, signatureTable } from './indexes.ts';
import { searchNames } from './rank/names.ts';
import { type Filters, parseQuery, type Query, type Results } from './rank/ranking.ts';
import { searchSignatures } from './rank/signatures.ts';
import type { NameTable } from './rank/table.ts';
import { actionOption, cancelDetailLoads, Listbox, nameOption, passageOption } from './results.ts';

/** How many names are shown above full-text results: few enough that those stay in view. */
const NAMES_ABOVE_PROSE = 6;
const NAMES_AT_A_TIME = 40;
const PASSAGES = 12;
const SHORTEST_PROSE_QUERY = 3;
const PROSE_DELAY = 150;
const KINDS = { package: 'Packages', ...KIND_LABELS, example: 'Examples' };
const TIPS: [example: string, meaning: string][] = [
  ['pkg.Type.Method', 'A name, qualified as far as you like'],
  ['NRWC', 'The initials of NewRequestWithContext'],
  ['string -> []byte', 'Functions, by what they take and give'],
  ['kind:type is:sealed', 'Only one kind, or one badge'],
];

function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function applyKey(text: string, key: string): string {
  if (key === 'Backspace') return text.slice(0, -1);
  return key === 'Enter' ? text : text + key;
}

export class SearchBox {
  readonly #input = element('input', {
    type: 'text',
    role: 'combobox',
    'aria-label': 'Search',
    'aria-autocomplete': 'list',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    maxlength: '400',
  });
  readonly #list = new Listbox(this.#input);
  readonly #filterBar = new FilterBar(searchButton?.dataset.package, () => this.#update());
  readonly #status = element('span', { role: 'status' });
  readonly #tips = tips();
  readonly #advice = fullTextAdvice(!!searchButton?.dataset.fullText);
  readonly #dialog: HTMLDialogElement;
  /** The number of the latest search, so that a slow answer to an older one is dropped. */
  #searchId = 0;
  #searching = Promise.resolve();

  constructor(showKeys: () => void) {
    const keys = element('button', { type: 'button' }, 'Keys');
    keys.addEventListener('click', showKeys);
    this.#input.placeholder = this.#advice ? 'Name or signature' : 'Name, signature or text';
    this.#dialog = modalDialog(
      'search-box',
      'Search',
      element('div', { class: 'search-head' }, this.#input, closeButton()),
      this.#filterBar.root,
      this.#tips,
      this.#list.root,
      element('div', { class: 'search-foot' }, this.#status, keys, this.#advice && element('p', {}, this.#advice)),
    );
    this.#input.addEventListener('input', () => this.#update());
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    this.#list.root.addEventListener('click', ({ target, ctrlKey, metaKey, shiftKey }) => {
      if ((target as Element).closest('a') && !ctrlKey && !metaKey && !shiftKey) this.#dialog.close();
    });
  }

  /** Opens the dialog, and replays `earlyKeys`, which were pressed before it had loaded. */
  open(thisPackage: boolean, earlyKeys: string[]): void {
    const typed = earlyKeys.reduce(applyKey, '');
    if (!this.#dialog.open) {
      this.#filterBar.reset(thisPackage);
      if (typed || thisPackage) this.#input.value = typed;
      this.#dialog.showModal();
      this.#update();
    }
    this.#input.focus();
    if (!typed) this.#input.select();
    if (earlyKeys.includes('Enter')) void this.#openChosen();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') this.#list.move(1);
    else if (event.key === 'ArrowUp') this.#list.move(-1);
    else if (event.key === 'Enter') void this.#openChosen();
    else return;
    event.preventDefault();
  }

  /** Follows the chosen result. If there is none yet, it waits for the running search. */
  async #openChosen(): Promise<void> {
    if (!this.#list.chosen) await this.#searching;
    if (this.#dialog.open) this.#list.chosen?.click();
  }

  #update(limit?: number): void {
    const searchId = ++this.#searchId;
    const isCurrent = (): boolean => searchId === this.#searchId;
    this.#list.root.ariaBusy = 'true';
    this.#searching = this.#search(isCurrent, limit)
      .catch(() => {
        if (isCurrent()) this.#status.textContent = 'A part of the search index could not be loaded.';
      })
      .finally(() => {
        if (isCurrent()) this.#list.root.ariaBusy = 'false';
      });
  }

  async #search(isCurrent: () => boolean, wanted: number | undefined): Promise<void> {
    const query = parseQuery(this.#input.value);
    const filters = this.#filterBar.filters(query.traits);
    const isFiltered = filters.traits.length > 0 || filters.packagePath !== undefined;
    const hasProse = !this.#advice && !isFiltered && !query.signature && query.text.length >= SHORTEST_PROSE_QUERY;
    const limit = wanted ?? (hasProse ? NAMES_ABOVE_PROSE : NAMES_AT_A_TIME);
    this.#tips.hidden = isFiltered || query.text !== '';
    this.#status.textContent = this.#tips.hidden ? 'Searching…' : '';
    this.#list.clear();
    cancelDetailLoads();

    const names = await nameTable();
    this.#filterBar.listBadges(names);
    if (!isCurrent() || !this.#tips.hidden) return;
    const results = await findNames(query, filters, limit);
    if (!isCurrent()) return;
    this.#showNames(results, !!query.signature);
    // After "Show more names", choose the first of the new results.
    if (wanted) this.#list.move(wanted - NAMES_AT_A_TIME);
    const found = results.total > 0 ? [count(results.total, 'name')] : [];
    if (!hasProse || found.length > 0) this.#status.textContent = found[0] ?? 'No results';
    if (!hasProse) return;

    await new Promise((resolve) => setTimeout(resolve, PROSE_DELAY));
    const passages = isCurrent() ? await searchProse(query.text, PASSAGES) : [];
    if (!isCurrent()) return;
    const options = passages.map(passageOption).filter((option) => !this.#list.linksTo(option.href));
    this.#list.addGroup('In the text', options);
    if (options.length > 0) found.push(count(options.length, 'passage'));
    this.#status.textContent = found.join(', ') || 'No results';
  }

  #showNames({ hits, total }: Results, bySignature: boolean): void {
    const options = hits.map((hit) => nameOption(hit, bySignature));
    if (total > hits.length)
      options.push(actionOption('Show more names', () => this.#update(hits.length + NAMES_AT_A_TIME)));
    this.#list.addGroup(bySignature ? 'Signatures' : 'Names', options);
  }
}

async function findNames({ text, signature }: Query, filters: Filters, limit: number): Promise<Results> {
  const names = await nameTable();
  if (!signature) return searchNames(names, text, filters, limit);
  return searchSignatures(names, await signatureTable(), signature, filters, limit);
}

/** The kind, badge and package filters under the input. */
class FilterBar {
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

  /** Fills the badge menu with the badges that occur in the site. */
  listBadges({ traits, hiddenBadges }: NameTable): void {
    if (this.#badge.length > 1) return;
    const badges = new Set(traits.flatMap(([, ...rest]) => rest));
    for (const badge of [...badges].sort()) if (!hiddenBadges.has(badge)) this.#badge.add(new Option(badge));
  }

  reset(thisPackage: boolean): void {
    this.#kind.value = this.#badge.value = '';
    this.#thisPackage.checked = thisPackage;
  }

  /** Returns the chosen filters together with `typed`, the kinds and badges that the query names. */
  filters(typed: string[]): Filters {
    return {
      traits: [...typed, this.#kind.value, this.#badge.value].filter(Boolean),
      packagePath: this.#thisPackage.checked ? this.#packagePath : undefined,
    };
  }
}

/** Makes the example queries that are shown before anything is typed. */
function tips(): HTMLElement {
  const options = TIPS.flatMap(([example, meaning]) => [
    element('dt', {}, element('code', {}, example)),
    element('dd', {}, meaning),
  ]);
  return element('dl', {}, ...options);
}

/** Explains why full-text search is unavailable. Empty if it is available. */
function fullTextAdvice(isIndexed: boolean): string {
  if (!isIndexed) return 'Names and signatures only: this site has no full-text index.';
  if (location.protocol !== 'file:') return '';
  return 'For full-text search, open this site over HTTP: run gosurface serve, or any file server in its folder.';
}
