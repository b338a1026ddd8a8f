import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit } from '../support/git.ts';
import { goMod, headOf, temporaryPortal } from '../support/portal.ts';
import { gosurface, run } from '../support/run.ts';
import { attributesOf, crawl, textOf } from './crawl.ts';

/** `app` requires an old `base`, whose checkout has since lost `Gone`. The module `base/extra` is another repository. */
function organisation() {
  const { folder, add } = temporaryPortal();
  const base = add(
    'base',
    {
      'go.mod': goMod('base'),
      'base.go': '// Package base is <b>shared</b>.\npackage base\n\ntype ID int\n\ntype Gone int\n',
      'README.md': '# Base\n\n[The SDK](sdk), [notes](intro.md)\n',
    },
    { tags: ['v1.0.0'] },
  );
  commit(base, { 'base.go': '// Package base is <b>shared</b>.\npackage base\n\ntype ID int\n' }, 'v1.2.0');
  const app = add(
    'tools',
    {
      'go.mod': goMod('base/extra', 'base v1.2.0'),
      'extra.go': 'package extra\n\nimport "example.com/base"\n\nfunc Find(base.ID) {}\n',
      'sdk/go.mod': goMod('app', 'base v1.0.0'),
      'sdk/app.go': 'package app\n\nimport "example.com/base"\n\nfunc Use(base.ID, base.Gone) {}\n',
      'sdk/plain/plain.go': 'package plain\n',
    },
    { remote: 'git@gitlab.com:org/group/tools.git', tags: ['v0.1.0'] },
  );
  commit(app, {});
  writeFiles(folder, {
    'guides/intro.md': '# Intro\n\n[Code](base.go), [more](more.md)\n',
    'guides/more.md': '# More\n',
    'gosurface.json': '{ "guides": "guides" }',
  });
  return { folder, base, app };
}

function build(cwd, args = [], out = temporaryDirectory(), env = {}) {
  gosurface(['build', '--no-search', '--out', out, ...args], { cwd, env });
  return { out, read: (path) => readFileSync(join(out, path), 'utf8') };
}

/** The words of a section, with a space for each tag. */
const sectionText = (html, anchor) =>
  textOf(
    new RegExp(`<h2 id="${anchor}">.*?</section>`, 's').exec(html)[0].replaceAll('<wbr>', '').replaceAll('<', ' <'),
  )
    .replace(/\s+/g, ' ')
    .trim();

const { folder, base, app } = organisation();
const site = build(folder);
const modulePage = (name) => site.read(`-/modules/example.com/${name}/index.html`);

test('the home page groups modules by repository, and no link is dead', () => {
  const home = site.read('index.html');
  assert.equal(
    sectionText(home, 'repositories'),
    `Repositories github.com/org/base Commit ${headOf(base).slice(0, 7)} ` +
      'example.com/base v1.2.0 Package base is <b>shared</b>. ' +
      `gitlab.com/org/group/tools Commit ${headOf(app).slice(0, 7)} example.com/base/extra after v0.1.0 example.com/app`,
  );
  assert.match(sectionText(home, 'packages'), /^Packages Libraries 4 /);
  assert.ok(attributesOf(home, 'href').includes('https://gitlab.com/org/group/tools'));
  assert.ok(attributesOf(home, 'id').includes('module-example.com/app'));
  assert.deepEqual(crawl(site.out), []);
});

test('a module’s page says who requires it, and what it requires', () => {
  assert.match(
    sectionText(modulePage('base'), 'required-by'),
    /shows v1\.2\.0\. example\.com\/app v1\.0\.0 older than v1\.2\.0 example\.com\/base\/extra v1\.2\.0$/,
  );
  assert.match(sectionText(modulePage('app'), 'requires'), / example\.com\/base v1\.0\.0 older than v1\.2\.0$/);
  assert.equal(sectionText(modulePage('app'), 'packages'), 'Packages app plain');
  assert.doesNotMatch(modulePage('app'), /required-by|aria-current/);
});

test('a package says so if it imports a module that is shown at a later version', () => {
  const note = /requires example\.com\/base v1\.0\.0\. Types and links here follow the later code/;
  for (const name of ['index.html', 'index.md']) {
    assert.match(site.read(`example.com/app/${name}`), note);
    for (const other of ['app/plain', 'base/extra'])
      assert.doesNotMatch(site.read(`example.com/${other}/${name}`), /here follow/);
  }
  const links = attributesOf(site.read('example.com/app/index.html'), 'href');
  assert.ok(links.includes('../base/index.html#ID'));
  assert.ok(links.includes(`https://gitlab.com/org/group/tools/-/blob/${headOf(app)}/sdk/app.go#L5`));
});

test('a relative link stays in its own repository', () => {
  const forge = `https://github.com/org/base/blob/${headOf(base)}`;
  const links = attributesOf(modulePage('base'), 'href');
  for (const file of ['sdk', 'intro.md']) assert.ok(links.includes(`${forge}/${file}`), file);
  const guide = site.read('-/guides/intro/index.html');
  assert.doesNotMatch(guide, /github\.com|gitlab\.com/);
  assert.match(guide, /<a href="\.\.\/more\/index\.html">more</);
});

test('Markdown has the same repositories and requirements', () => {
  const text = build(folder, ['--format', 'markdown']).read('README.md');
  assert.ok(text.includes('### [gitlab.com/org/group/tools](https://gitlab.com/org/group/tools)'));
  assert.match(
    text,
    /^- \[example\.com\/base\]\(example\.com\/base\.md\) v1\.2\.0: .*\n {2}- \*\*Required by\.\*\*.*\n {4}- \[example\.com\/app\]\(example\.com\/app\.md\) v1\.0\.0, older than v1\.2\.0$/m,
  );
});

test('a package at the site’s root carries the repositories, and its module keeps its page', () => {
  const { out, read } = build(folder, ['--home', 'example.com/base']);
  assert.match(sectionText(read('index.html'), 'home-repositories'), /github\.com\/org\/base/);
  assert.match(read('-/modules/example.com/base/index.html'), /id="required-by"/);
  assert.deepEqual(crawl(out), []);
});

test('a saved model gives the same portal', () => {
  const cwd = temporaryDirectory({ 'api.json': gosurface(['model'], { cwd: folder }) });
  const saved = build(cwd, ['api.json']);
  assert.equal(
    sectionText(saved.read('index.html'), 'repositories'),
    sectionText(site.read('index.html'), 'repositories'),
  );
});

test('a rebuild follows another module’s go.mod and tags', () => {
  const own = organisation();
  const first = build(own.folder);
  writeFiles(own.app, { 'sdk/go.mod': goMod('app', 'base v1.2.0') });
  commit(own.base, {}, 'v1.3.0');
  build(own.folder, [], first.out);
  const text = sectionText(first.read('-/modules/example.com/base/index.html'), 'required-by');
  assert.match(text, /example\.com\/app v1\.2\.0 older than v1\.3\.0/);
  const fresh = build(own.folder, [], undefined, { GOSURFACE_CACHE: temporaryDirectory() });
  assert.deepEqual(readFiles(first.out), readFiles(fresh.out));
});

test('private names outside the site get one hint, which does not fail a strict build', () => {
  const cwd = temporaryDirectory({
    'go.mod': goMod('m', 'a v1.0.0', 'b v1.0.0'),
    'm.go': 'package m\n',
  });
  const { status, stderr } = run(['build', '--no-search', '--strict'], { cwd, env: { GOPRIVATE: 'example.com' } });
  assert.equal(status, 0, stderr);
  assert.equal(stderr.match(/GOPRIVATE.*externalDocs/g).length, 1);
});
