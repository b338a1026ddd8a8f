import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryModule, writeFiles } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { gosurface } from '../support/run.ts';
import { crawl } from './crawl.ts';
import { VARIED } from './modules.ts';

for (const hidePages of [['rules'], ['surface', 'changes', 'rationale', 'help']]) {
  test(`hidden pages are gone, and nothing leads to them: ${hidePages}`, () => {
    const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', 'old.go': 'package m\n' }, 'v1.0.0');
    commit(cwd, {
      ...VARIED,
      'gosurface.json': JSON.stringify({ ...JSON.parse(VARIED['gosurface.json']), hidePages }),
    });
    gosurface(['build', '--no-search', '--versions', '1', '--default-version', 'latest'], { cwd });
    const files = readFiles(join(cwd, '_site'));
    for (const kind of ['surface', 'changes', 'rationale', 'rules', 'help']) {
      const isThere = Object.keys(files).some((path) => path.includes(`-/${kind}/`));
      assert.equal(isThere, !hidePages.includes(kind), kind);
    }
    assert.doesNotMatch(files['sitemap.xml'], new RegExp(`/-/(${hidePages.join('|')})/`));
    assert.deepEqual(crawl(join(cwd, '_site')), []);
  });
}

test('the rationale page is linked only while it has a note', () => {
  const cwd = temporaryModule({ 'a/a.go': 'package a\n' });
  const isLinked = (declaration, more = {}) => {
    writeFiles(cwd, { 'm.go': `package m\n\n${declaration}\n`, ...more });
    gosurface(['build', '--no-search'], { cwd });
    const files = readFiles(join(cwd, '_site'));
    assert.ok(files['-/rationale/index.html']);
    return files['example.com/m/a/index.html'].includes('-/rationale/');
  };
  assert.equal(isLinked('// Rationale: Nobody sees this.\nfunc f() {}'), false);
  assert.equal(isLinked('type T struct {\n\t// Rationale: It is short.\n\tF int\n}'), true);
  assert.equal(isLinked('func F() {}'), false);
  assert.equal(isLinked('func F() {}', { 'docs/rationale/f.md': '---\nsymbols: [m.F]\n---\nWhy.\n' }), true);
});
