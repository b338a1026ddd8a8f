// Packages and files, held against `go list`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DEFAULT_PLATFORMS, platformTags } from '../../src/load/build/platforms.ts';
import { minorOf } from '../../src/load/modules/semver.ts';
import { GO_1_27, go, withoutGo } from '../support/go.ts';
import { temporaryDirectory } from '../support/files.ts';
import { load } from './support.ts';

const FILES = '{{.ImportPath}} {{join .GoFiles " "}} {{join .CgoFiles " "}}';

/** Go's `std` passes over builtin, and over runtime/cgo where cgo is off. */
const ALL_OF_STD = ['std', 'builtin', 'runtime/cgo'];

function environmentFor(platform: string) {
  const [GOOS, GOARCH] = platform.split('/');
  return { GOOS, GOARCH, CGO_ENABLED: GOARCH === 'wasm' ? '0' : '1', GOEXPERIMENT: '' };
}

for (const toolchain of ['local', GO_1_27]) {
  test(`std has the packages and files that Go lists (${toolchain})`, { skip: withoutGo(toolchain) }, () => {
    const environment = { ...process.env, GOTOOLCHAIN: toolchain };
    const { packages } = load(temporaryDirectory(), { targets: ['std'], environment });
    for (const platform of DEFAULT_PLATFORMS) {
      const listed = go(['list', '-e', '-find', '-f', FILES, ...ALL_OF_STD], {
        toolchain,
        env: environmentFor(platform),
      });
      const expected = listed.split('\n').flatMap((line) => {
        const [path, ...names] = line.split(' ').filter(Boolean);
        return path?.startsWith('vendor/') ? [] : names.map((name) => `${path}/${name}`);
      });
      const actual = packages.flatMap(({ path, files }) =>
        files.filter(({ platforms }) => platforms.includes(platform)).map(({ name }) => `${path}/${name}`),
      );
      assert.deepEqual(actual.sort(), expected.sort(), platform);
    }
  });

  test(`every port has the tags that Go gives it (${toolchain})`, { skip: withoutGo(toolchain) }, () => {
    const minor = minorOf(go(['env', 'GOVERSION'], { toolchain }))!;
    for (const { GOOS, GOARCH, CgoSupported } of JSON.parse(go(['tool', 'dist', 'list', '-json'], { toolchain }))) {
      const platform = `${GOOS}/${GOARCH}`;
      const format = '{{join context.ToolTags " "}} {{join context.ReleaseTags " "}}';
      const expected = go(['list', '-f', format, 'unsafe'], { toolchain, env: environmentFor(platform) });
      const tags = platformTags(platform, minor);
      assert.deepEqual(tags.filter((tag) => tag.includes('.')).sort(), expected.trim().split(' ').sort(), platform);
      assert.equal(tags.includes('cgo'), CgoSupported, platform);
    }
  });
}

test('patterns name parts of the standard library, whose imports lead to its source', { skip: withoutGo() }, () => {
  const workspace = load(temporaryDirectory(), { targets: ['net/http', 'container/...'], environment: process.env });
  assert.deepEqual(workspace.paths, ['container/heap', 'container/list', 'container/ring', 'net/http']);
  const pathOf = (importPath: string) => {
    const location = workspace.locate(importPath, workspace.packages[3]);
    return location.kind === 'folder' && location.folder.path;
  };
  assert.equal(pathOf('io'), 'io');
  assert.equal(pathOf('golang.org/x/net/idna'), 'vendor/golang.org/x/net/idna');
});
