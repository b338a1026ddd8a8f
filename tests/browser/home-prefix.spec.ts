import { expect, test } from '@playwright/test';
import { builtSite, hostSite } from '../support/site.ts';
import { searchBox } from './search-box.ts';

const FILES = {
  'm.go': 'package m\n\n// Kiln heats until the glaze vitrifies.\ntype Kiln int\n',
  'sub/sub.go': 'package sub\n\nimport "example.com/m"\n\nfunc Fire(m.Kiln) {}\n',
};

test("hover cards and search reach the package at the site's root", async ({ page }) => {
  const host = await hostSite(builtSite(FILES, ['--home', 'example.com/m']), '/docs/');
  await page.goto(`${host.url}sub/`);
  await page.locator('main a[href="../index.html#Kiln"]').last().hover();
  await expect(page.getByRole('tooltip')).toContainText('Kiln heats');
  const box = searchBox(page);
  await box.open();
  for (const query of ['m.Kiln', 'vitrifies']) {
    await box.search(query);
    await expect(box.options.first()).toHaveAttribute('href', `${host.url}index.html#Kiln`);
  }
  host.close();
});
