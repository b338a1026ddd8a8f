import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { readFiles, temporaryDirectory, type Files } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { withoutGo } from '../support/go.ts';
import { run } from '../support/run.ts';
import { withProxy } from './proxy.ts';

const modFile = (path: string, ...lines: string[]) => [`module ${path}`, 'go 1.21', ...lines, ''].join('\n');
const embedding = (path: string) => `package p\nimport other "${path}"\ntype T struct{ other.T }\n`;
const leaf = (path: string, method: string) => ({
  'go.mod': modFile(path),
  'p.go': `package p\ntype T struct{}\nfunc (T) ${method}() {}\n`,
});
const PUBLISHED = {
  'x.org/direct@v1.0.0': {
    'go.mod': modFile('x.org/direct', 'require x.org/deep v1.0.0'),
    'p.go': embedding('x.org/deep'),
  },
  'x.org/deep@v1.0.0': leaf('x.org/deep', 'Old'),
  'x.org/deep@v1.1.0': leaf('x.org/deep', 'New'),
  'x.org/raiser@v1.0.0': { 'go.mod': modFile('x.org/raiser', 'require x.org/deep v1.1.0') },
  'x.org/unused@v1.0.0': leaf('x.org/unused', 'M'),
};
const REQUIRED = [
  'require x.org/direct v1.0.0',
  'require x.org/deep v1.0.0 // indirect',
  'require x.org/unused v1.0.0',
];

/** A module in a folder, whose type gets its method from a dependency of a dependency. */
const user = (folder: string, text = modFile('example.com/user', ...REQUIRED)) => ({
  [`${folder}/go.mod`]: text,
  [`${folder}/p.go`]: embedding('x.org/direct'),
});
const TOP = { 'go.mod': modFile('example.com/top'), 'p.go': 'package p\n' };

describe('with Go', { skip: withoutGo() }, () => {
  /** Runs the command that a warning gives, checks that the warning is then gone, and returns the command. */
  function follow(cwd: string, ...args: string[]) {
    const env = withProxy(PUBLISHED);
    const { stderr } = run(args, { cwd, env });
    const command = /un `(.*)`, or add --download/.exec(stderr)?.[1];
    assert.ok(command, stderr);
    execSync(command, { cwd, env: { ...process.env, ...env } });
    assert.doesNotMatch(run(args, { cwd, env }).stderr, /download|incomplete/);
    return command;
  }

  const cases: [name: string, files: Files, command: string][] = [
    ['the top module', user('.'), 'go mod download'],
    ['a nested module', { ...TOP, ...user("it's $HOME") }, String.raw`go -C 'it'\''s $HOME' mod download`],
    ['a workspace', { ...TOP, ...user('in'), 'go.work': 'go 1.21\nuse .\nuse ./in' }, 'go mod download'],
    [
      'a module that go.work leaves out',
      { ...TOP, ...user('in'), 'go.work': 'go 1.21\nuse .' },
      'go mod download x.org/deep@v1.0.0 x.org/direct@v1.0.0 x.org/unused@v1.0.0',
    ],
    [
      "a nested module that gets the top one's version",
      { ...TOP, 'go.mod': modFile('example.com/top', 'require x.org/deep v1.1.0'), ...user('in') },
      'go mod download && go -C in mod download',
    ],
    [
      'an untidy go.mod',
      {
        ...user(
          '.',
          modFile('example.com/user', ...REQUIRED.slice(0, 2), 'require x.org/l v1.0.0', 'replace x.org/l => ./l'),
        ),
        'l/go.mod': modFile('x.org/l', 'require x.org/deep v1.1.0'),
      },
      'go mod download x.org/deep@v1.1.0 x.org/direct@v1.0.0',
    ],
    ['an old go.mod', user('.', 'module example.com/m\ngo 1.15\nrequire x.org/direct v1.0.0'), 'go mod download'],
  ];
  for (const [name, files, command] of cases) {
    test(`the advice ends the warning for ${name}`, () =>
      assert.equal(follow(temporaryDirectory(files), 'model'), command));
  }

  test('the advice for a ref or a target names versions, after replace', () => {
    const replaced = modFile('example.com/user', ...REQUIRED.slice(0, 2), 'replace x.org/deep => x.org/deep v1.1.0');
    const repository = temporaryRepository(user('.', replaced), 'v1.0.0');
    assert.equal(follow(repository, 'model', 'x.org/deep'), 'go mod download x.org/deep@v1.1.0');
    commit(repository, TOP);
    assert.equal(follow(repository, 'diff', 'v1.0.0'), 'go mod download x.org/deep@v1.1.0 x.org/direct@v1.0.0');
  });

  test('--download fetches just what is needed, early or late, and changes no file of the project', () => {
    const cwd = temporaryDirectory({ ...user('.'), 'go.sum': '' });
    const [env, before] = [withProxy(PUBLISHED), readFiles(cwd)];
    const { stdout, stderr } = run(['model', '--download'], {
      cwd,
      env: { ...env, GOFLAGS: '-modcacherw -mod=vendor' },
    });
    assert.equal(stderr, '');
    assert.match(stdout, /"Old"/);
    assert.ok(!existsSync(join(env.GOMODCACHE, 'x.org/unused@v1.0.0')));
    assert.deepEqual(readFiles(cwd), before);
  });

  test("--download reads a workspace's graph before it picks a version", () => {
    const top = { ...TOP, 'go.mod': modFile('example.com/top', 'require x.org/raiser v1.0.0') };
    const cwd = temporaryDirectory({ ...top, ...user('in'), 'go.work': 'go 1.21\nuse .\nuse ./in' });
    const [env, before] = [withProxy(PUBLISHED), readFiles(cwd)];
    const { stdout, stderr } = run(['model', '--download'], { cwd, env });
    assert.equal(stderr, '');
    assert.match(stdout, /"New"/);
    assert.ok(!existsSync(join(env.GOMODCACHE, 'x.org/raiser@v1.0.0')));
    assert.deepEqual(readFiles(cwd), before);
  });

  test('--download serves a ref and a target', () => {
    const cwd = temporaryRepository(user('.'), 'v1.0.0');
    assert.match(run(['model', '--download', 'x.org/unused'], { cwd, env: withProxy(PUBLISHED) }).stdout, /"T\.M"/);
    commit(cwd, { 'go.mod': modFile('example.com/user'), 'p.go': 'package p\ntype T struct{}\n' });
    assert.match(run(['diff', '--download', 'v1.0.0'], { cwd, env: withProxy(PUBLISHED) }).stdout, /T\.Old/);
  });

  test("a download that fails, or that does not match go.sum, is a warning with go's reason", () => {
    const sum = `x.org/direct v1.0.0 h1:${'A'.repeat(43)}=\n`;
    const failures = [
      [user('.'), withProxy({}), /x\.org\/direct@v1\.0\.0: .*no such file/],
      [{ ...user('.'), 'go.sum': sum }, withProxy(PUBLISHED), /checksum mismatch/],
    ] as const;
    for (const [files, env, reason] of failures) {
      const { status, stderr } = run(['model', '--download'], { cwd: temporaryDirectory(files), env });
      assert.equal(status, 0);
      assert.match(stderr, reason);
      assert.match(stderr, /not found: x\.org\/direct@v1\.0\.0/);
    }
  });
});

test('--download says that it needs Go, and a config cannot switch it on', () => {
  const env = { ...withProxy(PUBLISHED), PATH: '' };
  const { status, stderr } = run(['model', '--download'], { cwd: temporaryDirectory(user('.')), env });
  assert.equal(status, 2);
  assert.match(stderr, /--download needs the go command to fetch x\.org\/direct@v1\.0\.0/);
  const configured = run(['model'], {
    cwd: temporaryDirectory({ ...TOP, 'gosurface.json': '{"download":true}' }),
    env,
  });
  assert.equal(configured.status, 2);
  assert.match(configured.stderr, /download/);
});
