// Drives the search box as a reader does. It waits with `expect.poll`: while an element is missing or hidden, each retry
// of `expect(locator)` takes an accessibility snapshot of the whole page, which blocks a large page for seconds.
import { expect, type Page } from '@playwright/test';

export function searchBox(page: Page) {
  const dialog = page.getByRole('dialog', { name: 'Search' });
  const input = dialog.getByRole('combobox', { name: 'Search' });
  const options = dialog.getByRole('listbox').getByRole('option');
  return {
    dialog,
    input,
    options,
    chosen: options.and(page.locator('[aria-selected=true]')),
    status: dialog.getByRole('status'),
    async open(key = '/') {
      await page.keyboard.press(key);
      await expect.poll(() => input.isVisible()).toBe(true);
      await expect(input).toBeFocused();
    },
    /** Waits for the prose too. */
    async search(query: string) {
      await input.fill(query);
      await expect.poll(() => dialog.locator('[role=listbox]').getAttribute('aria-busy')).toBe('false');
    },
  };
}

/** `net/http#Client.Do` for a link to that symbol, and `net/http` for one to the package. */
export function idOf(href: string | null, siteUrl: string): string {
  return decodeURIComponent(href?.slice(siteUrl.length).replace(/\/(index|part-\d+)\.html/, '') ?? '');
}
