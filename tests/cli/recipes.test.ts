// Runs the commands of the CI recipes in a scratch repository. The hosted services' own steps are passed over.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryDirectory } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { BIN } from '../support/run.ts';
import { bash, expand, load, PROJECT, runAction, withoutBash } from './runner.ts';

const SITE_URL = 'https://pages.example.com/m';

function scratchRepository() {
  const cwd = temporaryRepository({
    'go.mod': 'module example.com/m\n\ngo 1.22\n',
    'm.go': '// Package m is small.\npackage m\n\nfunc Old() {}\n',
  });
  return { cwd, summary: join(temporaryDirectory({ summary: '' }), 'summary') };
}

function runWorkflow(name, repository) {
  const values = { 'steps.pages.outputs.base_url': SITE_URL };
  const [{ steps }] = Object.values(load(`docs/workflows/${name}.yml`).jobs);
  return steps.flatMap((step) => {
    if (!step.uses.includes('/gosurface@')) return [];
    const inputs = Object.entries(step.with).map(([input, value]) => [input, expand(value, values)]);
    return runAction(Object.fromEntries(inputs), repository);
  });
}

/** Checks out the merge of a branch into main, as GitHub does for a pull request, and runs the workflow there. */
function runPullRequest(repository, branch) {
  git(repository.cwd, 'checkout', '--detach', 'main');
  git(repository.cwd, 'merge', '--no-ff', '--no-edit', branch);
  const [check, diff] = runWorkflow('pull-request', repository);
  git(repository.cwd, 'checkout', branch);
  return { check, diff };
}

function assertPublished(folder) {
  assert.ok(readFileSync(join(folder, 'example.com/m/index.html'), 'utf8').includes('Package m is small.'));
  assert.ok(readFileSync(join(folder, 'sitemap.xml'), 'utf8').includes(`${SITE_URL}/example.com/m/`));
}

test('the GitHub Pages workflow builds the folder that it uploads', { skip: withoutBash }, () => {
  const repository = scratchRepository();
  for (const { status, stderr } of runWorkflow('github-pages', repository)) assert.equal(status, 0, stderr);
  const { steps } = load('docs/workflows/github-pages.yml').jobs.publish;
  assertPublished(join(repository.cwd, steps.find(({ uses }) => uses?.includes('upload-pages')).with.path));
});

test('the pull request workflow judges the branch’s own changes alone', { skip: withoutBash }, () => {
  const repository = scratchRepository();
  const { cwd } = repository;
  git(cwd, 'branch', 'topic');
  commit(cwd, { 'm.go': '// Package m is small.\npackage m\n', 'later.go': 'package m\n\nfunc Later() {}\n' });
  git(cwd, 'checkout', 'topic');
  commit(cwd, { 'mine.go': 'package m\n\nfunc Mine() {}\n' });
  const { check, diff } = runPullRequest(repository, 'topic');
  assert.deepEqual([check.status, diff.status], [0, 0], check.stderr + diff.stderr);
  assert.match(diff.stdout, /Mine/);
  assert.doesNotMatch(diff.stdout, /Old|Later/);
});

test('the guide’s commands take old code to a check that passes, fails and passes again', { skip: withoutBash }, () => {
  const guide = readFileSync(join(PROJECT, 'docs/guides/merge-gate.md'), 'utf8');
  const blocks = [...guide.matchAll(/^```sh\n([^]*?)^```/gm)].map(([, script]) => script);
  const [look, baseline, preview, accept, release, ...others] = blocks;
  assert.deepEqual(others, []);

  const repository = scratchRepository();
  const { cwd } = repository;
  const leak = (name) => `package m\n\ntype ${name} struct{ n int }\n\nfunc Take${name}(k *${name}) {}\n`;
  commit(cwd, { 'old.go': leak('key') }, 'v1.0.0');
  git(cwd, 'update-ref', 'refs/remotes/origin/main', 'main');
  const variables = { NODE: process.execPath, BIN, GIT_CONFIG_GLOBAL: '/dev/null' };
  const functions = `gosurface() { "$NODE" "$BIN" "$@"; }\ngit() { command git -c user.name=Test -c user.email=test@example.com "$@"; }\n`;
  const follow = (script, expected) => {
    const { status, stdout, stderr } = bash(functions + script, cwd, variables);
    assert.equal(status, expected, script + stdout + stderr);
    return stdout;
  };
  const statuses = ({ check, diff }) => [check.status, diff.status];

  assert.match(follow(look, 1), /needs-unexported/);
  follow(baseline, 0);
  git(cwd, 'checkout', '-b', 'topic');
  commit(cwd, { 'm.go': '// Package m is small.\npackage m\n', 'new.go': leak('token') });
  const failed = runPullRequest(repository, 'topic');
  assert.deepEqual(statuses(failed), [1, 1]);
  assert.match(failed.check.stdout, /^::error file=new\.go,line=5,.*\(needs-unexported\)$/m);
  assert.doesNotMatch(failed.check.stdout, /old\.go/);
  assert.match(readFileSync(repository.summary, 'utf8'), /- Old: func removed/);

  commit(cwd, { 'new.go': 'package m\n' });
  assert.match(follow(preview, 1), /- Old: func removed/);
  follow(accept, 0);
  assert.deepEqual(statuses(runPullRequest(repository, 'topic')), [0, 0]);
  assert.match(readFileSync(repository.summary, 'utf8'), /# Reason: Old never worked/);
  assert.match(follow(release, 0), /The next version after v1\.0\.0 is v2\.0\.0/);
});

test('the action passes its arguments as text', { skip: withoutBash }, () => {
  const repository = scratchRepository();
  const out = 'my site $(touch ran) `touch ran` *';
  const { status, stderr } = runAction({ arguments: `--out=${out}\n\n  --no-search  \n` }, repository);
  assert.equal(status, 0, stderr);
  assert.ok(existsSync(join(repository.cwd, out, 'index.html')));
  assert.ok(!existsSync(join(repository.cwd, 'ran')));
});

test('the GitLab Pages job builds its artifact', { skip: withoutBash }, () => {
  const { cwd } = scratchRepository();
  // A local package with the built bin stands in for the git URL, whose install takes the network.
  const GOSURFACE = temporaryDirectory({
    'package.json': JSON.stringify({ name: 'gosurface', version: '0.0.0', bin: 'bin.mjs' }),
    'bin.mjs': `#!/usr/bin/env node\nimport ${JSON.stringify(pathToFileURL(BIN))};\n`,
  });
  const npm = { npm_config_cache: temporaryDirectory(), npm_config_offline: 'true' };
  const { script, artifacts } = load('docs/workflows/gitlab-pages.yml').pages;
  const { status, stderr } = bash(script.join('\n'), cwd, { GOSURFACE, CI_PAGES_URL: SITE_URL, ...npm });
  assert.equal(status, 0, stderr);
  assertPublished(join(cwd, artifacts.paths[0]));
});
