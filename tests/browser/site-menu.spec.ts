import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { fileUrl } from '../html/crawl.ts';
import { watchFaults } from '../support/browser.ts';
import { builtSite, hostSite } from '../support/site.ts';

const packages = [
  ...Array.from({ length: 70 }, (_, index) => `p${index + 10}`),
  'far',
  'far/a',
  'far/deep/b',
  'far/deep/c#',
];
const LARGE = {
  ...Object.fromEntries(packages.map((path) => [`${path}/a.go`, 'package p\n'])),
  'm.go': 'package m\n',
  'README.md': '## Use\n\n```sh\nmake it\n```\n',
  'gosurface.json': '{"guides": "docs"}',
  'docs/start/index.md': '# Start\n## Step',
};
const folder = () => builtSite(LARGE, ['--no-search']);
const P60 = 'example.com/m/p60/index.html';

for (const base of ['/a/', 'file://']) {
  test(`any package of a large site is reached without leaving the page, at ${base}`, async ({ page }) => {
    const host = base === 'file://' ? undefined : await hostSite(folder(), base);
    const url = host?.url ?? fileUrl(folder());
    const faults = await watchFaults(page, url);
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(url + P60);
    await page.getByRole('button', { name: 'Site menu' }).click();
    const side = page.locator('.side');
    await side.getByRole('link', { name: '42 more' }).click();
    await expect(side.getByRole('link', { name: /^p\d+$/ })).toHaveText(packages.slice(0, 70));
    await side.getByLabel('Below far').click();
    await side.locator('summary', { hasText: 'deep' }).click();
    // axe would otherwise fetch the style sheet, which file:// forbids.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ preload: false })
      .include('.side')
      .analyze();
    expect(violations.map(({ id }) => id)).toEqual([]);
    await side.getByRole('link', { name: 'c#' }).click();
    await expect(side.locator('[aria-current]')).toHaveText('c#');

    await page.setViewportSize({ width: 1440, height: 900 });
    await page.goto(`${url}index.html`);
    await side.getByLabel('Below far').click();
    await expect(side.getByRole('link', { name: 'a', exact: true })).toBeVisible();
    expect(faults).toEqual([]);
    host?.close();
  });
}

test('an old address leads on, with its anchor', async ({ page }) => {
  const host = await hostSite(folder(), '/a/');
  await page.goto(`${host.url}-/guides/start/index/#step`);
  await expect(page.locator('h2:target')).toHaveText('Step');
  await page.goto(`${host.url}example.com/m/#section-readme`);
  await expect(page.locator('section:target > h2')).toHaveText('README');
  host.close();
});

test('a README’s code can be copied', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const host = await hostSite(folder());
  await page.goto(host.url);
  await page.locator('.markdown .copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('make it');
  host.close();
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the gaps in the menu are links that lead on, and old addresses still forward', async ({ page }) => {
    const side = page.locator('.side');
    await page.goto(fileUrl(folder()) + P60);
    await side.getByRole('link', { name: '42 more' }).click();
    await expect(page.locator('h2:target')).toHaveText('Packages');
    await side.getByLabel('Below far').click();
    await side.getByRole('link', { name: '2 more', exact: true }).click();
    await expect(side.locator('[aria-current]')).toHaveText('a');
    await page.goto(`${fileUrl(folder())}-/guides/start/index/index.html`);
    await expect(page.locator('h1')).toHaveText('Start');
  });
});
