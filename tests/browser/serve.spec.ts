import { expect, test as base } from '@playwright/test';
import { watchFaults } from '../support/browser.ts';
import { temporaryModule, writeFiles } from '../support/files.ts';
import { start } from '../support/run.ts';
import { firstMatch } from '../support/site.ts';
import { searchBox } from './search-box.ts';

const STEPS = Array.from({ length: 40 }, (_, n) => `// Step${n} is one of many.\nfunc Step${n}() {}\n`).join('\n');
const source = (doc: string) => `// Package m is previewed.\npackage m\n\n${STEPS}\n// ${doc}\nfunc Wander() {}\n`;

const test = base.extend({
  /** What the server prints after its address. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  terminal: async ({}, use) => use([]),
  /** Opens the package's page in `gosurface serve`, and gives a function that writes to its module. */
  async save({ page, terminal }, use) {
    const cwd = temporaryModule({ 'm.go': source('Wander roams.') });
    const server = start(['serve', '--port', '0'], { cwd });
    try {
      const url = await firstMatch(server, /http:\S+\//);
      server.stdout.on('data', (chunk) => terminal.push(String(chunk))).resume();
      const faults = await watchFaults(page, url);
      await page.goto(`${url}example.com/m/`);
      await use((files) => writeFiles(cwd, files));
      expect(faults).toEqual([]);
    } finally {
      await page.close();
      server.kill();
    }
  },
});

test('an edit reloads the page where it was', async ({ page, save }) => {
  await page.goto(`${page.url()}#Step1`);
  await page.evaluate(() => scrollTo({ top: 2500, behavior: 'instant' }));
  save({ 'm.go': source('Wander meanders.') });
  await expect(page.getByRole('main')).toContainText('Wander meanders.');
  await page.waitForLoadState();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(2500);
});

test('a new README, rationale note, guide and config show', async ({ page, save }) => {
  save({ 'docs/rationale/wander.md': '---\nsymbols: [Wander]\n---\n\nStraight lines are dull.\n' });
  await expect(page.getByRole('main')).toContainText('Straight lines are dull.');
  await page.goto(new URL('/', page.url()).href);
  save({ 'README.md': '# m\n\nRead this first.\n' });
  await expect(page.getByRole('main')).toContainText('Read this first.');
  save({ 'gosurface.json': '{ "title": "Rambler", "guides": "_guides" }', '_guides/start.md': '# Setting out\n' });
  await expect(page).toHaveTitle(/Rambler/);
  save({ '_guides/start.md': '# Coming home\n' });
  await expect(page.getByRole('link', { name: 'Coming home' }).first()).toBeAttached();
});

test('a syntax error shows as a banner over the rest, until it is mended', async ({ page, save }) => {
  const banner = page.getByRole('alert');
  save({ 'more.go': 'package m\n\nfunc Broken( {\n' });
  await expect(banner).toContainText(/more\.go:3:\d+: /);
  await expect(banner).toHaveCSS('position', 'fixed');
  await expect(page.getByRole('main')).toContainText('Wander roams.');
  save({ 'more.go': 'package m\n\nfunc Mended() {}\n' });
  await expect(page.getByRole('main')).toContainText('Mended');
  await expect(banner).toHaveCount(0);
});

test('a new finding shows in the page and the terminal, until it is mended', async ({ page, save, terminal }) => {
  const banner = page.locator('#gosurface-problems');
  const line = /m\.go:\d+:\d+: warning: \[Stroll\] links to nothing.* \(broken-doc-link\)/;
  save({ 'm.go': source('Wander follows [Stroll].') });
  await expect(banner).toContainText(line);
  await expect.poll(() => terminal.join('')).toMatch(line);
  save({ 'm.go': source('Wander trails [Step9].') });
  await expect(page.getByRole('main')).toContainText('Wander trails');
  await expect(banner).toHaveCount(0);
});

test('a config that cannot be read shows as a banner, as text', async ({ page, save }) => {
  save({ 'gosurface.json': '{ "<img src=x>": 1 }' });
  await expect(page.getByRole('alert')).toContainText('<img src=x>');
  await expect(page.getByRole('main')).toContainText('Wander roams.');
});

test('names and prose can be searched, as they are after an edit', async ({ page, save }) => {
  save({ 'm.go': source('Wander perambulates.') });
  await expect(page.getByRole('main')).toContainText('perambulates');
  await page.waitForLoadState();
  const box = searchBox(page);
  await box.open();
  await box.search('m.Step39');
  await expect(box.options.first()).toContainText('Step39');
  await box.search('perambulates');
  await expect(box.options.first()).toContainText('Wander');
});
