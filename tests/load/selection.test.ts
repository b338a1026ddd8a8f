import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { versionText } from '../../src/load/modules/mod-file.ts';
import type { Root } from '../../src/load/modules/roots.ts';
import { temporaryDirectory, type Files } from '../support/files.ts';
import { go, withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { withProxy, type Published } from './proxy.ts';
import { goFiles, load } from './support.ts';

const PATHS = [...'abcdefghij'].map((name) => `x.org/${name}`);
const VERSIONS = ['v1.0.0', 'v1.1.0', 'v1.2.0'];

test('versions are selected as `go list -m all` selects them', { skip: withoutGo() }, () => {
  for (let round = 0; round < rounds(12); round++) {
    const { chance, list, pick } = seededRandom(round);
    const anyVersion = () => `${pick(PATHS)} ${pick(VERSIONS)}`;
    const modFile = (path: string, least: number, most: number) => {
      const required = new Map(list(least, most, () => [pick(PATHS), pick(VERSIONS)] as const));
      const lines = [...required].filter(([other]) => other !== path).map((it) => `require ${it.join(' ')}\n`);
      return `module ${path}\ngo ${chance(0.85) ? '1.21' : '1.16'}\n${lines.join('')}`;
    };
    const published: Published = {};
    for (const path of PATHS)
      for (const version of VERSIONS) published[`${path}@${version}`] = { 'go.mod': modFile(path, 0, 2) };

    const isWorkspace = chance(0.7);
    const files: Files = {};
    for (const name of isWorkspace ? ['one', 'two', 'three'] : ['one']) {
      Object.assign(files, goFiles(`${name}/p.go`), { [`${name}/go.mod`]: modFile(`example.com/${name}`, 1, 3) });
    }
    const replaced = pick(PATHS);
    if (chance(0.3)) files['one/go.mod'] += `replace ${replaced} => ${replaced} ${pick(VERSIONS)}\n`;
    if (isWorkspace && chance(0.3)) files['one/go.mod'] += `exclude ${anyVersion()}\n`;
    if (isWorkspace) files['go.work'] = 'go 1.21\nuse ./one\nuse ./two\nuse ./three\n';

    const env = withProxy(published);
    // Go may tidy go.mod, so it gets a copy.
    const args = ['list', ...(isWorkspace ? [] : ['-mod=mod']), '-m', '-f', '{{.Path}}@{{.Version}}', 'all'];
    const listed = go(args, { cwd: join(temporaryDirectory(files), 'one'), env }).split('\n');
    const { buildList } = load(join(temporaryDirectory(files), 'one'), { environment: env }).modules[0] as Root;
    assert.deepEqual(
      PATHS.flatMap((path) => buildList!.requirement(path) ?? []).map(versionText),
      listed.filter((line) => line.startsWith('x.org/')),
      `round ${round}: ${JSON.stringify(files)}`,
    );
  }
});
