// Random pairs of APIs, judged by the Go compiler and by the comparison that has every dependency.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diffModels } from '../../src/diff/diff.ts';
import type { Change } from '../../src/model/changes.ts';
import { type ModelView, viewOf, wholeModel } from '../../src/model/view.ts';
import { temporaryDirectory } from '../support/files.ts';
import { go, tryGo, withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { asEarlyModel, modelOf } from './changes.ts';
import { type Age, CLIENT_HEADER, USES, moduleOf, randomPair } from './random-apis.ts';

const PLATFORMS = ['linux/amd64', 'windows/amd64'];
/** By a name's first letter, the hidden type under which its break may be listed. */
const HIDDEN_BEHIND = { F: 'h', V: 'h', S: 'h', I: 'h', U: 'o', K: 'k' };
const random = seededRandom(1);
const pairs = Array.from({ length: rounds(40) }, () => randomPair(random));

const pairOf = ({ symbol }: { symbol?: string }) => Number(/_(\d+)/.exec(symbol ?? '')?.[1]);

/** Compares two models, leaving out what one pair's type has to do with another pair's interface. */
function compare(old: ModelView, next: ModelView) {
  const { changes, unknown } = diffModels(old, next);
  const isOwn = (it: Change) => it.aspect !== 'implements' || pairOf({ symbol: it.from }) === pairOf(it);
  return { changes: changes.filter(isOwn), unknown };
}

async function version(age: Age, hasDependency: boolean, unexported = true) {
  return viewOf(wholeModel(await modelOf(moduleOf(pairs, age, hasDependency), { platforms: PLATFORMS, unexported })));
}
const [old, next] = [await version('old', true), await version('next', true)];
const complete = compare(old, next);

const holdsOn = (change: Change, platform: string) => change.platforms?.includes(platform) ?? true;
const show = (index: number) => JSON.stringify(pairs[index], null, 2);

/** Returns the numbers of the client's lines that do not compile. */
function refusedLines(age: Age, platform: string, client: string[]): Set<number> {
  const cwd = temporaryDirectory({ ...moduleOf(pairs, age, true), 'client/client.go': client.join('\n') });
  const [GOOS, GOARCH] = platform.split('/');
  go(['build', '.'], { cwd, env: { GOOS, GOARCH } });
  const { stderr } = tryGo(['build', '-gcflags=example.com/m/client=-e', './client'], { cwd, env: { GOOS, GOARCH } });
  return new Set([...stderr.matchAll(/^client.client\.go:(\d+):/gm)].map(([, line]) => Number(line)));
}

test('a client that stops compiling means a breaking change', { skip: withoutGo() }, () => {
  const uses = pairs.flatMap((_, index) => USES.map((use) => `func _() { ${use.replaceAll('@', `_${index}`)} }`));
  const client = [...CLIENT_HEADER, ...uses];
  for (const platform of PLATFORMS) {
    const [before, after] = [refusedLines('old', platform, client), refusedLines('next', platform, client)];
    const broken = [...after].filter((line) => !before.has(line));
    assert.ok(broken.length > pairs.length / 10, 'too few clients break for the test to mean anything');
    const breaks = complete.changes.filter((it) => it.breaking && holdsOn(it, platform));
    const blamed = new Set(breaks.map(({ symbol }) => symbol!.split('.')[0]));
    for (const use of broken.map((line) => client[line - 1])) {
      const index = pairOf({ symbol: use });
      const names = use.match(/\w+_\d+/g)!.flatMap((name) => [name, `${HIDDEN_BEHIND[name[0]]}_${index}`]);
      assert.ok(
        names.some((name) => blamed.has(name)),
        `no break on ${platform} for ${use} in ${show(index)}`,
      );
    }
  }
});

test('with every dependency nothing is unknown, and a version has no changes from itself', () => {
  assert.deepEqual(complete.unknown, []);
  assert.deepEqual(diffModels(next, next).changes, []);
  assert.deepEqual(diffModels(asEarlyModel(next), next).changes, []);
  assert.deepEqual(diffModels(next, asEarlyModel(next)).changes, []);
});

const WITH_LESS = {
  'without the old dependency': async () => compare(await version('old', false), next),
  'without the new dependency': async () => compare(old, await version('next', false)),
  'without either dependency': async () => compare(await version('old', false), await version('next', false)),
  'with an early model': () => compare(asEarlyModel(old), next),
  'with an early model without its dependency': async () =>
    compare(asEarlyModel(await version('old', false, false)), next),
  'without unexported names': async () =>
    compare(await version('old', true, false), await version('next', true, false)),
};

for (const [title, compareWithLess] of Object.entries(WITH_LESS)) {
  test(`${title}, no change appears that the complete comparison lacks`, async () => {
    const { changes, unknown } = await compareWithLess();
    assert.ok(changes.length > complete.changes.length / 10, 'too few changes are left');
    for (const change of changes) {
      for (const platform of change.platforms ?? PLATFORMS) {
        const isSame = (it: Change) => it.symbol === change.symbol && it.breaking === change.breaking;
        const isReal = complete.changes.some((it) => isSame(it) && holdsOn(it, platform));
        assert.ok(isReal, `${change.symbol}: ${change.message} is made up on ${platform} for ${show(pairOf(change))}`);
      }
    }
    if (!title.endsWith('dependency') || title.includes('early')) return;
    const mentioned = new Set([...changes.filter(({ breaking }) => breaking), ...unknown].map(pairOf));
    for (const change of complete.changes.filter(({ breaking }) => breaking)) {
      assert.ok(
        mentioned.has(pairOf(change)),
        `${change.symbol}: ${change.message} is lost for ${show(pairOf(change))}`,
      );
    }
  });
}
