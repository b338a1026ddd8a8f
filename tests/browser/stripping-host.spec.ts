// Hosts that cut `index.html`, `.html` and the closing slash off every address, as `npx serve` does.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { contentTypeOf, send, sendText } from '../../src/serve/respond.ts';
import { isFile } from '../../src/support/paths.ts';
import { watchFaults } from '../support/browser.ts';
import { temporaryDirectory } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { gosurface } from '../support/run.ts';
import { searchBox } from './search-box.ts';

const FILES = {
  'go.mod': 'module example.com/m\n',
  'm.go': 'package m\n\n// Kiln heats until the glaze vitrifies.\ntype Kiln int\n\nfunc Cool(Kiln) {}\n',
  'sub/sub.go': 'package sub\n\nimport "example.com/m"\n\nfunc Fire(m.Kiln) {}\n',
  'tools/go.mod': 'module example.com/m/tools\n',
  'tools/tools.go': 'package tools\n',
  'docs/start.md': '# Start\n\n## First\n\nCall [sub.Fire].\n',
};

async function strippingHost(directory: string) {
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url!, 'http://host');
    const stripped = pathname.replace(/\/index\.html$|\.html$|\/$/, '') || '/';
    if (stripped !== pathname) return void response.writeHead(301, { Location: stripped + search }).end();
    const path = join(directory, decodeURIComponent(pathname));
    const file = [path, `${path}.html`, join(path, 'index.html')].find(isFile);
    if (file) send(response, 200, contentTypeOf(file), readFileSync(file));
    else sendText(response, 404, 'Not found');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

for (const basePath of [undefined, '/docs/api']) {
  test(`a site works ${basePath ? 'below the root with basePath' : "at the host's root"}`, async ({ page }) => {
    const cwd = temporaryRepository(FILES, 'v1.0.0');
    commit(cwd, { 'gosurface.json': JSON.stringify({ basePath, guides: 'docs', accent: 'teal' }) }, 'v1.1.0');
    const served = temporaryDirectory();
    gosurface(['build', '--source', '--versions', '2', '--out', join(served, basePath ?? '')], { cwd });
    const host = await strippingHost(served);
    const root = host.origin + (basePath ?? '');
    const faults = await watchFaults(page, host.origin);
    const main = page.getByRole('main');

    for (const site of [root, `${root}/-/v/v1.0.0`]) {
      await page.goto(site);
      await main.getByRole('link', { name: 'sub', exact: true }).click();
      await expect(page).toHaveURL(`${site}/example.com/m/sub/index.html`);
      await expect(page.locator('.layout')).toHaveCSS('display', 'grid');
      const kiln = main.getByRole('link', { name: 'Kiln' }).last();
      await kiln.hover();
      await expect(page.getByRole('tooltip')).toContainText('Kiln heats');
      await kiln.click();
      await expect(page.locator(':target')).toHaveId('Kiln');
      await page.reload();
      await expect(page).toHaveURL(`${site}/example.com/m/index.html#Kiln`);
    }

    // An anchor within the page loads nothing anew.
    await page.evaluate(() => (document.body.dataset.kept = 'yes'));
    await main.locator('a[href="#Cool"]').first().click();
    await expect(page.locator('body[data-kept] :target')).toHaveId('Cool');

    // A page that only forwards.
    await page.goto(`${root}/-/modules/example.com/m#packages`);
    await expect(page.locator(':target')).toHaveId('packages');

    await page.goto(`${root}/-/guides/start`);
    await main.getByRole('link', { name: 'sub.Fire' }).click();
    await expect(page.locator(':target')).toHaveId('Fire');

    // A page that is no folder's index keeps its address.
    await main.getByRole('link', { name: 'sub.go', exact: true }).click();
    await expect(page).toHaveURL(`${root}/-/src/example.com/m/sub/sub.go`);

    const box = searchBox(page);
    for (const query of ['m.Kiln', 'vitrifies']) {
      await page.goto(`${root}/-/help`);
      await box.open();
      await box.search(query);
      await box.options.first().click();
      await expect(page).toHaveURL(`${root}/example.com/m/index.html#Kiln`);
    }
    expect(faults).toEqual([]);
    host.close();
  });
}
