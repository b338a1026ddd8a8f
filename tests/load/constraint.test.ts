import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { formatConstraint, evaluateConstraint, parseConstraint } from '../../src/load/build/constraint.ts';
import { importsC, readHeader } from '../../src/load/build/header.ts';
import { go, withoutGo } from '../support/go.ts';
import { rounds, seededRandom, type Random } from '../support/random.ts';

const TAGS = ['a', 'b', 'c'];

function expression(random: Random, depth = 0): string {
  if (random.chance(0.02)) return random.pick(['', '!', '&', '(', ')', 'a b', 'a,b', '-', '!!a', 'é', '1.x', '// c']);
  if (depth > 3 || random.chance(0.4)) return random.pick(['', '!', '! ']) + random.pick(TAGS);
  if (random.chance(0.3)) return `${random.pick(['', '!'])}(${expression(random, depth + 1)})`;
  return random.list(2, 3, () => expression(random, depth + 1)).join(random.pick([' && ', '&&', ' || ', '\t||']));
}

function headerLine(random: Random): string {
  const term = () => random.pick([...TAGS, ...TAGS, '!a', '!b', '!c', '!!a', '!', 'a-b', '!a-b', '']);
  const options = () => random.list(0, 3, () => random.list(1, 2, term).join(',')).join(' ');
  const line = random.pick([
    () => `${random.pick(['//go:build ', '//go:build\t', '//go:build', '// go:build '])}${expression(random)}`,
    () => `${random.pick(['// +build ', '//+build ', '//  +build\t', '// +build'])}${options()}`,
    () => random.pick(['', '', ' ', '// text', '// /*', '/* x */', '/*\n//go:build a\n\n*/', '/**/ //go:build b']),
    () => '',
  ]);
  return random.pick(['', '', '', ' ', '\t']) + line();
}

function outcome(text: string): string {
  const { constraint, error } = readHeader(text);
  if (error) return 'error';
  // Going through the printed form checks that too.
  const reread = constraint && parseConstraint(formatConstraint(constraint))!;
  const isBuilt = (subset: number) =>
    !reread || evaluateConstraint(reread, (tag) => TAGS.some((t, bit) => t === tag && (subset >> bit) & 1));
  return Array.from({ length: 8 }, (_, subset) => (isBuilt(subset) ? 'y' : 'n')).join('');
}

test('random headers choose what go/build chooses', { skip: withoutGo() }, () => {
  const random = seededRandom(1);
  const texts = Array.from({ length: rounds(3000) }, () =>
    [...random.list(0, 5, () => headerLine(random)), 'package p', '', '//go:build c', ''].join('\n'),
  );
  const oracle = fileURLToPath(new URL('oracle/constraints.go', import.meta.url));
  const expected = JSON.parse(go(['run', oracle], { input: JSON.stringify(texts) }));
  assert.ok(new Set(expected).size > 20);
  for (const [index, text] of texts.entries()) assert.equal(outcome(text), expected[index], text);
});

test('deep nesting is refused without exhausting the stack', () => {
  assert.equal(parseConstraint(`${'('.repeat(1e6)}a${')'.repeat(1e6)}`), undefined);
  assert.deepEqual(parseConstraint(`${'('.repeat(900)}a${')'.repeat(900)}`), { kind: 'tag', name: 'a' });
});

test('only an import of "C" makes a cgo file', () => {
  const usesCgo = (rest: string) => importsC(`package p\n${rest}`, 0);
  assert.ok(usesCgo('// #include <x.h>\nimport "C"'));
  assert.ok(usesCgo('import "io"; import ( f "fmt"\n/* ) */ `C` )'));
  assert.ok(!usesCgo('// import "C"\nimport "io"'));
  assert.ok(!usesCgo('import C "io"\nconst c = "C"'));
  assert.ok(!usesCgo('import ("io")\nvar c = []string{"C"}'));
});
