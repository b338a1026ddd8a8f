import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NewFindings } from '../../src/cli/findings/preview.ts';
import { previewLoader } from '../../src/serve/loader.ts';
import { temporaryModule, writeFiles } from '../support/files.ts';

function preview(t) {
  const directory = temporaryModule({
    'a/a.go': 'package a\nimport _ "example.com/m/b"\n// F is like [Old] and [b.G].\nfunc F()\n',
    'b/b.go': 'package b\nfunc G()\n',
    'c/c.go': 'package c\nfunc H()\n',
  });
  const load = previewLoader(() => ({ directory, platforms: ['linux/amd64'] }));
  const background = new AbortController();
  t.after(() => background.abort());
  const findings = new NewFindings();
  const asked = [];
  async function search(files, settings = {}) {
    writeFiles(directory, files);
    const { view } = await load(background.signal);
    asked.length = 0;
    return findings.search({ ...view, package: (path) => (asked.push(path.slice(-1)), view.package(path)) }, settings);
  }
  async function after(files, settings?) {
    Array.from(await search(files, settings));
    return findings.latest.map(({ message }) => message.split(' ')[0]);
  }
  return { search, after, asked };
}

test('only what an edit brings is new, in whichever package, until it is mended', async (t) => {
  const { after, asked } = preview(t);
  assert.deepEqual(await after({}), []);
  assert.deepEqual(await after({ 'b/b.go': 'package b\nfunc Renamed()\n' }), ['[b.G]']);
  assert.deepEqual(asked, ['a', 'b']);
  assert.deepEqual(await after({}, { severities: { 'broken-doc-link': 'off' } }), []);
  assert.deepEqual(await after({ 'b/b.go': 'package b\nfunc G() {}\n' }), []);
});

test('an edit that comes before the first search has ended is not taken for the start', async (t) => {
  const { search, after } = preview(t);
  (await search({})).next();
  assert.deepEqual(await after({ 'c/c.go': 'package c\n// H is like [Typo].\nfunc H()\n' }), ['[Typo]']);
});
