// How the GitHub Action comes by gosurface. A tiny package stands in for the real one, whose build takes the network.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { PROJECT, runAction, withoutBash } from './runner.ts';

const variables = { npm_config_cache: temporaryDirectory(), npm_config_offline: 'true' };

/** Makes a checkout whose bin prints a word, and exits with 1 for `check`. Its build leaves a `dist`. */
function checkout(word, prepare = 'mkdir dist && cp src/bin.js dist/gosurface.js') {
  return temporaryDirectory({
    'package.json': JSON.stringify({ name: 'gosurface', version: '0.0.0', files: ['dist'], scripts: { prepare } }),
    'src/bin.js': `console.log('${word}'); process.exitCode = process.argv.includes('check') ? 1 : 0;`,
    'scripts/content-hash.mjs': readFileSync(join(PROJECT, 'scripts/content-hash.mjs')),
  });
}

function tarball(...args) {
  const cwd = checkout(...args);
  execFileSync('npm', ['pack'], { cwd, env: { ...process.env, ...variables }, stdio: 'ignore' });
  return join(cwd, 'gosurface-0.0.0.tgz');
}

const newJob = (word, rest = {}) => ({
  cwd: temporaryDirectory(),
  actionPath: checkout(word),
  temp: temporaryDirectory(),
  cache: new Map(),
  variables,
  ...rest,
});
const hasBuilt = ({ actionPath }) => existsSync(join(actionPath, 'dist'));

/** A later job has the same paths and cache, and none of the files. */
function laterJob(job, word, rest = {}) {
  for (const name of readdirSync(job.temp)) rmSync(join(job.temp, name), { recursive: true });
  return newJob(word, { temp: job.temp, cache: job.cache, ...rest });
}

function printed(inputs, job) {
  const { status, stdout, stderr } = runAction(inputs, job);
  assert.equal(status, 0, stdout + stderr);
  return stdout.trim();
}

describe('the action', { skip: withoutBash }, () => {
  test('builds once for each source and processor, even if its command fails', () => {
    const first = newJob('one');
    assert.equal(runAction({ command: 'check' }, first).status, 1);
    // A second build would fail, as `dist` is there.
    assert.equal(printed({}, first), 'one');

    const same = laterJob(first, 'one');
    assert.deepEqual([printed({}, same), printed({}, same), hasBuilt(same)], ['one', 'one', false]);
    assert.equal(printed({}, laterJob(first, 'two')), 'two');
    const arm = laterJob(first, 'one', { arch: 'ARM64' });
    assert.deepEqual([printed({}, arm), hasBuilt(arm)], ['one', true]);
  });

  test('leaves the cache alone if it is told to', () => {
    const cache = { has: assert.fail, set: assert.fail };
    assert.equal(printed({ cache: 'false' }, newJob('one', { cache })), 'one');
  });

  test('saves no build that failed', () => {
    const job = newJob('one', { actionPath: checkout('one', 'false') });
    assert.notEqual(runAction({}, job).status, 0);
    assert.equal(job.cache.size, 0);
  });

  test('takes a tarball, whose name is text, in place of any build', () => {
    const job = newJob('source');
    const name = '-my $(touch ran) `touch ran` #1%20*';
    copyFileSync(tarball('packed'), join(job.cwd, name));
    assert.equal(printed({ tarball: name, directory: 'elsewhere' }, job), 'packed');
    assert.deepEqual([hasBuilt(job), job.cache.size, readdirSync(job.cwd)], [false, 0, [name]]);

    writeFiles(job.actionPath, { 'dist/gosurface.js': "console.log('source');" });
    copyFileSync(tarball('repacked'), join(job.cwd, name));
    assert.equal(printed({ tarball: name }, job), 'repacked');
  });

  test('downloads a tarball', async (t) => {
    // The steps block this process, so the server has its own.
    const script = `
      const server = http.createServer(({ url }, response) =>
        url === '/g.tgz?a[1]&b' ? response.end(fs.readFileSync(process.argv[1])) : response.writeHead(404).end());
      server.listen(0, '127.0.0.1', () => process.stdout.write(String(server.address().port)));`;
    const server = spawn(process.execPath, ['--eval', script, tarball('served')]);
    t.after(() => server.kill());
    const site = `http://127.0.0.1:${await once(server.stdout, 'data')}`;
    const job = newJob('source', { variables: { ...variables, no_proxy: '127.0.0.1' } });
    assert.equal(printed({ tarball: `${site}/g.tgz?a[1]&b` }, job), 'served');
    assert.match(runAction({ tarball: `${site}/other.tgz` }, job).stderr, /404/);
  });

  test('fails on a tarball that is missing or holds no build', () => {
    const missing = runAction({ tarball: 'nowhere.tgz' }, newJob('source'));
    assert.deepEqual([missing.status, missing.stderr.includes('nowhere.tgz')], [1, true]);
    const unbuilt = runAction({ tarball: tarball('unbuilt', 'true') }, newJob('source'));
    assert.deepEqual([unbuilt.status, unbuilt.stdout.includes('::error::The tarball holds no build')], [1, true]);
  });
});
