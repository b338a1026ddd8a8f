import assert from 'node:assert/strict';
import { test } from 'node:test';
import { declaredNames, parse, parser } from './parse.ts';

/** Each is on line 3, between two good declarations. Then: the first error, and the names that survive in it. */
const SYNTAX_ERRORS: [broken: string, error: string, kept?: string[]][] = [
  ['func Bad() {\n\tif x {\n}', '3:12 { is not closed', ['Bad']],
  ['func Bad() {\n\tf(]\n}', '4:4 unexpected ] while a ( is open', ['Bad']],
  ['func Bad() {\n\tx := "a\n}', '4:7 string is not closed', ['Bad']],
  ['func Bad() {\n<<<<<<< ours\n\ta()\n=======\n>>>>>>> theirs\n}', '4:1 merge conflict marker', ['Bad']],
  ['func Bad() {}\n}', '4:1 unexpected }, expected a declaration', ['Bad']],
  ['func Bad(a int b) {}', '3:16 unexpected b'],
  ['func Bad(a int, []b) {}', '3:17 parameters with and without names are mixed'],
  ['func Bad(a int {', '3:16 { is not closed'],
  ['func Bad( {', '3:11 { is not closed'],
  ['func () Bad() {}', '3:6 a method needs exactly one receiver'],
  ['type Bad struct {\n\tA int int\n}', '4:8 unexpected int'],
  ['type Bad struct {\n\tA int', '3:17 { is not closed'],
  ['var Bad = 1 +', '6:1 unexpected type'],
  ['var Bad = 1 + * / 2', '3:17 unexpected /'],
  ['var Bad = f(1,', '3:12 ( is not closed'],
  ['var Bad = []int{1 2}', '3:19 unexpected 2'],
  ['var Bad = `open', '6:28 raw string is not closed'],
  ['var Bad = 1 /* open', '3:13 comment is not closed'],
  ['const Bad = 09', '3:13 invalid number'],
  ['const Bad = "\\q"', '3:14 invalid escape sequence'],
  ['const Bad = “x”', '3:13 illegal character U+201C'],
  ['Bad := 1', '3:1 unexpected Bad, expected a declaration'],
  ['var (\n\tOne int\n\tBad = 1 1\n\tTwo int\n)', '5:10 unexpected 1', ['One', 'Two']],
  ['var (\n\tOne int', '3:5 ( is not closed', ['One']],
  [
    '<<<<<<< ours\nconst Ours = 1\n=======\nconst Theirs = 2\n>>>>>>> theirs',
    '3:1 merge conflict marker',
    ['Ours', 'Theirs'],
  ],
];

for (const [broken, error, kept = []] of SYNTAX_ERRORS) {
  test(`${JSON.stringify(broken)} costs no other declaration`, () => {
    const file = parse(`var Before int\n${broken}\n\n// Doc.\ntype After struct{ A int \`a\` }\n`);
    assert.deepEqual(declaredNames(file), ['Before', ...kept, 'After']);
    assert.equal(file.declarations.at(-1).doc, 'Doc.\n');
    const [{ line, column, message }] = file.errors;
    assert.equal(`${line}:${column} ${message}`, error);
    assert.equal(new Set(file.errors.map((found) => `${found.line}:${found.column}`)).size, file.errors.length);
  });
}

test('code inside a raw string of a broken function stays text', () => {
  assert.deepEqual(declaredNames(parse('func Bad() {\n\tf(`\nfunc Ghost() {}\n`]\n}\nfunc After() {}')), [
    'Bad',
    'After',
  ]);
});

test('a broken constant keeps its place in the group', () => {
  const { specs } = parse('const (\nA = iota\nB = = \nC\n)').declarations[0];
  assert.deepEqual(specs[1].values, [{ kind: 'omitted' }]);
  assert.deepEqual(declaredNames(parse('const (\nA = iota\nB = 1 1\nC\n)')), ['A', '_', 'C']);
});

test('a conflict among the imports loses none of them', () => {
  const file = parse('import (\n\t"a"\n<<<<<<< ours\n\t"b"\n=======\n\t"c"\n>>>>>>> theirs\n\t"d\n\t"e"\n)\nvar V int');
  assert.deepEqual(
    file.imports.map(({ path }) => path),
    ['a', 'b', 'c', 'e'],
  );
  assert.deepEqual([file.errors.map(({ line }) => line), declaredNames(file)], [[4, 6, 8, 9], ['V']]);
});

test('a file without a package clause says so', () => {
  assert.deepEqual(parser.parse('').errors, [{ line: 1, column: 1, message: 'no package clause' }]);
});

test('nesting past the limit costs its declaration', () => {
  const deep = 10_000;
  for (const value of [
    `${'('.repeat(deep)}1${')'.repeat(deep)}`,
    `${'!'.repeat(deep)}a`,
    `${'*'.repeat(deep)}a`,
    `a${'.b()'.repeat(deep)}`,
    `1${' - 1'.repeat(deep)}`,
    `T${'{'.repeat(deep)}${'}'.repeat(deep)}`,
    `new(${'struct{a '.repeat(1000)}int${'}'.repeat(1000)})`,
  ]) {
    const file = parse(`const Deep = ${value}\nconst After = 1`);
    assert.deepEqual([declaredNames(file), file.errors[0].message], [['After'], 'nested more than 500 levels deep']);
  }
});

test('a long sum of strings is whole, in order and shallow', () => {
  const pieces = Array.from({ length: 20_000 }, (_, index) => `"${index}"`);
  const [sum] = parse(`const Data = ${pieces.join(' +\n')}`).declarations[0].specs[0].values;
  const leaves = (node) => (node.kind === 'binary' ? [...leaves(node.left), ...leaves(node.right)] : [node.text]);
  const depth = (node) => (node.kind === 'binary' ? 1 + Math.max(depth(node.left), depth(node.right)) : 0);
  assert.deepEqual(leaves(sum), pieces);
  assert.ok(depth(sum) < 20);
});

test('a file of nothing but errors is given up on', () => {
  const { errors } = parse('var a = T{\n'.repeat(1000) + `//${' '.repeat(1 << 22)}`);
  assert.match(errors.at(-1).message, /too many errors/);
});
