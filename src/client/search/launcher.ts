// The part of search that every page loads: the shortcuts and the button. It fetches search.entry.ts at first use.
import { loadScript, searchButton, siteRoot } from '../dom.ts';

type View = 'site' | 'page' | 'keys';

/** The function that search.entry.ts provides. */
export type OpenView = (view: View, earlyKeys: string[]) => void;

const SINGLE_KEYS: Record<string, View | undefined> = { '/': 'site', f: 'page', '?': 'keys' };

let openView: OpenView | undefined;
/** The keys that are pressed while the search script loads. Undefined at other times. */
let earlyKeys: string[] | undefined;

/** The local storage key that is set when a reader turns the single-key shortcuts off (WCAG 2.1.4). */
export const NO_SINGLE_KEYS = 'gosurface-no-single-keys';

export function singleKeysAreOn(): boolean {
  try {
    return !localStorage.getItem(NO_SINGLE_KEYS);
  } catch {
    return true;
  }
}

function loadStyles(): Promise<unknown> {
  const link = document.createElement('link');
  return new Promise((resolve) => {
    document.head.append(Object.assign(link, { rel: 'stylesheet', href: `${siteRoot}-/search.css` }));
    link.onload = link.onerror = resolve;
  });
}

async function open(view: View): Promise<void> {
  if (earlyKeys) return;
  earlyKeys = [];
  try {
    openView ??= (await Promise.all([loadScript<OpenView>(`${siteRoot}-/search.js`), loadStyles()]))[0];
    openView(view, earlyKeys);
  } finally {
    earlyKeys = undefined;
  }
}

function viewFor({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): View | undefined {
  // Some layouts type `/` and `?` with AltGr, which reports both Ctrl and Alt.
  if ((ctrlKey && !altKey) || metaKey) return key === 'k' ? 'site' : undefined;
  const field = 'textarea, select, dialog, [contenteditable], input:not([type=checkbox], [type=radio])';
  const isTyping = (target as Element).closest?.(field);
  return isTyping || (altKey && key === 'f') || !singleKeysAreOn() ? undefined : SINGLE_KEYS[key];
}

function onKey(event: KeyboardEvent): void {
  if (earlyKeys && /^(.|Backspace|Enter|Escape)$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
    earlyKeys.push(event.key);
  } else {
    const view = viewFor(event);
    if (!view) return;
    void open(view);
  }
  event.preventDefault();
}

export function setUpSearch(): void {
  if (!searchButton) return;
  searchButton.addEventListener('click', () => void open('site'));
  document.addEventListener('keydown', onKey);
}
