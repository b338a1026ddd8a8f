import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from './parse.ts';

const examples = (text: string) => parse(text, { test: true }).examples;
const TEST = 'func TestIt(t *testing.T) {}\n';

test('an example has its doc, its code without the indent, and its output', () => {
  const body = '\t// Say it.\n\tif ok {\n\t\tsay(`a\n\tb`)\n\t}\n\n\t// Output:\n\t// a\n\t//   b\n';
  assert.deepEqual(examples(`// Doc.\nfunc ExampleT_M() {\n${body}}`), [
    {
      name: 'ExampleT_M',
      line: 3,
      column: 6,
      doc: 'Doc.\n',
      code: '// Say it.\nif ok {\n\tsay(`a\n\tb`)\n}',
      start: 37,
      main: 'func main() {\n\t// Say it.\n\tif ok {\n\t\tsay(`a\n\tb`)\n\t}\n}',
      output: 'a\n  b\n',
    },
  ]);
});

test('only the last comment can give the output', () => {
  const outputOf = (body: string) => {
    const [{ output, unordered }] = examples(`func Example() {\n${body}\n}`);
    return [output, unordered];
  };
  assert.deepEqual(outputOf('f() // output: 1'), ['1\n', undefined]);
  assert.deepEqual(outputOf('/* Unordered output:\n1\n2 */'), ['1\n2\n', true]);
  assert.deepEqual(outputOf('// Output:'), ['', undefined]);
  assert.deepEqual(outputOf('// Output: 1\n\n// More.'), [undefined, undefined]);
  assert.deepEqual(outputOf('f("// Output: 1")'), [undefined, undefined]);
});

test('names and signatures decide what is an example', () => {
  const heads = [
    'Example()',
    'Example_a()',
    'ExampleÉ()',
    'Examples()',
    'ExampleA(x int)',
    'ExampleB() int',
    '(T) ExampleC()',
  ];
  const found = examples(`${heads.map((head) => `func ${head} {}\n`).join('')}func ExampleD()`);
  assert.deepEqual(
    found.map(({ name }) => name),
    ['Example', 'Example_a', 'ExampleÉ'],
  );
});

test('a lone example among other declarations is its whole file, unless there are tests', () => {
  const text = '\ntype T int\n\nfunc Example() {\n\tf()\n\t// Output: 1\n}\n';
  assert.equal(examples(text)[0].code, 'package p\n\ntype T int\n\nfunc Example() {\n\tf()\n}');
  assert.equal(examples(text + TEST)[0].code, 'f()');
});

test('a test file without examples is read no further than its imports', () => {
  assert.deepEqual(parse(`import "os"\n${TEST}func broken( {`, { test: true }), {
    packageName: 'p',
    imports: [{ line: 2, column: 8, path: 'os' }],
    declarations: [],
  });
});
