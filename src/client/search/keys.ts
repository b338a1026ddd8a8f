import { element } from '../page/dom.ts';
import { closeButton, modalDialog } from './dialog.ts';
import { NO_SINGLE_KEYS, singleKeysAreOn } from './page.ts';

const KEYS: [keys: string[], action: string][] = [
  [['/', 'Ctrl K'], 'Search the site'],
  [['f'], "Search this package's names"],
  [['↑', '↓'], 'Choose a result'],
  [['Enter'], 'Open it'],
  [['Esc'], 'Close a dialog or a preview'],
  [['?'], 'Show these keys'],
];

function singleKeysSwitch(): HTMLElement {
  const checkbox = element('input', { type: 'checkbox' });
  checkbox.checked = singleKeysAreOn();
  checkbox.addEventListener('change', () => {
    try {
      if (checkbox.checked) localStorage.removeItem(NO_SINGLE_KEYS);
      else localStorage.setItem(NO_SINGLE_KEYS, 'true');
    } catch {
      checkbox.checked = true;
    }
  });
  return element('label', { class: 'search-foot' }, checkbox, 'Use the single keys /, f and ?');
}

export function createKeysDialog(): HTMLDialogElement {
  const rows = KEYS.flatMap(([keys, action]) => [
    element('dt', {}, ...keys.map((key) => element('kbd', {}, key))),
    element('dd', {}, action),
  ]);
  const head = element('div', { class: 'search-head' }, element('h2', {}, 'Keys'), closeButton());
  return modalDialog('search-keys', 'Keys', head, element('dl', {}, ...rows), singleKeysSwitch());
}
