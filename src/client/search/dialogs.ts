// The frame of a modal dialog, and the dialog that lists the keyboard shortcuts.
import { type Child, element } from '../dom.ts';
import { NO_SINGLE_KEYS, singleKeysAreOn } from './launcher.ts';

/** Makes a modal dialog that a click outside it closes. The browser traps the focus and restores it. */
export function modalDialog(className: string, label: string, ...children: Child[]): HTMLDialogElement {
  const dialog = element('dialog', { class: `search-dialog ${className}`, 'aria-label': label }, ...children);
  dialog.addEventListener('mousedown', ({ target }) => target === dialog && dialog.close());
  document.body.append(dialog);
  return dialog;
}

export function closeButton(): HTMLButtonElement {
  const button = element('button', { type: 'button', class: 'search-close' }, 'Close');
  button.addEventListener('click', () => button.closest('dialog')?.close());
  return button;
}

const KEYS: [keys: string[], action: string][] = [
  [['/', 'Ctrl K'], 'Search the site'],
  [['f'], "Search this package's names"],
  [['↑', '↓'], 'Choose a result'],
  [['Enter'], 'Open it'],
  [['Esc'], 'Close a dialog or a hover card'],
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
