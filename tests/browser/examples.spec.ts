import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE } from '../support/run.ts';
import { builtSite, hostSite } from '../support/site.ts';

test('in an example, on its page or in a guide, names have hover cards and the whole program is copied', async ({
  page,
  context,
}) => {
  const directory = builtSite(EXAMPLE, ['--no-search']);
  const { examples } = JSON.parse(readFileSync(join(directory, 'example.com/shelf/index.json'), 'utf8'));
  const { program } = examples.find(({ name }) => name === 'ExampleWhenFull');
  const site = await hostSite(directory);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  for (const [address, selector] of [
    ['example.com/shelf/index.html#example-WhenFull', '#example-WhenFull'],
    ['-/guides/choosing-a-store/index.html', '.example'],
  ]) {
    await page.goto(site.url + address);
    const example = page.locator(selector);
    await example.getByRole('link', { name: 'NewMemory' }).hover();
    await expect(page.getByRole('tooltip')).toContainText('func NewMemory');
    await page.keyboard.press('Escape');
    await example.getByText('Whole program').click();
    await example.locator('.fold').getByRole('button', { name: 'Copy' }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(program.trimEnd());
  }
  site.close();
});
