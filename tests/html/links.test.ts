import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryDirectory, temporaryModule } from '../support/files.ts';
import { EXAMPLE, gosurface } from '../support/run.ts';
import { builtSite } from '../support/site.ts';
import { attributesOf, crawl, filesOf } from './crawl.ts';
import { HOSTILE, HUGE, SEVERAL_MODULES, VARIED } from './modules.ts';

const OWN_NAMES = Object.fromEntries(
  ['-', 'index.html', 'index.json', 'index.md', 'part-2.html', 'a b', '100%'].map((folder) => [
    `${folder}/a.go`,
    'package a\n\ntype T struct{}\n',
  ]),
);

const SITES = {
  'the example': [EXAMPLE],
  'a varied module': [VARIED],
  'source pages and unexported names': [VARIED, '--source', '--unexported'],
  'one platform and no internal packages': [VARIED, '--platform', 'windows/amd64', '--no-internal'],
  'several modules': [SEVERAL_MODULES],
  'hostile text': [HOSTILE, '--source'],
  'packages named like the site’s own files': [{ ...OWN_NAMES, 'a.go': 'package m\n' }, '--source'],
  'huge packages': [HUGE, '--source'],
};

for (const [name, [input, ...args]] of Object.entries(SITES)) {
  test(`no dead link, doubled id or oversized page: ${name}`, () => {
    assert.deepEqual(crawl(builtSite(input, [...args, '--no-search'])), []);
  });
}

test('the crawler finds each kind of fault', () => {
  const site = temporaryDirectory({
    'index.html': '<a id="a" href="gone.html"></a><a id="a" href="#b" style="color:red"></a><a href="javascript:x">',
  });
  assert.deepEqual(
    crawl(site).map((fault) => fault.slice('index.html: '.length)),
    ['two of #a', 'inline script or style', 'dead gone.html', 'no anchor #b', 'unsafe javascript:x'],
  );
});

test('each symbol of a split package is on one of its parts', () => {
  const site = builtSite(HUGE, ['--source', '--no-search']);
  for (const name of ['api', 'codes', 'wide']) {
    const folder = join(site, 'example.com/m', name);
    const parts = filesOf(folder).filter((file) => file.startsWith('part-'));
    assert.ok(parts.length > 1, name);
    const ids = parts.flatMap((part) => attributesOf(readFileSync(join(folder, part), 'utf8'), 'id'));
    const { symbols } = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
    assert.deepEqual(ids.filter((id) => /^[A-Z]/.test(id)).sort(), symbols.map((symbol) => symbol.name).sort());
  }
});

test('a page does not grow with the number of packages', () => {
  const sizeAmong = (count: number) => {
    const files = Array.from({ length: count }, (_, index) => [`p${1000 + index}/a.go`, 'package p\n']);
    const site = builtSite(Object.fromEntries(files), ['--no-search']);
    return statSync(join(site, 'example.com/m/p1020/index.html')).size;
  };
  assert.ok(sizeAmong(200) - sizeAmong(50) < 10);
});

test('a saved model cannot add markup or scripts, whichever of its texts is hostile', () => {
  const attack = 'javascript:"><u>';
  const fixed = new Set(['kind', 'visibility', 'badges', 'rule', 'reason', 'id', 'module', 'go', 'facts']);
  const spoil = (value, key) => {
    if (typeof value === 'string') return fixed.has(key) ? value : attack + value;
    if (Array.isArray(value)) {
      const isSpan = ['declaration', 'have', 'want'].includes(key) && !value.some(Array.isArray) && value.length > 1;
      return value.map((item, index) => (isSpan && index === 0 ? item : spoil(item, key)));
    }
    if (typeof value !== 'object' || key === 'readme' || key === 'markdown') return value;
    return Object.fromEntries(Object.entries(value).map(([field, item]) => [field, spoil(item, field)]));
  };
  const model = JSON.parse(gosurface(['model'], { cwd: temporaryModule(VARIED) }));
  const spoiled = spoil(model, '');
  spoiled.modules[0].path = model.modules[0].path;
  const site = builtSite(temporaryDirectory({ 'model.json': JSON.stringify(spoiled) }), ['model.json', '--no-search']);
  const pages = filesOf(site).filter((file) => file.endsWith('.html'));
  const texts = pages.map((page) => readFileSync(join(site, page), 'utf8').replace(/="[^"]*"/g, ''));
  assert.ok(texts.some((html) => html.includes('&lt;u&gt;')));
  assert.deepEqual(
    pages.filter((_, index) => texts[index].includes('<u>')),
    [],
  );
  assert.deepEqual(
    crawl(site).filter((fault) => fault.includes(': unsafe ')),
    [],
  );
});
