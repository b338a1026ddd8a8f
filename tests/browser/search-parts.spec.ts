import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { builtSite, hostSite } from '../support/site.ts';
import { idOf, searchBox } from './search-box.ts';

/** Together, more prose than one Pagefind index takes. */
const FILLERS = Array.from({ length: 10 }, (_, index) => [
  `filler${index}/doc.go`,
  `// ${'straw and hay '.repeat(13_000)}\npackage filler\n`,
]);

const MODULE = {
  'a/a.go': 'package a\n\n// First is sealed with beeswax, and holds quince.\nfunc First() {}\n',
  ...Object.fromEntries(FILLERS),
  'z/z.go': 'package z\n\n// Last is sealed with beeswax, and holds rhubarb.\nfunc Last() {}\n',
};

test('one query reaches every full-text index of a large site', async ({ page }) => {
  const directory = builtSite(MODULE);
  expect(JSON.parse(readFileSync(join(directory, '-/pagefind/parts.json'), 'utf8'))).toEqual(['1/']);
  const site = await hostSite(directory, '/a/b/');
  await page.goto(site.url);
  const box = searchBox(page);
  await box.open();
  const found = async (query: string) => {
    await box.search(query);
    const links = await Promise.all((await box.options.all()).map((option) => option.getAttribute('href')));
    return links.map((href) => idOf(href, site.url)).sort();
  };
  expect(await found('quince')).toEqual(['example.com/m/a#First']);
  expect(await found('rhubarb')).toEqual(['example.com/m/z#Last']);
  expect(await found('beeswax')).toEqual(['example.com/m/a#First', 'example.com/m/z#Last']);
  site.close();
});
