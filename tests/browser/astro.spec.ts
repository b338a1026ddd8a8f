import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { watchFaults } from '../support/browser.ts';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { firstMatch } from '../support/site.ts';
import { searchBox } from './search-box.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ASTRO = join(ROOT, 'node_modules/astro/bin/astro.mjs');
const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', FORCE_COLOR: undefined, NO_COLOR: '1' };

const KILN = '// Package kiln fires pots.\npackage kiln\n\n// Fire heats until the glaze vitrifies.\nfunc Fire() {}\n';

/** Packs a copy without scripts, since `prepare` would rebuild dist/ under the other tests. */
function packedPackage() {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const copy = temporaryDirectory({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const path of manifest.files) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  // On Windows npm is a batch file, which only a shell can start.
  const options = { cwd: copy, encoding: 'utf8', shell: process.platform === 'win32' } as const;
  return join(copy, execFileSync('npm', ['pack', '--silent'], options).trim());
}

let project: string;

test.beforeAll(() => {
  project = temporaryDirectory({
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `
      import gosurface from 'gosurface/astro';
      export default {
        site: 'https://example.com',
        base: '/docs',
        trailingSlash: process.env.TRAILING_SLASH,
        devToolbar: { enabled: false },
        integrations: [gosurface({ path: 'api/go', directory: 'kiln' })],
      };`,
    'src/pages/index.astro': '<h1>Pottery</h1>',
    'kiln/go.mod': 'module example.com/kiln\n\ngo 1.26\n',
    'kiln/kiln.go': KILN,
  });
  const installed = join(project, 'node_modules/gosurface');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', packedPackage(), '--strip-components=1'], { cwd: installed });
  for (const name of ['astro', 'pagefind']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
});

/** `ending` is what the site's own links to a folder end with. */
async function expectWorkingReference(page, origin: string, ending: string) {
  await page.goto(`${origin}/docs${ending}`);
  await expect(page.getByRole('heading')).toHaveText('Pottery');
  const reference = `${origin}/docs/api/go`;
  const faults = await watchFaults(page, reference);
  const box = searchBox(page);
  for (const [path, query] of [
    ['', 'kiln.Fire'],
    ['/example.com/kiln', 'vitrifies'],
  ]) {
    await page.goto(reference + path + ending);
    await expect(page.locator('.layout')).toHaveCSS('display', 'grid');
    await box.open();
    await box.search(query);
    await box.options.filter({ hasText: 'Fire' }).first().click();
    await expect(page).toHaveURL(/\/docs\/api\/go\/example\.com\/kiln\/(index\.html)?#Fire$/);
    await expect(page.getByRole('main')).toContainText('until the glaze vitrifies');
  }
  expect(faults.filter((fault) => !fault.includes('favicon.ico'))).toEqual([]);
}

for (const [trailingSlash, ending] of Object.entries({ ignore: '', always: '/', never: '' })) {
  const options = () => ({ cwd: project, env: { ...env, TRAILING_SLASH: trailingSlash } });

  async function whileServing(command: string[], use: (origin: string) => Promise<void>) {
    const server = spawn(process.execPath, [ASTRO, ...command, '--host', '127.0.0.1', '--port', '0'], options());
    try {
      await use(await firstMatch(server, /http:\/\/127\.0\.0\.1:\d+/));
    } finally {
      server.kill();
    }
  }

  test(`astro build mounts the reference, with its search, under trailingSlash ${trailingSlash}`, async ({ page }) => {
    execFileSync(process.execPath, [ASTRO, 'build'], options());
    const built = readFileSync(join(project, 'dist/api/go/example.com/kiln/index.html'), 'utf8');
    expect(built).toContain('https://example.com/docs/api/go/example.com/kiln/');
    await whileServing(['preview', '--ignore-lock'], (origin) => expectWorkingReference(page, origin, ending));
  });

  test(`astro dev mounts the reference, and follows an edit, under trailingSlash ${trailingSlash}`, ({ page }) =>
    whileServing(['dev', '--ignore-lock'], async (origin) => {
      await expectWorkingReference(page, origin, ending);
      writeFiles(project, { 'kiln/kiln.go': `${KILN}\n// Cool ${trailingSlash} takes a day.\nfunc Cool() {}\n` });
      await expect(page.getByRole('main')).toContainText(`Cool ${trailingSlash} takes a day.`);
    }));
}
