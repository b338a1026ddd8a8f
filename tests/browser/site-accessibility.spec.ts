import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { SEVERAL_MODULES, VARIED } from '../html/modules.ts';
import { EXAMPLE } from '../support/run.ts';
import { builtSite, hostSite } from '../support/site.ts';

const implementers = Array.from({ length: 120 }, (_, n) => `type T${n} int\n\nfunc (T${n}) Do() {}\n`).join('\n');
const LONG_LIST = { 'a.go': `package m\n\ntype Doer interface{ Do() }\n\n${implementers}` };

const PAGES = {
  home: [VARIED, 'index.html'],
  'home of several modules': [SEVERAL_MODULES, 'index.html'],
  package: [VARIED, 'example.com/m/pipe/index.html'],
  'example package': [EXAMPLE, 'example.com/shelf/index.html'],
  'package in a cycle': [VARIED, 'example.com/m/hen/index.html'],
  surface: [VARIED, '-/surface/example.com/m/index.html'],
  rationale: [VARIED, '-/rationale/index.html'],
  rules: [VARIED, '-/rules/index.html'],
  rule: [VARIED, '-/rules/sealed/index.html'],
  guide: [VARIED, '-/guides/start/index.html'],
  help: [VARIED, '-/help/index.html'],
  source: [VARIED, '-/src/example.com/m/pipe/pipe.go.html#L26'],
  'full list': [LONG_LIST, '-/lists/example.com/m/Doer-implemented-by.html'],
  '404': [VARIED, '404.html'],
};

async function violations(page: Page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const results = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(tags)
    .analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const [kind, [input, path]] of Object.entries(PAGES)) {
  test(`${kind}: WCAG 2.2 AA in both themes, and no sideways scroll at 360 px`, async ({ page }) => {
    const site = await hostSite(builtSite(input, ['--source']), '/base/');
    await page.goto(site.url + path);
    await page.locator('main details:not(.badge)').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    expect(await violations(page)).toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await violations(page)).toEqual([]);
    await page.locator('.badge').evaluateAll((badges) => badges.forEach((badge) => (badge.open = true)));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    site.close();
  });
}
