import { type Child, element } from '../page/dom.ts';

/** A modal dialog that a click beside it closes. The browser traps the focus, and gives it back. */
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
