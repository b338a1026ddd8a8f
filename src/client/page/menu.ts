// Fills the gaps in the menu of a large site, which render/html/markup/menu.ts leaves. The data loads on first use.
import type { MenuData, MenuItem } from '../../render/plan/menu.ts';
import { delegate, element, loadScript, siteRoot } from '../dom.ts';

let loading: Promise<MenuData> | undefined;

export function setUpMenuTree(): void {
  const side = document.querySelector('.side');
  side?.addEventListener('click', async (event) => {
    const more = (event.target as Element).closest<HTMLAnchorElement>('.more > a');
    if (!more) return;
    event.preventDefault();
    // The click must not reach the listener that closes the menu of a narrow screen.
    event.stopPropagation();
    const added = await fill(more.closest('ul')!);
    if (added) added[0]?.querySelector<HTMLElement>('a, summary')!.focus();
    else location.assign(more.href);
  });
  delegate('click', '.side summary', (summary) => {
    const list = summary.nextElementSibling as HTMLElement;
    if (list.matches(':has(> .more:only-child)')) void fill(list);
  });
}

/** Adds the rows that a list lacks, and returns them. If the data cannot be loaded, the list keeps its link. */
async function fill(list: HTMLElement): Promise<HTMLElement[] | undefined> {
  const data = await (loading ??= loadScript<MenuData>(`${siteRoot}-/menu.js`)).catch(() => (loading = undefined));
  if (!data) return undefined;
  const key = list.dataset.menu;
  // Another click has filled it meanwhile.
  if (key === undefined) return [];
  const [name, ...indexes] = key.split('.');
  const items = indexes.reduce((above, index) => above[Number(index)].children!, data[name as keyof MenuData]);
  delete list.dataset.menu;
  list.lastElementChild!.remove();
  const start = Number(list.dataset.start);
  const before = items.slice(0, start).map(row);
  const after = items.slice(start + list.children.length).map(row);
  list.prepend(...before);
  list.append(...after);
  return [...after, ...before];
}

function row({ label, page, minor, children }: MenuItem): HTMLElement {
  const kind: Record<string, string> = minor ? { class: 'minor' } : {};
  const href = page?.split('/').map(encodeURIComponent).join('/');
  const anchor = href !== undefined && element('a', { href: siteRoot + href, ...kind }, label);
  if (!children) return element('li', {}, anchor);
  const summary = anchor ? element('summary', { 'aria-label': `Below ${label}` }) : element('summary', kind, label);
  return element('li', {}, anchor, element('details', {}, summary, element('ul', {}, ...children.map(row))));
}
