import { delegate, element } from '../dom.ts';

const SHOWN_MILLISECONDS = 1500;

export function setUpCopying(): void {
  const status = element('p', { class: 'visually-hidden', role: 'status' });
  document.querySelector('main')!.append(status);
  delegate('click', 'button.copy', async (button) => {
    const text = button.dataset.copy ?? button.previousElementSibling!.textContent!;
    const label = (button.dataset.label ??= button.textContent!);
    button.textContent = status.textContent = (await copy(text)) ? 'Copied' : 'Not copied';
    setTimeout(() => {
      button.textContent = label;
      status.textContent = '';
    }, SHOWN_MILLISECONDS);
  });
  setUpPermalinkButton();
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP has no clipboard API.
    const field = element('textarea', { class: 'visually-hidden' }, text);
    document.body.append(field);
    field.select();
    const isCopied = document.execCommand('copy');
    field.remove();
    return isCopied;
  }
}

/** Adds a "Copy link" button to the hovered or focused symbol. One button moves, since a page may have thousands. */
function setUpPermalinkButton(): void {
  const button = element('button', { type: 'button', class: 'copy permalink' }, 'Copy link');
  function moveTo(header: HTMLElement): void {
    const link = header.querySelector<HTMLAnchorElement>(':scope > [id] > a');
    if (!link || header.contains(button)) return;
    button.dataset.copy = link.href;
    header.insertBefore(button, header.querySelector(':scope > .source'));
  }
  delegate('pointerover', '.entry > header', moveTo);
  delegate('focusin', '.entry > header', moveTo);
}
