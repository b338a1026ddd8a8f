import assert from 'node:assert/strict';
import { test } from 'node:test';
import { described } from '../support/described.ts';

const platforms = ['linux/amd64', 'windows/amd64', 'darwin/arm64'];

test('code that links to an outside name which linux lacks records its platforms', async () => {
  const { pkg } = await described(
    {
      'm.go': 'package m',
      'm_windows.go': 'package m\nimport ("io"; "syscall")\nfunc F(syscall.Handle, syscall.Errno, io.Reader) {}',
      'm_darwin.go': 'package m\nimport "syscall"\nfunc G(syscall.Kevent_t) {}',
    },
    { platforms },
  );
  assert.deepEqual(pkg.linkPlatforms, { 'syscall#Handle': ['windows/amd64'], 'syscall#Kevent_t': ['darwin/arm64'] });
});

test('so does a doc link, to a member too, in a package that every platform builds', async () => {
  const doc = '// F sets [syscall.SysProcAttr.HideWindow] in a [syscall.SysProcAttr].';
  const { pkg } = await described(`${doc}\nfunc F() {}`, { platforms });
  assert.deepEqual(pkg.linkPlatforms, { 'syscall#SysProcAttr.HideWindow': ['windows/amd64'] });
});
