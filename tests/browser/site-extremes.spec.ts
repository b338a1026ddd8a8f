import { expect, test } from '@playwright/test';
import { filesOf, fileUrl } from '../html/crawl.ts';
import { HOSTILE, HOSTILE_FOLDER, HOSTILE_TEXT, HUGE } from '../html/modules.ts';
import { watchFaults } from '../support/browser.ts';
import { builtSite, hostSite } from '../support/site.ts';

// Under the policy an injected script is a console error, and from file:// it is a dialog.
for (const place of ['under the Content-Security-Policy', 'from file://']) {
  test(`hostile text stays text ${place}`, async ({ page }) => {
    const folder = builtSite(HOSTILE, ['--source']);
    const host = place.includes('file') ? undefined : await hostSite(folder);
    const url = host?.url ?? fileUrl(folder);
    const faults = await watchFaults(page, url);
    const documents = filesOf(folder).filter((file) => /\.(html|svg)$/.test(file) && !/rules\/(?!exported)/.test(file));
    for (const file of documents) {
      await page.goto(url + file.split('/').map(encodeURIComponent).join('/'));
      await expect(page.locator('[onerror], [onload], [onclick], [onfocus], [onmouseover], body script')).toHaveCount(
        0,
      );
    }

    await page.goto(`${url}index.html`);
    await expect(page.locator('h1')).toHaveText(HOSTILE_TEXT);
    await page.locator('.packages').getByRole('link', { name: HOSTILE_FOLDER }).click();
    await expect(page.locator('.values .declaration')).toContainText(HOSTILE_TEXT);
    await expect(page.locator('.section').first()).toContainText(`${HOSTILE_TEXT} <!--later 0-->`);
    expect(faults).toEqual([]);
    host?.close();
  });
}

// These poll the URL, since each retry of `toHaveURL` takes an accessibility snapshot, which is slow on a huge page.
test.describe('a huge package', () => {
  const url = () => fileUrl(builtSite(HUGE, ['--source', '--no-search']));

  for (const target of [
    'api#Input999',
    'api#Input999.ID',
    'api#Client.Call999',
    'codes#Code11999',
    'wide#Row.Column2999',
  ]) {
    test(`lands a link to ${target} on the symbol`, async ({ page }) => {
      const [name, anchor] = target.split('#');
      const faults = await watchFaults(page, url());
      await page.goto(`${url()}example.com/m/${name}/index.html#${anchor}`, { waitUntil: 'commit' });
      await expect.poll(() => page.url()).toMatch(/part-\d+\.html#/);
      await expect(page.locator(`[id="${anchor}"]`)).toBeInViewport();
      if (anchor === 'Input999') await expect(page.locator('.outline')).toContainText(anchor);
      expect(faults).toEqual([]);
    });
  }

  test('links to the right page of a long source file', async ({ page }) => {
    await page.goto(`${url()}example.com/m/api/index.html#Client.Call1999`, { waitUntil: 'commit' });
    await page.locator('header:has(> :target)').getByRole('link', { name: 'source' }).click();
    await expect.poll(() => page.url()).toMatch(/api\.go\.part-\d+\.html#L/);
    await expect(page.locator(':target')).toContainText('func (*Client) Call1999()');
  });

  test('keeps a long list of implementers on a page of its own', async ({ page }) => {
    await page.goto(`${url()}example.com/m/api/index.html#Shape`, { waitUntil: 'commit' });
    await page.locator('.implemented-by summary').click();
    await expect(page.locator('.implemented-by li')).toHaveCount(100);
    await page.getByRole('link', { name: 'See all 1,500' }).click();
    await expect(page.locator('main .names li')).toHaveCount(1500);
  });
});
