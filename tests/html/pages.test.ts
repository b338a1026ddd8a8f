import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryDirectory } from '../support/files.ts';
import { builtSite } from '../support/site.ts';
import { attributesOf, textOf } from './crawl.ts';
import { SEVERAL_MODULES, SITE_URL, VARIED } from './modules.ts';

const PIPE = 'example.com/m/pipe/index.html';

function read(file: string, input = VARIED) {
  return readFileSync(join(builtSite(input, ['--no-search']), file), 'utf8');
}

function assertText(file: string, phrases: string[], input = VARIED) {
  const text = textOf(read(file, input)).replace(/\s/g, '');
  assert.deepEqual(
    phrases.filter((phrase) => !text.includes(phrase.replace(/\s/g, ''))),
    [],
  );
}

function assertAttributes(file: string, attribute: string, values: string[]) {
  const found = attributesOf(read(file), attribute);
  assert.deepEqual(
    values.filter((value) => !found.includes(value)),
    [],
  );
}

test('a package’s sections come in the order that godoc readers know', () => {
  const sections = attributesOf(read(PIPE), 'id').filter((id) => id.startsWith('pkg-'));
  const expected = 'overview readme index examples constants functions types note-BUG imports files';
  assert.equal(sections.join(' ').replaceAll('pkg-', ''), expected);
});

test('every kind of name has an anchor', () => {
  assertAttributes(PIPE, 'id', ['Small', 'Lay', 'Pipe', 'Pipe.Open', 'Valve.Open', 'Pipe.Length', 'Pipe.Bore']);
  assertAttributes(PIPE, 'id', ['Pipe.Mutex', 'Pipe.Lock', 'Pipe.Tighten', 'Copper.Polish']);
  assertAttributes(PIPE, 'id', ['example-Pipe.Open-Slowly', 'hdr-Pressure']);
});

test('a package’s page shows what the model knows', () => {
  assertText(PIPE, [
    'Implements by pointer Valve',
    'Implemented by *Pipe',
    'Pipe does not implement Copier have Copy() *Pipe want Copy() Copier',
    'Doc borrowed from Valve.Open Open lets it run.',
    'from sync.Mutex.Lock, via Mutex',
    'Tighten stops a drip.',
    'Polish makes it shine.',
    'Rationale One type is easier to lay than two.',
    'Rationale: One way',
    'Deprecated: Use Pipe.',
    'Deprecated names 1 Tiny Use Small.',
    'Register windows only',
    'windows source type Handle uintptr',
    'gold.go needs --tags gold',
    'broken.go:3:',
    'Output drip',
    'Pipes freeze in winter.',
    'Imported by 1 example.com/m/cmd/plumb',
  ]);
});

test('links leave the site for the forge, pkg.go.dev and the owner’s own docs', () => {
  assertAttributes(PIPE, 'href', [
    'https://forge.example/m/blob/main/pipe/handle_windows.go#L5',
    'https://pkg.go.dev/sync#Mutex',
    'https://pkg.go.dev/example.org/tool@v0.4.0#Spade',
    'https://godoc.corp.example/v1.2.3/corp.example/lib#Plan',
  ]);
});

test('without a forge or source pages there is no source link', () => {
  assert.doesNotMatch(read('example.com/m/index.html', SEVERAL_MODULES), /class="source"/);
  assert.match(read(PIPE), /class="source"/);
});

test('the home page has the packages, the README and the licence', () => {
  assertText('index.html', [
    'pipe Package pipe carries water.',
    'Commands 1 cmd/plumb',
    'Install',
    'Do as you please.',
  ]);
  assertAttributes('index.html', 'href', ['-/guides/start/index.html#main']);
});

test('each of several modules has a page with its README', () => {
  assertText(
    'index.html',
    ['The root.', 'Modules 2 example.com/m Surface example.com/m/extra Surface'],
    SEVERAL_MODULES,
  );
  assertText('-/modules/example.com/m/extra/index.html', ['The extra.'], SEVERAL_MODULES);
});

test('a guide links to names', () => {
  assertAttributes('-/guides/start/index.html', 'href', [`../../../${PIPE}#Pipe`, 'https://pkg.go.dev/io#Reader']);
});

test('the surface page has counts, dependencies, leaks and cycles', () => {
  const surface = '-/surface/example.com/m/index.html';
  assertText(surface, [
    'Public packages 3',
    'Functions 4 0',
    'corp.example/lib v1.2.3 pipe',
    'leaks-internal pipe: Melt',
    'example.com/m/egg imports example.com/m/hen at egg.go:3',
  ]);
  assert.equal(attributesOf(read(surface), 'class').filter((name) => name === 'edge cycle').length, 2);
});

test('a rule’s note lists its symbols, and a note with two subjects is collected once', () => {
  assertText('-/rules/sealed/index.html', ['Where it applies example.com/m/pipe Valve']);
  assertText('-/rules/result-type/index.html', ['Where it applies example.com/m/pipe Pipe']);
  assertText('-/rules/cgo-type/index.html', ['Nothing in this site.']);
  assertText('-/rationale/index.html', ['pipe.Pipe, pipe.Valve Rationale: One way']);
  assert.equal(read('-/rationale/index.html').match(/Water runs downhill/g).length, 1);
});

test('a site URL gives canonical links, a sitemap, and a 404 page that works at any depth', () => {
  assertAttributes(PIPE, 'href', [`${SITE_URL}example.com/m/pipe/`]);
  assert.ok(read('sitemap.xml').includes(`<loc>${SITE_URL}example.com/m/pipe/</loc>`));
  assert.deepEqual(
    attributesOf(read('404.html'), 'href', 'src').filter((url) => !/^(\/base\/|#|https:|data:)/.test(url)),
    [],
  );
});

test('the packaged site finds the grammars that are files of their own', () => {
  const readme = ['sh', 'console', 'json', 'python'].map(
    (language) => `\`\`\`${language}\n$ f "${language}"\n\`\`\`\n`,
  );
  const home = read('index.html', { 'a.go': 'package a\n', 'README.md': readme.join('\n') });
  assert.equal(home.match(/<span class="s">&quot;(sh|console|json|python)&quot;/g)?.length, 4);
});

test('a header link that holds an HTML comment stays as it is, and so does the page', () => {
  const urls = ['https://example.com/<!--aside 0-->', 'https://example.com/<!--later 0-->'];
  const html = read('example.com/m/index.html', {
    'gosurface.json': JSON.stringify({ headerLinks: urls.map((url) => ({ text: url, url })) }),
    'a.go': '// Package a is used so:\n//\n//\tx := a.Needle()\npackage a\n',
  });
  // The header and the site menu each have the links.
  assert.deepEqual(
    attributesOf(html, 'href').filter((url) => url.includes('<!--')),
    [...urls, ...urls],
  );
  assert.equal(html.match(/Needle/g).length, 1);
});

test('a page has a filter bar only if one of its entries has a tag to filter by', () => {
  const input = {
    'plain/a.go': 'package plain\n\n// F reads the data-filter attribute.\nfunc F() {}\n',
    'field/a.go': 'package field\n\ntype T struct {\n\t// Deprecated: Gone.\n\tF int\n}\n',
    'value/a.go': 'package value\n\nconst (\n\tA = 1\n\t// Deprecated: Gone.\n\tB = 2\n)\n',
    'promoted/a.go': 'package promoted\n\ntype A struct{ F int }\n\ntype B struct{ A }\n',
  };
  const hasBar = (name) => attributesOf(read(`example.com/m/${name}/index.html`, input), 'class').includes('filter');
  assert.deepEqual(['plain', 'field', 'value', 'promoted'].map(hasBar), [false, true, true, true]);
});

test('a README links to the standard packages that the model names', () => {
  const model = {
    formatVersion: 1,
    standardPackages: ['future'],
    modules: [{ path: 'm', readme: { file: 'README.md', text: 'See [future.Thing] and [other.Thing].' } }],
    packages: [{ path: 'm', name: 'm', visibility: 'public', synopsis: '', doc: '' }],
  };
  const site = builtSite(temporaryDirectory({ 'model.json': JSON.stringify(model) }), ['model.json', '--no-search']);
  const links = attributesOf(readFileSync(join(site, 'index.html'), 'utf8'), 'href');
  assert.deepEqual(
    links.filter((url) => url.endsWith('#Thing')),
    ['https://pkg.go.dev/future#Thing'],
  );
});

test('the anchors of rationale notes are numbered in the order of the page', () => {
  const code = '// Text.\n//\n//\tx := a.B()\n';
  const names = ['F', 'A', 'A.M', 'B', 'B.M', 'C'];
  const notes = names.map((name) => [
    `docs/rationale/${name}.md`,
    `---\nsymbols: [m.${name}]\ntitle: Why\n---\n## Cost\n\n\`\`\`sh\nls\n\`\`\`\n`,
  ]);
  const declarations = [
    'package m',
    'func F() {}',
    'type A int',
    'func (A) M() {}',
    '//\n// Deprecated: Gone.\ntype B int',
    'func (B) M() {}',
    'type C int',
  ];
  const source = declarations.map((declaration) => `${code}${declaration}\n`).join('\n');
  const ids = attributesOf(read('example.com/m/index.html', { ...Object.fromEntries(notes), 'a.go': source }), 'id');
  assert.deepEqual(
    ids.filter((id) => /^(rationale-|[A-Z])/.test(id)),
    names.flatMap((name, index) => [name, `rationale-${index + 1}-cost`]),
  );
});
