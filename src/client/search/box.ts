import { element } from '../page/dom.ts';
import { closeButton, modalDialog } from './dialog.ts';
import { FilterBar } from './filters.ts';
import { Listbox } from './listbox.ts';
import { searchButton } from './page.ts';
import { searchNames } from './rank/names.ts';
import { parseQuery, type Query } from './rank/query.ts';
import type { Filters, Results } from './rank/ranking.ts';
import { searchSignatures } from './rank/signatures.ts';
import { actionRow, forgetRows, nameRow, passageRow } from './rows.ts';
import { nameTable, searchProse, signatureTable } from './sources.ts';
import { fullTextAdvice, tips } from './tips.ts';

/** Few enough that the prose below them is in reach. */
const NAMES_ABOVE_PROSE = 6;
const NAMES_AT_A_TIME = 40;
const PASSAGES = 12;
const SHORTEST_PROSE_QUERY = 3;
const PROSE_DELAY = 150;

function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function afterKey(text: string, key: string): string {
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
  /** Counts searches, so that a slow answer to an old one is dropped. */
  #turn = 0;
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

  /** `earlyKeys` were pressed before the box had loaded. */
  open(thisPackage: boolean, earlyKeys: string[]): void {
    const typed = earlyKeys.reduce(afterKey, '');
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

  /** Enter may be pressed before the index has arrived. */
  async #openChosen(): Promise<void> {
    if (!this.#list.chosen) await this.#searching;
    if (this.#dialog.open) this.#list.chosen?.click();
  }

  #update(limit?: number): void {
    const turn = ++this.#turn;
    const isCurrent = (): boolean => turn === this.#turn;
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
    forgetRows();

    const names = await nameTable();
    this.#filterBar.offerBadges(names.traits);
    if (!isCurrent() || !this.#tips.hidden) return;
    const results = await findNames(query, filters, limit);
    if (!isCurrent()) return;
    this.#showNames(results, !!query.signature);
    // The row that asked for more is now the first of the new ones.
    if (wanted) this.#list.move(wanted - NAMES_AT_A_TIME);
    const found = results.total > 0 ? [count(results.total, 'name')] : [];
    if (!hasProse || found.length > 0) this.#status.textContent = found[0] ?? 'No results';
    if (!hasProse) return;

    await new Promise((resolve) => setTimeout(resolve, PROSE_DELAY));
    const passages = isCurrent() ? await searchProse(query.text, PASSAGES) : [];
    if (!isCurrent()) return;
    const rows = passages.map(passageRow).filter((row) => !this.#list.leadsTo(row.href));
    this.#list.addGroup('In the text', rows);
    if (rows.length > 0) found.push(count(rows.length, 'passage'));
    this.#status.textContent = found.join(', ') || 'No results';
  }

  #showNames({ hits, total }: Results, bySignature: boolean): void {
    const rows = hits.map((hit) => nameRow(hit, bySignature));
    if (total > hits.length) rows.push(actionRow('Show more names', () => this.#update(hits.length + NAMES_AT_A_TIME)));
    this.#list.addGroup(bySignature ? 'Signatures' : 'Names', rows);
  }
}

async function findNames({ text, signature }: Query, filters: Filters, limit: number): Promise<Results> {
  const names = await nameTable();
  if (!signature) return searchNames(names, text, filters, limit);
  return searchSignatures(names, await signatureTable(), signature, filters, limit);
}
