import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { goMod, temporaryPortal } from '../support/portal.ts';
import { builtSite, hostSite } from '../support/site.ts';

const LONG = 'platform/a-module-with-a-name-that-is-wider-than-a-phone';

let host;
test.beforeAll(async () => {
  const { folder, add } = temporaryPortal();
  add('base', { 'go.mod': goMod('base'), 'p.go': '// Package base is shared.\npackage base\n' }, { tags: ['v1.2.0'] });
  add(LONG, { 'go.mod': goMod(LONG, 'base v0.0.0-20200101000000-0123456789ab // indirect'), 'p.go': 'package p\n' });
  host = await hostSite(builtSite(folder, ['--no-search']));
});
test.afterAll(() => host.close());

for (const [width, colorScheme] of [
  [1360, 'light'],
  [320, 'dark'],
] as const) {
  test(`a portal leads from a repository to a module's dependents at ${width} pixels`, async ({ page }) => {
    async function expectUsable() {
      const tags = ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'];
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.goto(host.url);
    await expectUsable();
    await page.getByRole('link', { name: 'example.com/base', exact: true }).click();
    await expect(page.getByText('older than v1.2.0')).toBeVisible();
    await expectUsable();
  });
}
