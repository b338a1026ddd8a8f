// Runs the steps of the portal's workflow, on repositories that are folders of this machine.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryDirectory } from '../support/files.ts';
import { temporaryRepository } from '../support/git.ts';
import { goMod, temporaryPortal } from '../support/portal.ts';
import { bash, expand, load, runAction, withoutBash } from './runner.ts';

const TOKEN = 'a $(touch ran) `touch ran` %s \\n "token"';
const VALUES = {
  'secrets.PORTAL_TOKEN': TOKEN,
  'github.token': 'job',
  'steps.pages.outputs.base_url': 'https://pages.example.com/portal',
};

const { steps } = load('docs/workflows/portal.yml').jobs.publish;
const [refuse, clone] = steps.filter(({ run }) => run);
const expandAll = (table) =>
  Object.fromEntries(Object.entries(table).map(([key, text]) => [key, expand(text, VALUES)]));

function runStep({ run, env }, cwd, before = '') {
  assert.doesNotMatch(run, /\$\{\{/);
  const isolated = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', GIT_ASKPASS: '', SSH_ASKPASS: '' };
  return bash(before + run, cwd, { ...isolated, GITHUB_REPOSITORY: 'org/portal', ...expandAll(env) });
}

test(
  'the workflow clones the listed repositories, and builds the folder that it uploads',
  { skip: withoutBash },
  () => {
    const { add } = temporaryPortal();
    const urlOf = (...args) => pathToFileURL(add(...args)).href;
    const list = [
      '# Platform',
      `${urlOf('base.git', { 'go.mod': goMod('base'), 'p.go': 'package base\n\ntype ID int\n' }, { tags: ['v1.2.0'] })}\r`,
      '',
      urlOf('web', { 'index.js': '' }),
      urlOf('broken', { 'go.mod': 'nonsense\n', 'p.go': 'package p\n' }),
      `${urlOf('team/base', {
        'go.mod': goMod('app', 'base v1.0.0'),
        'p.go': 'package app\n\nimport "example.com/base"\n\nfunc Use(base.ID) {}\n',
      })} $(touch ran) *`,
    ];
    const cwd = temporaryRepository({ 'repositories.txt': list.join('\n') });
    const cloned = runStep(clone, cwd);
    assert.equal(cloned.status, 0, cloned.stderr);
    assert.ok(existsSync(join(cwd, 'repos/base/go.mod')) && existsSync(join(cwd, 'repos/$(touch ran) */go.mod')));
    assert.ok(!existsSync(join(cwd, 'ran')));

    const action = steps.find(({ uses }) => uses?.includes('/gosurface@'));
    const built = runAction(expandAll(action.with), { cwd, variables: { ...action.env, GOPROXY: 'off' } });
    assert.equal(built.status, 0, built.stderr);
    const site = join(cwd, steps.find(({ uses }) => uses?.includes('upload-pages')).with.path);
    assert.match(readFileSync(join(site, 'index.html'), 'utf8'), /2 repositories/);
    assert.match(readFileSync(join(site, '-/modules/example.com/base/index.html'), 'utf8'), /older than v1\.2\.0/);
  },
);

test('a clone that fails stops the workflow, after the others were tried', { skip: withoutBash }, () => {
  const lines = ['--version first', `${temporaryRepository({ 'go.mod': goMod('m') })} second`];
  const cwd = temporaryDirectory({ 'repositories.txt': lines.join('\n') });
  const { status, stderr } = runStep(clone, cwd);
  assert.equal(status, 1);
  assert.match(stderr, /repository '--version' does not exist/);
  assert.ok(existsSync(join(cwd, 'repos/second/go.mod')));
});

test('git gets the token as text, and for one host alone', { skip: withoutBash }, () => {
  const cwd = temporaryDirectory();
  // `git credential fill` asks the helpers, and makes no connection.
  const ask = (host) =>
    runStep({ ...clone, run: `printf 'protocol=https\\nhost=${host}\\n' | git credential fill` }, cwd);
  assert.ok(ask('github.com').stdout.includes(`password=${TOKEN}\n`));
  assert.equal(ask('git.example.com').stdout, '');
  assert.ok(!existsSync(join(cwd, 'ran')));
});

test('the workflow publishes only to a site that is known to be private', { skip: withoutBash }, () => {
  const statusWith = (answer) => runStep(refuse, temporaryDirectory(), `gh() { ${answer}; }\n`).status;
  assert.deepEqual(['echo false', 'echo true', 'return 1'].map(statusWith), [0, 1, 1]);
});
