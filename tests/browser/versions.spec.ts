import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { watchFaults } from '../support/browser.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { builtSite, hostSite } from '../support/site.ts';

const source = (...declarations: string[]) => ({ 'jar.go': `package jar\n\n${declarations.join('\n\n')}\n` });
const JAR = 'type Jar struct{}';
const FILL = 'func (Jar) Fill() {}';

let site: Awaited<ReturnType<typeof hostSite>>;
let faults: string[];

test.beforeAll(async () => {
  const repository = temporaryRepository(
    { 'go.mod': 'module example.com/jar\n\ngo 1.26\n', ...source(JAR, 'func Open() {}', 'func Smash() {}') },
    'v1.0.0',
  );
  commit(repository, source(JAR, FILL, 'func Open() {}', 'func Smash() {}'), 'v1.9.0');
  commit(
    repository,
    { ...source(JAR, FILL, 'func Open() {}', 'func Seal() {}'), 'lid/lid.go': 'package lid\n\ntype Lid int\n' },
    'v1.10.0',
  );
  site = await hostSite(builtSite(repository, ['--versions', 'latest:3']), '/docs/');
});
test.afterAll(() => site.close());
test.beforeEach(async ({ page }) => {
  faults = await watchFaults(page, site.url);
});
test.afterEach(() => expect(faults).toEqual([]));

async function switchTo(page: Page, version: string) {
  await page.locator('.versions summary').click();
  await page.locator('.versions').getByRole('link', { name: version }).click();
  await expect(page.locator('.versions summary')).toContainText(version);
}

test('the switcher lists the versions and keeps your place', async ({ page }) => {
  await page.goto(`${site.url}example.com/jar/index.html#Open`);
  await expect(page.locator('.versions a')).toHaveText(['v1.10.0', 'v1.9.0', 'v1.0.0']);
  await switchTo(page, 'v1.0.0');
  await expect(page).toHaveURL(`${site.url}-/v/v1.0.0/example.com/jar/index.html#Open`);
  await expect(page.locator('#Smash')).toBeVisible();
  await expect(page.locator('#Seal')).toHaveCount(0);
  await switchTo(page, 'v1.10.0');
  await expect(page).toHaveURL(`${site.url}example.com/jar/index.html#Open`);
});

test('from a package that a version lacks, the switcher leads to its home page', async ({ page }) => {
  await page.goto(`${site.url}example.com/jar/lid/index.html`);
  await switchTo(page, 'v1.9.0');
  await expect(page).toHaveURL(`${site.url}-/v/v1.9.0/index.html`);
});

test('symbols and packages say which version added them', async ({ page }) => {
  const headingOf = (name: string) => page.locator(`[id="${name}"]`).locator('..');
  await page.goto(`${site.url}example.com/jar/index.html`);
  await expect(headingOf('Seal')).toContainText('added in v1.10.0');
  await expect(headingOf('Jar.Fill')).toContainText('added in v1.9.0');
  await expect(headingOf('Open')).not.toContainText('added in');
  await page.goto(`${site.url}example.com/jar/lid/index.html`);
  await expect(page.locator('main .since')).toHaveText(['added in v1.10.0']);
});

test('each version has a page of its changes', async ({ page }) => {
  await page.goto(site.url);
  await page.getByRole('link', { name: 'Changes' }).click();
  await expect(page.locator('main')).toContainText('1 breaking change and 2 compatible changes since v1.9.0');
  await expect(page.locator('.changes li', { hasText: 'Smash' })).toContainText('removed');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await switchTo(page, 'v1.9.0');
  await page.locator('.changes').getByRole('link', { name: 'Jar.Fill' }).click();
  await expect(page).toHaveURL(`${site.url}-/v/v1.9.0/example.com/jar/index.html#Jar.Fill`);
});
