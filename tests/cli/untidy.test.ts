// Repositories as they really are, through the built command.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { crawl } from '../html/crawl.ts';
import { type Files, readFiles, temporaryDirectory, temporaryModule } from '../support/files.ts';
import { gosurface, run } from '../support/run.ts';

const CLEAN = {
  'go.work': 'go 1.26\n\nuse (\n\t.\n\t./dep\n)\n',
  'go.mod': 'module example.com/m\n\ngo 1.26\n',
  'gosurface.json': '{\n  "targets": ["./..."]\n}\n',
  'README.md': '# Jars\n\nFor café owners.\n',
  'docs/rationale/jar.md': '---\nsymbols: [m.Jar]\n---\n\nGlass lasts.\n',
  'dep/go.mod': 'module example.com/dep\n\ngo 1.26\n',
  'dep/dep.go': 'package dep\n\ntype Closer interface{ Close() error }\n',
  'm.go': `//go:build !plan9

/*
Package m has jars.

	jar := m.Jar{}
*/
package m

import "example.com/dep"

// Jar is a [dep.Closer].
//
// Deprecated: use tins.
type Jar struct {
	Größe int    // in litres
	Label string \`json:"label"\`
}

func (j *Jar) Close() error { return nil }

var Default dep.Closer

const Poem = \`one
two\`
`,
  'm_test.go': 'package m\n\nfunc ExampleJar() {\n\tprintln(1)\n\t// Output:\n\t// 1\n}\n',
};

function modelOf(files: Files) {
  const { status, stdout, stderr } = run(['model', '--strict'], { cwd: temporaryDirectory(files) });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return JSON.parse(stdout);
}

function saved(save: (text: string, name: string) => string): Files {
  return Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, save(text, name)]));
}

test('every kind of file gives the same model however it was saved', () => {
  const clean = modelOf(CLEAN);
  assert.match(JSON.stringify(clean), /Glass lasts/);
  assert.match(JSON.stringify(clean), /"id":"example.com\/dep#Closer"/);
  const ways = {
    'byte-order mark': saved((text) => `\ufeff${text}`),
    CRLF: saved((text) => text.replaceAll('\n', '\r\n')),
    // A Markdown file's text is in the model as it stands.
    'no final newline': saved((text, name) => (name.endsWith('.md') ? text : text.trimEnd())),
    // Names stay in their columns, which the model records.
    unformatted: {
      ...CLEAN,
      'm.go': CLEAN['m.go']
        .replace('type Jar struct {\n\tGröße int    //', 'type Jar   struct{\n Größe\tint; //')
        .replace('(j *Jar) Close() error { return nil }', '(j * Jar)Close( )error{return nil};'),
    },
  };
  for (const [way, files] of Object.entries(ways)) assert.deepEqual(modelOf(files), clean, way);
});

test('odd names of folders and files each get a page, and no link is dead', () => {
  const folders = ['a b', 'c#', '100%', '%41', '日本', "it's", '-', 'index.html', 'index.md', 'llms.txt'];
  const source = 'package p\n\ntype I interface{ M() }\n\ntype T int\n\nfunc (T) M() {}\n';
  const cwd = temporaryModule({
    'm.go': 'package m\n',
    ...Object.fromEntries(folders.map((folder) => [`${folder}/f #%.go`, source])),
  });
  gosurface(['build', '--source', '--no-search', '--strict'], { cwd });
  const pages = Object.values(readFiles(join(cwd, '_site/example.com/m'))).filter((text) => text.includes('id="T.M"'));
  assert.equal(pages.filter((text) => /^<!doctype html>/i.test(text)).length, folders.length);
  assert.deepEqual(crawl(join(cwd, '_site')), []);
});

test('links that loop or lead outside cost only themselves', { skip: process.platform === 'win32' }, () => {
  const outside = temporaryDirectory({
    'a.go': 'package m\n\nconst Canary = 1\n',
    'a.md': '---\npackages: [m]\n---\nCanary',
    'a.svg': '<svg>Canary</svg>',
  });
  const cwd = temporaryModule({
    'm.go': 'package m\n\nfunc Kept() {}\n',
    'README.md': '![one](a.svg) ![two](out/a.svg)',
    'gosurface.json': '{"guides": "docs/guides"}',
    'docs/guides/b.md': 'A guide',
    'docs/rationale/b.md': '---\npackages: [m]\n---\nA note',
  });
  const links = {
    'a.go': join(outside, 'a.go'),
    'a.svg': join(outside, 'a.svg'),
    LICENSE: join(outside, 'a.md'),
    'docs/guides/a.md': join(outside, 'a.md'),
    'docs/rationale/a.md': join(outside, 'a.md'),
    out: outside,
    loop: '.',
    'hen.go': 'egg.go',
    'egg.go': 'hen.go',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  const out = temporaryDirectory();
  gosurface(['build', '--source', '--no-search', '--out', out], { cwd });
  const files = readFiles(out);
  assert.match(files['example.com/m/index.html'], /id="Kept"/);
  const leaks = Object.keys(files).filter((path) => files[path].includes('Canary'));
  assert.deepEqual(leaks, []);
});

test('--strict fails on a nested module whose go.mod cannot be read', () => {
  const cwd = temporaryModule({ 'm.go': 'package m\n', 'n/go.mod': 'go 1.26\n', 'n/n.go': 'package n\n' });
  assert.match(run(['model'], { cwd }).stderr, /that module is left out/);
  assert.equal(run(['model', '--strict'], { cwd }).status, 1);
});
