import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { privateLinksHint } from '../../src/build/private-links.ts';
import { privatePathTest } from '../../src/load/private-paths.ts';
import { temporaryDirectory } from '../support/files.ts';

test('GOPRIVATE’s globs match whole elements at the start of a path', () => {
  const cases: [globs: string, path: string, matches: boolean][] = [
    ['corp.example', 'corp.example/a/b', true],
    ['corp.example/', 'corp.example/a', true],
    ['corp.example', 'corp.example.org/a', false],
    ['corp.example', 'corpxexample/a', false],
    ['corp.example/a', 'corp.example/ab', false],
    ['corp.example/*', 'corp.example', false],
    ['*.corp.example', 'git.eu.corp.example/a', true],
    ['*.corp.example', 'corp.example/a', false],
    ['*/team', 'corp.example/org/team', false],
    [',other.example,,corp.example/t?am', 'corp.example/team/a', true],
    ['other.example, corp.example', 'corp.example', false],
    ['corp.example/[a-cx]pi', 'corp.example/api', true],
    ['corp.example/[^a-c]pi', 'corp.example/api', false],
    ['corp.example/[!a]pi', 'corp.example/api', true],
    ['corp.example/a[\\-]b', 'corp.example/a-b', true],
    ['corp.example/\\*', 'corp.example/a', false],
    ['corp.example/[a', 'corp.example/[a', false],
    ['corp.example/[a-]', 'corp.example/a', false],
    ['[,corp.example', 'corp.example', true],
    ['Corp.example', 'corp.example', false],
  ];
  for (const [globs, path, matches] of cases) assert.equal(privatePathTest(globs)(path), matches, `${globs} ${path}`);
});

const outline = (imports, dependencies = []) => ({
  modules: [{ path: 'corp.example/m', dependencies }, { path: 'corp.example/sibling' }],
  packages: [
    { path: 'corp.example/m', module: 'corp.example/m', imports },
    { path: 'corp.example/sibling/p', module: 'corp.example/sibling' },
  ],
});
const hint = (site, externalDocs = {}, GOPRIVATE = 'corp.example') =>
  privateLinksHint(site, { externalDocs }, { GOENV: 'off', GOPRIVATE });

test('the hint names the private paths that would link to pkg.go.dev', () => {
  const site = outline(['fmt', 'corp.example/sibling/p', 'corp.example/x', 'corp.example/y/z', 'public.example/p']);
  assert.match(hint(site), /^corp\.example\/x and 1 more are under GOPRIVATE.*externalDocs/);
  assert.match(hint(site, { 'corp.example/x': 'https://docs.example/{path}' }), /^corp\.example\/y\/z is under/);
  assert.equal(hint(site, { 'corp.example': 'https://docs.example/{path}' }), undefined);
  assert.equal(hint(site, {}, ''), undefined);
  assert.equal(
    hint(outline(['fmt', 'C', 'corp.example/sibling/p'], [{ path: 'corp.example/sibling' }]), {}, '*'),
    undefined,
  );
});

test('a private fork of a public module gets the hint', () => {
  const fork = {
    path: 'public.example/p',
    version: 'v1.0.0',
    replacement: { path: 'corp.example/fork', version: 'v1.0.1' },
  };
  assert.match(hint(outline(['public.example/p'], [fork])), /^corp\.example\/fork is under/);
});

test('GOPRIVATE is read from what go env -w saved, unless the environment has it', () => {
  const GOENV = join(temporaryDirectory({ env: 'GOPRIVATE=corp.example\n' }), 'env');
  const site = outline(['corp.example/x']);
  assert.match(privateLinksHint(site, {}, { GOENV }), /externalDocs/);
  assert.equal(privateLinksHint(site, {}, { GOENV, GOPRIVATE: 'other.example' }), undefined);
});
