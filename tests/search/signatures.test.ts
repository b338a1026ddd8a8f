import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseQuery } from '../../src/client/search/rank/ranking.ts';
import { searchSignatures } from '../../src/client/search/rank/signatures.ts';
import { label, pkg, symbol, tablesOf } from './model.ts';

const func = (name: string, type: string, more = {}) => symbol(`func ${name}`, { type, ...more });

const { names, signatures } = await tablesOf([
  pkg('m/old', [func('Slurp', 'func(m/io#Reader) ([]uint8, builtin#error)', { deprecated: '' })]),
  pkg('m/io', [
    func('Peek', 'func(m/io#Reader, int) []uint8'),
    func('Slurp', 'func(m/io#Reader) ([]uint8, builtin#error)'),
    func('Pour', 'func(m/io#Writer, m/io#Reader) builtin#error'),
    func('Suck', 'func(m/io#Reader, m/io#Writer) builtin#error'),
  ]),
  pkg('m/kit', [
    func('Join', 'func(...string) string'),
    func('Max', 'func($0) $1', { typeParameters: ['interface{~[]$1}', 'cmp#Ordered'] }),
    func('Each', 'func(func(int32, int) (bool, int), map[string]any) int'),
    func('Parse', 'func(string) *example.com/yaml/v3#Node'),
    func('Sum', 'func(...m/kit#Box) m/kit#Box'),
    'type Box',
    symbol('method Box.Len', { type: 'func() int', pointerReceiver: true }),
    'func Unknown',
  ]),
]);

function search(typed: string, packagePath?: string) {
  const { signature, traits } = parseQuery(typed);
  return searchSignatures(names, signatures, signature!, { traits, packagePath }, 20).hits.map(label);
}

const RESULTS: [string, ...string[]][] = [
  ['io.Reader -> []byte', 'm/io.Slurp', 'm/old.Slurp', 'm/io.Peek'],
  ['reader → [] uint8', 'm/io.Slurp', 'm/old.Slurp', 'm/io.Peek'],
  ['m/io.Reader -> ([]byte, error)', 'm/io.Slurp', 'm/old.Slurp'],
  ['func(io.Reader, int) []byte', 'm/io.Peek'],
  ['Reader, Writer -> error', 'm/io.Suck', 'm/io.Pour'],
  ['Writer, Reader ->', 'm/io.Pour', 'm/io.Suck'],
  ['Reader, Reader ->'],
  ['other.Reader -> []byte'],
  ['Reader, _ -> []byte', 'm/io.Peek'],
  ['[]string -> string', 'm/kit.Join'],
  ['[]T -> T', 'm/kit.Max'],
  ['map[string]any, func(rune, int) (bool, int) -> int', 'm/kit.Each'],
  ['-> yaml.Node', 'm/kit.Parse'],
  ['...Box -> kit.Box', 'm/kit.Sum'],
  ['Box -> int', 'm/kit.Box.Len'],
  ['kind:method -> int', 'm/kit.Box.Len'],
  ['->'],
  ['((( -> ]]]'],
];

for (const [query, ...expected] of RESULTS)
  test(`results of ${query}`, () => assert.deepEqual(search(query), expected));

test('keeps to one package', () => assert.deepEqual(search('Reader ->', 'm/old'), ['m/old.Slurp']));

test('calls an outside package what a model says, or else what it is likely to be called', async () => {
  const takers = { Known: 'example.com/odd', Dashed: 'example.com/go-isatty', First: 'k8s.io/api/core/v1' };
  const functions = Object.entries(takers).map(([name, path]) => func(name, `func(${path}#T)`));
  const tables = await tablesOf([
    pkg('m/a', functions),
    pkg('m/b', [], { packageNames: { 'example.com/odd': 'even' } }),
  ]);
  assert.deepEqual(tables.signatures.types.filter(Boolean), ['even.t', 'isatty.t', 'v1.t']);
});
