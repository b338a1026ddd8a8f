import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { withLatest } from '../../src/build/versions/latest.ts';
import { readFiles } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { gosurface } from '../support/run.ts';
import { crawl, textOf } from './crawl.ts';

/** The settings of each version by name. The first is the working tree, and a `!` marks a retracted one. */
function settingsOf(names, latestAtRoot = true) {
  const all = names.split(' ').map((written, index) => {
    const name = written.replace('!', '');
    return { name, base: index === 0 ? '' : `-/v/${name}/`, packages: [], isRetracted: name !== written };
  });
  const entries = all.map(({ name }) => [name, withLatest({ current: name, all, addedIn: {} }, latestAtRoot)]);
  return Object.fromEntries(entries.map(([name, { versions, base }]) => [name, { ...versions, base }]));
}

test('the latest release is neither a pre-release nor retracted', () => {
  const settings = Object.values(settingsOf('unreleased v2.0.0-rc.1 v1.5.0! v1.2.0 v1.1.0'));
  assert.deepEqual(
    settings.map(({ base, standing, aliases }) => [base, standing, aliases]),
    [
      ['-/v/unreleased/', 'unreleased', undefined],
      ['-/v/v2.0.0-rc.1/', 'prerelease', undefined],
      ['-/v/v1.5.0/', undefined, undefined],
      ['', undefined, ['-/v/v1.2.0/', '-/v/latest/']],
      ['-/v/v1.1.0/', 'old', undefined],
    ],
  );
  assert.equal(settingsOf('unreleased v1.0.0-rc.2 v1.0.0-rc.1').unreleased.latest, 'v1.0.0-rc.2');
  assert.equal(settingsOf('unreleased sub/v3.0.0 v1.0.0').unreleased.latest, 'v1.0.0');
});

test('a moving tag is not old, and is not the latest release', () => {
  const { standing, latest } = settingsOf('unreleased v1.2 v1.2.5')['v1.2'];
  assert.deepEqual([standing, latest], [undefined, 'v1.2.5']);
});

test('the working tree keeps the root unless asked, or if there is no release', () => {
  const { unreleased, 'v1.0.0': release } = settingsOf('unreleased v1.0.0', false);
  assert.deepEqual([unreleased.base, release.base, release.aliases], ['', '-/v/v1.0.0/', undefined]);
  assert.equal(settingsOf('unreleased').unreleased.base, '');
  assert.equal(settingsOf('v1.0.0 v1.1.0')['v1.0.0'].base, '-/v/v1.0.0/');
});

test('a tag keeps the name latest or unreleased', () => {
  const settings = settingsOf('unreleased latest v1.0.0 Unreleased');
  assert.deepEqual(settings['v1.0.0'].aliases, ['-/v/v1.0.0/']);
  assert.deepEqual([settings.latest.base, settings.unreleased.base], ['-/v/latest/', '-/v/unreleased~2/']);
});

test('each version says what it is, and leads to the same package in the latest', () => {
  const cwd = temporaryRepository({ 'go.mod': 'module old.example/m\n', 'a/a.go': 'package a\n' }, 'v1.0.0');
  commit(cwd, { 'go.mod': 'module example.com/m/v2\n' }, 'v2.0.0');
  commit(cwd, { 'go.mod': 'module example.com/m/v3\n' }, 'v3.0.0');
  commit(cwd, { 'go.mod': 'module example.com/m/v3\n\nretract v3.0.0 // Leaks <memory>\n' }, 'v3.0.1');
  commit(cwd, { 'a/b.go': 'package a\n' });
  const versions = 'v1.0.0,v2.0.0,v3.0.0,v3.0.1';
  gosurface(['build', '--no-search', '--versions', versions, '--default-version', 'latest'], { cwd });
  const files = readFiles(join(cwd, '_site'));
  assert.deepEqual(crawl(join(cwd, '_site')), []);

  const PAGE = 'example.com/m/v3/a/index.html';
  const noticeOn = (page) => /role="note">(.*?)<\/div>/s.exec(files[page])?.[1];
  const noticeBeside = (page) => /^\*\*.*/m.exec(files[page.replace(/html$/, 'md')])?.[0].replaceAll('**', '');
  const notices = {
    '-/v/v1.0.0/old.example/m/a/index.html': 'v1.0.0 is an old version.',
    '-/v/v2.0.0/example.com/m/v2/a/index.html': 'v2.0.0 is an old version.',
    [`-/v/v3.0.0/${PAGE}`]: 'v3.0.0 is retracted: Leaks <memory>.',
    [`-/v/unreleased/${PAGE}`]: 'This version is unreleased.',
  };
  for (const [page, text] of Object.entries(notices)) {
    assert.equal(textOf(noticeOn(page)), `${text} Go to the latest release, v3.0.1`);
    assert.ok(noticeOn(page).includes(`../${PAGE}" data-keeps-place`), page);
    assert.equal(noticeBeside(page), text.replace('<', '&lt;'));
  }
  assert.equal(noticeOn(PAGE), undefined);
  assert.match(noticeOn('-/v/v3.0.0/-/help/index.html'), /retracted/);
  assert.equal(noticeBeside(PAGE), undefined);
  for (const alias of ['latest', 'v3.0.1']) assert.ok(files[`-/v/${alias}/${PAGE}`].includes(`../${PAGE}"`));
});

test('a site without the latest release calls its own tags old', () => {
  const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', 'a.go': 'package m\n' }, 'v1.0.0');
  commit(cwd, { 'b.go': 'package m\n' }, 'v1.1.0');
  commit(cwd, { 'c.go': 'package m\n' });
  gosurface(['build', '--no-search', '--versions', 'v1.0.0'], { cwd });
  const text = textOf(readFiles(join(cwd, '_site'))['-/v/v1.0.0/index.html']);
  assert.ok(text.includes('v1.0.0 is an old version. Go to the newest version here, unreleased'));
  assert.doesNotMatch(text, /latest/);
});
