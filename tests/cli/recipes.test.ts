// Runs the commands of the CI recipes in a scratch repository. The hosted services' own steps are passed over.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { git, temporaryRepository } from '../support/git.ts';
import { withoutGo } from '../support/go.ts';
import { BIN } from '../support/run.ts';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const SITE_URL = 'https://pages.example.com/m';
const withoutBash = process.platform === 'win32' && 'the recipes run on Linux';

const load = (path) => parse(readFileSync(join(PROJECT, path), 'utf8'));
const expand = (text, values) =>
  String(text).replace(/\$\{\{ (.*?) \}\}/g, (_, name) => values[name] ?? assert.fail(name));

function scratchRepository() {
  const cwd = temporaryRepository({
    'go.mod': 'module example.com/m\n\ngo 1.22\n',
    'm.go': '// Package m is small.\npackage m\n\nfunc Old() {}\n',
  });
  return { cwd, commit: git(cwd, 'rev-parse', 'HEAD'), summary: join(temporaryDirectory({ summary: '' }), 'summary') };
}

function bash(script, cwd, variables) {
  const env = { ...process.env, GOSURFACE_CACHE: temporaryDirectory(), ...variables };
  return spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
}

/** Gives the result of the action's last step. */
function runAction(given, { cwd, summary }) {
  const action = load('action.yml');
  for (const name of Object.keys(given)) assert.ok(name in action.inputs, `the action has no input ${name}`);
  const inputs = Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => [`inputs.${name}`, given[name] ?? input.default]),
  );
  const runner = { GITHUB_ACTION_PATH: PROJECT, GITHUB_WORKSPACE: cwd, GITHUB_STEP_SUMMARY: summary };
  const results = action.runs.steps.map(({ run, env = {} }) => {
    assert.doesNotMatch(run, /\$\{\{/);
    const variables = Object.entries(env).map(([name, value]) => [name, expand(value, inputs)]);
    return bash(run, cwd, { ...runner, ...Object.fromEntries(variables) });
  });
  return results.find(({ status }) => status !== 0) ?? results.at(-1);
}

function runWorkflow(name, repository) {
  const values = { 'steps.pages.outputs.base_url': SITE_URL, 'github.event.pull_request.base.sha': repository.commit };
  const [{ steps }] = Object.values(load(`docs/workflows/${name}.yml`).jobs);
  return steps.flatMap((step) => {
    if (step.run) return bash(step.run, repository.cwd, { GOTOOLCHAIN: 'local' });
    if (!step.uses.includes('/gosurface@')) return [];
    const inputs = Object.entries(step.with).map(([input, value]) => [input, expand(value, values)]);
    return runAction(Object.fromEntries(inputs), repository);
  });
}

function assertPublished(folder) {
  assert.ok(readFileSync(join(folder, 'example.com/m/index.html'), 'utf8').includes('Package m is small.'));
  assert.ok(readFileSync(join(folder, 'sitemap.xml'), 'utf8').includes(`${SITE_URL}/example.com/m/`));
}

test('the GitHub Pages workflow builds the folder that it uploads', { skip: withoutBash || withoutGo() }, () => {
  const repository = scratchRepository();
  for (const { status, stderr } of runWorkflow('github-pages', repository)) assert.equal(status, 0, stderr);
  const { steps } = load('docs/workflows/github-pages.yml').jobs.publish;
  assertPublished(join(repository.cwd, steps.find(({ uses }) => uses?.includes('upload-pages')).with.path));
});

test('the pull request workflow fails on a leak and on a breaking change', { skip: withoutBash || withoutGo() }, () => {
  const repository = scratchRepository();
  for (const { status, stderr } of runWorkflow('pull-request', repository)) assert.equal(status, 0, stderr);

  writeFiles(repository.cwd, { 'm.go': 'package m\n\ntype key struct{ n int }\n\nfunc New(k *key) {}\n' });
  const [, check, diff] = runWorkflow('pull-request', repository);
  assert.deepEqual([check.status, diff.status], [1, 1]);
  assert.match(check.stdout, /^::error file=m\.go,line=5,.*\(needs-unexported\)$/m);
  assert.match(readFileSync(repository.summary, 'utf8'), /Old/);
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
