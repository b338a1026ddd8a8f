import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFiles } from '../support/files.ts';
import { withoutGo } from '../support/go.ts';
import { EXAMPLE } from '../support/run.ts';
import { builtSite } from '../support/site.ts';
import { checkLinks, readMarkdown } from './read.ts';

test('--format markdown writes only Markdown with front matter, whose links all land', () => {
  const files = readFiles(builtSite(EXAMPLE, ['--format', 'markdown']));
  for (const [path, text] of Object.entries(files).filter(([path]) => !path.startsWith('.'))) {
    assert.match(path, /\.md$/);
    assert.match(text, /^---\ntitle: "/);
  }
  const { broken, followed } = checkLinks(files);
  assert.deepEqual(broken, []);
  assert.ok(followed > 20);
});

test('each package has a Markdown file with an anchor for every symbol, and llms.txt leads to them', () => {
  const files = readFiles(builtSite(EXAMPLE));
  const models = Object.keys(files).filter((path) => path.endsWith('/index.json'));
  assert.ok(models.length >= 4);
  for (const path of models) {
    const file = path.replace(/json$/, 'md');
    const { ids } = readMarkdown(files[file]);
    const model = JSON.parse(files[path]);
    for (const { name } of model.symbols ?? []) assert.ok(ids.includes(name), `${file}#${name}`);
    assert.ok(
      readMarkdown(files['llms.txt']).links.some((link) => link.endsWith(file)),
      file,
    );
  }
  assert.deepEqual(checkLinks(files).broken, []);
});

test('links land in the Markdown of real packages', { skip: withoutGo() }, () => {
  const packages = ['io/...', 'os/...', 'net/http', 'bufio', 'sync/...', 'time', 'go/ast', 'testing'];
  const { broken, followed } = checkLinks(readFiles(builtSite(EXAMPLE, [...packages, '--format', 'markdown'])));
  assert.deepEqual(broken, []);
  assert.ok(followed > 2000);
});
