// What the real preview follows beyond the Go files of its own module.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { start } from '../support/run.ts';
import { firstMatch } from '../support/site.ts';

const goMod = (name: string, more = '') => `module example.com/${name}\n\ngo 1.26\n${more}`;

/** Previews the module in `top/m`. */
async function preview(t, files) {
  const top = temporaryDirectory({ 'm/go.mod': goMod('m'), 'm/m.go': 'package m\n', ...files });
  const server = start(['serve', '--port', '0', '--no-search'], { cwd: join(top, 'm'), env: { GOWORK: undefined } });
  t.after(() => server.kill());
  const url = await firstMatch(server, /http:\/\/127\.0\.0\.1:\d+\//);
  async function shows(path: string, text: string) {
    for (let tries = 0; !(await (await fetch(url + path)).text()).includes(text); tries++) {
      assert.ok(tries < 400, `/${path} never showed ${text}`);
      await sleep(25);
    }
  }
  return { top, url, server, shows };
}

test('images in folders that are not watched are followed, even those that come later', async (t) => {
  const { top, shows } = await preview(t, {
    'm/gosurface.json': '{ "guides": "docs" }',
    'm/README.md': '![a](.assets/a.svg)',
    'm/docs/g.md': '![b](../_img/deep/b.svg)',
    'm/sub/sub.go': 'package sub\n',
    'm/sub/README.md': '<img src="testdata/c.svg">',
  });
  const pages = { '.assets/a.svg': '', '_img/deep/b.svg': '-/guides/g/', 'sub/testdata/c.svg': 'example.com/m/sub/' };
  for (const drawing of ['<svg>first</svg>', '<svg>second</svg>']) {
    for (const [image, page] of Object.entries(pages)) {
      await shows(page, '<main');
      writeFiles(join(top, 'm'), { [image]: drawing });
      await shows(page, btoa(drawing));
    }
  }
});

const USER = 'package m\n\nimport "example.com/dep"\n\ntype T struct{ dep.Base }\n';
const dependency = (method: string) => `package dep\n\ntype Base struct{}\n\nfunc (Base) ${method}() {}\n`;

test('a go.work above the module is followed, and so are the modules that it uses', async (t) => {
  const { top, shows } = await preview(t, {
    'm/m.go': USER,
    'one/go.mod': goMod('dep'),
    'one/dep.go': dependency('One'),
    'two/go.mod': goMod('dep'),
    'two/dep.go': dependency('Two'),
  });
  for (const [files, anchor] of [
    [{ 'go.work': 'go 1.26\n\nuse ./m\nuse ./one\n' }, 'T.One'],
    [{ 'go.work': 'go 1.26\n\nuse ./m\nuse ./two\n' }, 'T.Two'],
    [{ 'two/dep.go': dependency('Three') }, 'T.Three'],
  ]) {
    writeFiles(top, files);
    await shows('example.com/m/', `id="${anchor}"`);
  }
});

test('the folder of a replace directive is followed', async (t) => {
  const { top, shows } = await preview(t, {
    'm/go.mod': goMod('m', 'require example.com/dep v1.0.0\nreplace example.com/dep => ../dep\n'),
    'm/m.go': USER,
    'dep/go.mod': goMod('dep'),
    'dep/dep.go': dependency('One'),
  });
  await shows('example.com/m/', 'id="T.One"');
  writeFiles(top, { 'dep/dep.go': dependency('Two') });
  await shows('example.com/m/', 'id="T.Two"');
});

const skip = process.platform === 'win32' && "Windows locks a process's working folder";

test('a module whose folder is replaced is followed, and so are later edits', { skip }, async (t) => {
  const { top, shows } = await preview(t, {});
  const folder = join(top, 'm');
  const removals = {
    Moved: () => renameSync(folder, `${folder}.old`),
    Removed: () => rmSync(folder, { recursive: true }),
  };
  for (const [name, remove] of Object.entries(removals)) {
    remove();
    for (const symbol of [name, `${name}Again`]) {
      writeFiles(folder, { 'go.mod': goMod('m'), 'm.go': `package m\n\nfunc ${symbol}() {}\n` });
      await shows('example.com/m/', `id="${symbol}"`);
    }
  }
});

test('stopping the preview while a page listens is no failure', { skip: process.platform === 'win32' }, async (t) => {
  const { url, server } = await preview(t, {});
  await fetch(`${url}-/live.events`);
  server.kill('SIGINT');
  assert.deepEqual(await once(server, 'exit'), [0, null]);
});
