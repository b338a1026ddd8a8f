import type { Page } from '@playwright/test';

/**
 * A list that gains a line for each console error, uncaught exception, dialog, failed response, and request that
 * leaves `siteUrl`. Such a request is blocked. A test ends by expecting the list to be empty.
 */
export async function watchFaults(page: Page, siteUrl: string): Promise<string[]> {
  const faults: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(`console: ${message.text()} (${message.location().url})`);
  });
  page.on('pageerror', (error) => faults.push(`exception: ${error.message}`));
  page.on('dialog', (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  page.on('response', (response) => {
    if (response.status() >= 400) faults.push(`${response.status()}: ${response.url()}`);
  });
  await page.route(
    (url) => !url.href.startsWith(siteUrl),
    (route) => {
      faults.push(`left the site: ${route.request().url()}`);
      return route.abort();
    },
  );
  return faults;
}
