import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { fileUrl } from '../html/crawl.ts';
import { VARIED } from '../html/modules.ts';
import { watchFaults } from '../support/browser.ts';
import { builtSite, hostSite } from '../support/site.ts';

const PIPE = 'example.com/m/pipe/index.html';
const folder = () => builtSite(VARIED, ['--source']);

for (const base of ['/', '/a/b/', 'file://']) {
  test(`a reader gets from the home page to an implementer’s source at ${base}`, async ({ page }) => {
    const host = base === 'file://' ? undefined : await hostSite(folder(), base);
    const url = host?.url ?? fileUrl(folder());
    const faults = await watchFaults(page, url);
    await page.goto(`${url}index.html`);
    await page.locator('.packages').getByRole('link', { name: 'pipe', exact: true }).click();
    await page.locator('.index').getByRole('link', { name: 'type Valve' }).click();
    await page.locator('.implemented-by').getByRole('link', { name: '*Pipe' }).click();
    await expect(page.locator('h3:target')).toHaveText('type Pipe');
    await expect(page.locator('h3:target')).toBeInViewport();
    await page.locator('header:has(> :target)').getByRole('link', { name: 'source' }).click();
    await expect(page.locator('.lines > :target')).toContainText('type Pipe struct');
    await expect(page.locator('.lines > :target')).toBeInViewport();
    expect(faults).toEqual([]);
    host?.close();
  });
}

test.describe('a package’s page', () => {
  let site: Awaited<ReturnType<typeof hostSite>>;
  let faults: string[];
  test.beforeAll(async () => void (site = await hostSite(folder())));
  test.afterAll(() => site.close());
  test.beforeEach(async ({ page }) => void (faults = await watchFaults(page, site.url)));
  test.afterEach(() => expect(faults).toEqual([]));

  test('loads at most 15 KB of scripts and 12 KB of styles, gzipped', async ({ page }) => {
    const bodies = { script: [], stylesheet: [] };
    page.on('response', (response) => bodies[response.request().resourceType()]?.push(response.body()));
    await page.goto(site.url + PIPE, { waitUntil: 'networkidle' });
    const size = async (list) => (await Promise.all(list)).reduce((total, body) => total + gzipSync(body).length, 0);
    expect(bodies.script).toHaveLength(2);
    expect(await size(bodies.script)).toBeLessThanOrEqual(15_000);
    expect(await size(bodies.stylesheet)).toBeLessThanOrEqual(12_000);
  });

  test('follows the system’s theme until it is toggled, and remembers that', async ({ page }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto(site.url + PIPE);
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(16, 20, 24)');
    await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
    // The deferred script must not be what restores it, or the page would flash.
    await page.route('**/page.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.reload();
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });

  test('has the owner’s title, logo, links and styles', async ({ page }) => {
    await page.goto(site.url + PIPE);
    await expect(page).toHaveTitle('example.com/m/pipe · Varied');
    await expect(page.locator('.brand')).toHaveCSS('letter-spacing', '3px');
    await expect(page.locator('.brand img')).toHaveAttribute('src', /^data:image\/svg/);
    await expect(page.getByRole('link', { name: 'Forge' })).toBeVisible();
    await expect(page.locator('.index b').first()).toHaveCSS('color', /^oklch\(0\.48 [\d.]+ 9\d\./);
  });

  test('explains a badge by keyboard', async ({ page }) => {
    await page.goto(site.url + PIPE);
    const badge = page.locator('.badge[data-filter="sealed"]');
    await badge.locator('summary').press('Enter');
    await expect(badge.locator('div')).toContainText('shut');
    await expect(badge.getByRole('link').last()).toHaveAttribute('href', /rules\/sealed/);
    await page.keyboard.press('Escape');
    await expect(badge.locator('div')).toBeHidden();
  });

  test('is filtered by badge until a link leads to something hidden', async ({ page }) => {
    await page.goto(site.url + PIPE);
    await page.getByRole('button', { name: 'sealed' }).click();
    await expect(page.locator('.entry > header > :is(h3, h4):visible')).toHaveText(['type Valve']);
    await page.locator('.implemented-by').getByRole('link', { name: '*Pipe' }).click();
    await expect(page.locator('#Pipe')).toBeInViewport();
    await expect(page.getByRole('button', { name: 'sealed' })).toHaveAttribute('aria-pressed', 'false');
  });

  test('folds what is deprecated, and opens the folds around an anchor', async ({ page }) => {
    await page.goto(site.url + PIPE);
    await expect(page.getByText('Hose bends.')).toBeHidden();
    for (const anchor of ['Hose.Coil', 'Pipe.Lock']) {
      await page.goto(`${site.url}${PIPE}#${anchor}`);
      await expect(page.locator(':target')).toBeInViewport();
    }
  });

  test('marks the symbol in view in its table of contents', async ({ page }) => {
    await page.goto(`${site.url}${PIPE}#Copper`);
    await expect(page.locator('.outline [aria-current]')).toHaveText('Copper');
    await page.locator('[id="Pipe.Copy"]').evaluate((heading) => heading.scrollIntoView());
    await expect(page.locator('.outline [aria-current]')).toHaveText('Copy');
  });

  test('copies the import path, an example and a permalink', async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const clipboard = () => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));
    await page.goto(`${site.url}${PIPE}#example-Pipe.Open-Slowly`);
    await page.locator('.example').getByRole('button', { name: 'Copy' }).click();
    await clipboard().toContain('fmt.Println("drip")');
    await page.getByRole('button', { name: 'Copy import path' }).click();
    await clipboard().toBe('example.com/m/pipe');
    await page.locator('#Lay').hover();
    await page.getByRole('button', { name: 'Copy link' }).click();
    await clipboard().toBe(`${site.url}${PIPE}#Lay`);
  });

  test('prints dark on light, without navigation and with its folds open', async ({ page }) => {
    await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
    await page.goto(site.url + PIPE);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await expect(page.locator('body')).toHaveCSS('color', 'rgb(28, 34, 40)');
    await expect(page.locator('.side')).toBeHidden();
    await expect(page.getByText('Hose bends.')).toBeVisible();
  });

  test.describe('on a phone without scripts', () => {
    test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 700 }, hasTouch: true });

    test('still has its menus, badges and examples, and no dead buttons', async ({ page }) => {
      await page.goto(site.url + PIPE);
      await expect(page.getByRole('button')).toHaveCount(2);
      await page.locator('.badge[data-filter="sealed"] summary').tap();
      await expect(page.locator('.badge[open] div')).toBeVisible();
      await page.locator('.example > summary').tap();
      await expect(page.getByText('drip', { exact: true })).toBeVisible();
      await page.getByRole('button', { name: 'Site menu' }).tap();
      await page.locator('.side').getByRole('link', { name: 'hen' }).tap();
      await expect(page.locator('h1')).toHaveText('package hen');
    });
  });
});
