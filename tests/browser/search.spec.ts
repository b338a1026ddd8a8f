import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';
import { watchFaults } from '../support/browser.ts';
import { builtSite, hostSite } from '../support/site.ts';
import { idOf, searchBox } from './search-box.ts';

const MARKUP = '<img src=x onerror=alert(1)></script>';
const MODULE = {
  'jar/jar.go': `// Package jar keeps ${MARKUP} cookies.
package jar

import "example.com/m/lid"

// Jar holds biscuits. It is made of glass.
type Jar struct{ lid.Lid }

// Open makes a [Jar] with ${MARKUP} marmalade inside, closed by a [lid.Lid].
func Open(l lid.Lid) (*Jar, error) { return nil, nil }

const Label = "${MARKUP}"

// X成本 is what it costs.
var X成本 int

// Smash breaks it.
//
// Deprecated: use [Open].
func Smash() {}

type Size int

const (${Array.from({ length: 60 }, (_, i) => `\n\tSize${i} Size = ${i}`).join('')}
)
`,
  'lid/lid.go': `package lid

// Lid keeps the air out. It can be lost.
type Lid struct{}

// Twist turns it.
func (Lid) Twist() {}

// Open takes it off.
func Open() {}
`,
  'odd #%/odd.go': 'package odd\n\n// Quirk is peculiar.\nfunc Quirk() {}\n',
};
const JAR = 'example.com/m/jar/index.html';
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

let site: Awaited<ReturnType<typeof hostSite>>;
let faults: string[];

test.beforeAll(async () => (site = await hostSite(builtSite(MODULE))));
test.afterAll(() => site.close());
test.afterEach(() => expect(faults).toEqual([]));

async function visit(page: Page, root = site.url) {
  faults = await watchFaults(page, root);
  await page.goto(root + JAR);
  return searchBox(page);
}

test('loads nothing for search until it opens', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const box = await visit(page);
  expect(requests.filter((url) => /\/-\/(search|pagefind|preview)/.test(url))).toEqual([]);
  await box.open();
  await expect.poll(() => requests).toContain(`${site.url}-/search/names.js`);
});

test('works by keyboard alone, and gives the focus back', async ({ page }) => {
  const box = await visit(page);
  const button = page.getByRole('button', { name: 'Search' });
  await button.focus();
  await box.open('Enter');
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();

  await box.open('Control+k');
  await box.search('kind:func Open');
  await expect(box.options).toHaveCount(2);
  await page.keyboard.press('ArrowUp');
  await expect(box.input).toHaveAttribute('aria-activedescendant', (await box.options.last().getAttribute('id'))!);
  await page.keyboard.press('ArrowDown');
  await expect(box.chosen).toContainText('lid.Open');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${site.url}example.com/m/lid/index.html#Open`);
});

test('loses nothing that is typed before it has loaded', async ({ page }) => {
  await visit(page);
  const { promise: typed, resolve } = Promise.withResolvers<void>();
  await page.route('**/-/search.js', (route) => typed.then(() => route.continue()));
  await page.keyboard.type('/Twisq');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  resolve();
  await expect(page).toHaveURL(`${site.url}example.com/m/lid/index.html#Lid.Twist`);
});

test('f keeps to this package, and lands on a promoted method', async ({ page }) => {
  const box = await visit(page);
  await box.open('f');
  await box.search('Twist');
  await expect(box.options).toHaveText([/jar\.Jar\.Twist.*promoted.*Twist turns it\./]);
  await page.keyboard.press('Enter');
  await expect(box.dialog).toBeHidden();
  await expect(page.locator('[id="Jar.Twist"]')).toBeInViewport();
});

test('? lists the keys, and single keys can be turned off', async ({ page }) => {
  const box = await visit(page);
  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keys' }).getByRole('checkbox').uncheck();
  await page.reload();
  await page.keyboard.press('f');
  await box.open('Control+k');
  await expect(box.dialog.getByLabel('This package')).not.toBeChecked();
});

test('filters by kind and badge, and shows more on request', async ({ page }) => {
  const box = await visit(page);
  await box.open();
  await box.dialog.getByLabel('Kind').selectOption('const');
  await expect(box.status).toHaveText('61 names');
  await box.options.last().click();
  await expect(box.options).toHaveCount(61);
  await expect(box.chosen).toContainText('Size39');
  await box.dialog.getByLabel('Kind').selectOption('');
  await box.dialog.getByLabel('Badge').selectOption('deprecated');
  await expect(box.options).toHaveText([/jar\.Smash/]);
});

test('markup in results stays text', async ({ page }) => {
  const box = await visit(page);
  await box.open();
  for (const query of ['m/jar', 'jar.Open', 'Label', 'marmalade']) {
    await box.search(query);
    await expect(box.options.first(), query).toContainText(MARKUP);
  }
  await box.search(MARKUP);
  await expect(box.dialog.locator('img, script')).toHaveCount(0);
});

test('reaches non-Latin names and awkward folders, by name and by text', async ({ page }) => {
  const box = await visit(page);
  for (const [query, name] of [
    ['成本', 'X成本'],
    ['Quirk', 'Quirk'],
    ['peculiar', 'Quirk'],
  ]) {
    await page.goto(site.url);
    await box.open();
    await box.search(query);
    await page.keyboard.press('Enter');
    await expect(page.locator(`[id="${name}"]`)).toBeInViewport();
  }
});

test('finds the built-in notes', async ({ page }) => {
  const box = await visit(page);
  await box.open();
  await box.search('sealed interface');
  await expect(box.dialog.locator('a[href*="-/rules/sealed/"]').first()).toBeVisible();
});

test('from file:// it finds names and signatures, shows hover cards, and says how to get full text', async ({
  page,
}) => {
  const root = `${pathToFileURL(builtSite(MODULE)).href}/`;
  const box = await visit(page, root);
  await page.getByRole('main').getByRole('link', { name: 'lid.Lid', exact: true }).first().hover();
  await expect(page.getByRole('tooltip')).toContainText('Lid keeps the air out.');
  await box.open();
  await expect(box.dialog).toContainText('gosurface serve');
  await box.search('Lid -> Jar');
  expect(idOf(await box.chosen.getAttribute('href'), root)).toBe('example.com/m/jar#Open');
  await box.search('lid.twist');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${root}example.com/m/lid/index.html#Lid.Twist`);
});

test('a hover card can be hovered, dismissed and opened by focus', async ({ page }) => {
  await visit(page);
  const card = page.getByRole('tooltip');
  const link = page.locator('main p a[href$="#Jar"]').first();
  await link.hover();
  await expect(card).toHaveText(/^type Jar struct.*Jar holds biscuits\.$/s);
  await card.hover();
  await page.waitForTimeout(500);
  await expect(card).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(card).toBeHidden();

  await page
    .locator('main p a[href$="#Open"]')
    .first()
    .evaluate((each) => each.closest('details')?.setAttribute('open', ''));
  await page.locator('main p a[href$="#Open"]').first().focus();
  await expect(card).toContainText(MARKUP);
  await page.getByRole('button', { name: 'Search' }).focus();
  await expect(card).toBeHidden();
});

for (const colorScheme of ['light', 'dark'] as const) {
  for (const width of [1280, 360]) {
    test(`is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 640 });
      const box = await visit(page);
      const check = async () => {
        const { violations } = await new AxeBuilder({ page }).include('dialog[open]').withTags(WCAG).analyze();
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
        for (const dialog of await page.locator('dialog[open]').all()) {
          expect(
            await dialog.evaluate((each) => each.scrollWidth <= each.clientWidth && each.offsetWidth <= innerWidth),
          ).toBe(true);
        }
      };
      await box.open();
      for (const query of ['', 'size', 'smash']) {
        await box.search(query);
        await check();
      }
      await box.dialog.getByRole('button', { name: 'Keys' }).click();
      await check();
    });
  }
}
