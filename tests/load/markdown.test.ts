import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readMarkdownFolder } from '../../src/load/markdown.ts';
import type { Warning } from '../../src/support/errors.ts';
import { temporaryDirectory, temporaryModule } from '../support/files.ts';
import { goFiles, load } from './support.ts';

test('a module has its README, licence, requirements and deprecation', () => {
  const directory = temporaryDirectory({
    'go.mod': '// Deprecated: use v2.\nmodule x.org/m\ngo 1.26\nrequire z.org/z v1.0.0 // indirect\n',
    'Readme.md': '\uFEFF# M\r\n',
    'LICENSE.txt': 'Free.',
    'sub/go.mod': 'module x.org/m/sub',
    'sub/README': '*plain* ```',
    ...goFiles('a.go', 'license.go', 'sub/a.go'),
  });
  const license = { file: 'LICENSE.txt', text: 'Free.\n' };
  assert.deepEqual(
    load(directory).modules.map(({ module }) => module),
    [
      {
        path: 'x.org/m',
        go: '1.26',
        deprecated: 'use v2.',
        readme: { file: 'Readme.md', text: '# M\n' },
        license,
        dependencies: [{ path: 'z.org/z', version: 'v1.0.0', indirect: true }],
      },
      { path: 'x.org/m/sub', readme: { file: 'README', text: '````text\n*plain* ```\n````\n' }, license },
    ],
  );
});

test('local images are embedded, however they are written', () => {
  const references = ['a.png', './my%20b.png?raw=true', 'my b.png', '/c(1).svg', 'a.png#dark'];
  const directory = temporaryModule({
    'README.md': `![](a.png "t") <img alt=x src="./my%20b.png?raw=true"> ![](<my b.png>) ![](/c(1).svg)
      ![](https://example.com/a.png) ![](absent.png) [code](a.go) ![x][r]\n\n[r]: a.png#dark`,
    'a.png': 'A',
    'my b.png': 'B',
    'c(1).svg': 'C',
    ...goFiles('a.go'),
  });
  const images = load(directory).modules[0].module.readme!.images!;
  assert.deepEqual(images.map(({ reference }) => reference).sort(), references.sort());
  assert.deepEqual(images[0], { reference: 'a.png', mediaType: 'image/png', base64: btoa('A') });
});

test('neither a README nor its images bring in anything from outside', () => {
  const top = temporaryDirectory({
    'secret.png': 'secret',
    'm/go.mod': 'module m',
    'm/.env': 'secret',
    'm/huge.png': new Uint8Array(3 * 1024 * 1024),
    'm/README.md':
      '![](../secret.png) ![](%2e%2e/secret.png) ![](link.png) ![](up/secret.png) ![](env.png) ![](huge.png)',
    'n/go.mod': 'module n',
    ...goFiles('m/a.go', 'n/a.go'),
  });
  const links = {
    'm/link.png': '../secret.png',
    'm/up': '..',
    'm/env.png': '.env',
    'n/README.md': '../secret.png',
    'n/LICENSE': '../secret.png',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(top, name));
  const { modules, warnings } = load(join(top, 'm'));
  assert.equal(modules[0].module.readme!.images, undefined);
  assert.equal(warnings.length, 6);
  assert.deepEqual(load(join(top, 'n')).modules[0].module, { path: 'n' });
});

test('front matter is cut off and parsed, and an error in it names its line', () => {
  const root = temporaryDirectory({
    'docs/a.md': '\uFEFF---\r\ntitle: A\r\nabout: [x, y]\r\n---\r\nBody\r\n',
    'docs/bad.md': '---\ntitle: A\ntitle: B\n---\nBody',
    'docs/deep/rule.md': '---\nProse between rules.\n\n---\n',
    'docs/skipped.txt': '',
  });
  const warnings: Warning[] = [];
  assert.deepEqual(
    readMarkdownFolder(join(root, 'docs'), root, (warning) => warnings.push(warning)),
    [
      { markdown: { file: 'docs/a.md', text: 'Body\n' }, frontMatter: { title: 'A', about: ['x', 'y'] } },
      { markdown: { file: 'docs/bad.md', text: 'Body\n' }, frontMatter: {} },
      { markdown: { file: 'docs/deep/rule.md', text: '---\nProse between rules.\n\n---\n' }, frontMatter: {} },
    ],
  );
  assert.deepEqual(
    warnings.map(({ file, line }) => [file, line]),
    [[join(root, 'docs/bad.md'), 3]],
  );
});
