type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so nothing from the index is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child): child is Node | string => !!child));
  return made;
}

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
