import assert from 'node:assert/strict';
import { test } from 'node:test';
import { described } from '../support/described.ts';

const LIBRARY = `package m
type Store struct{ Size int; inner }
type inner struct{}
func (inner) Close() {}
func Open() *Store
func (*Store) Put(string) {}
func hidden() {}
`;

async function examplesIn(files, options?) {
  const { pkg, warnings } = await described({ 'm.go': LIBRARY, ...files }, options);
  const examples = pkg.examples.map(({ code, links = [], program }) => ({
    links: links.map(([start, end, id]) => `${code.slice(start, end)} ${id.replace('example.com/', '')}`),
    program,
  }));
  return { examples, warnings, pkg };
}

const external = (imports, rest) => ({ 'x_test.go': `package m_test\n\nimport (\n${imports}\n)\n\n${rest}\n` });
const M = '\t"example.com/m"';

test('an example has links, and a program with the imports and declarations that it needs', async () => {
  const source = `var (
\t// key is needed.
\tkey = strings.ToUpper("é") // Twice.
\tout = os.Stdout
)

func TestOther() {}

// Doc.
func ExampleOpen() {
\t// Open is a word here.
\ts := m.Open()
\ts.Put(\`Open
\t\` + key + strings.Repeat("😀", s.Size))
\t// Output: x
}`;
  const { examples } = await examplesIn(external(`\t"os"\n\t"strings"\n\n${M}`, source));
  assert.deepEqual(examples[0].links, ['Open m#Open', 'Put m#Store.Put', 'Repeat strings#Repeat', 'Size m#Store.Size']);
  assert.equal(
    examples[0].program,
    `package main

import (
\t"strings"

\t"example.com/m"
)

var (
\t// key is needed.
\tkey = strings.ToUpper("é") // Twice.
)

func main() {
\t// Open is a word here.
\ts := m.Open()
\ts.Put(\`Open
\t\` + key + strings.Repeat("😀", s.Size))
}
`,
  );
});

test('a whole file has links in all of its declarations', async () => {
  const source = 'func Example() {\n\tfill(m.Open())\n\t// Output:\n}\n\nfunc fill(s *m.Store) { s.Put("") }';
  const { examples } = await examplesIn(external(M, source));
  assert.deepEqual(examples[0].links, ['Open m#Open', 'Store m#Store', 'Put m#Store.Put']);
  assert.match(examples[0].program, /func main\(\) \{\n\tfill\(m.Open\(\)\)\n\}\n\nfunc fill/);
});

test('what does not exist, is shadowed or has no documentation gets no link', async () => {
  const source = 'func Example() { m.Gone(); strings.Gone(); m := struct{ Open int }{}; _ = m.Open }';
  assert.deepEqual((await examplesIn(external(`${M}\n"strings"`, source))).examples, [
    { links: [], program: undefined },
  ]);
  const internal = { 'x_test.go': 'package m\nfunc Example() { hidden(); Open().Put("") }' };
  assert.deepEqual((await examplesIn(internal)).examples, [
    { links: ['Open m#Open', 'Put m#Store.Put'], program: undefined },
  ]);
});

test('an example has no program if it needs another file, or the name main', async () => {
  for (const source of [
    'func Example() { helper() }',
    'func main() {}\nfunc Example() { main() }',
    'func Example() { Example() }',
    'func Example() { if { }',
  ]) {
    const { pkg } = await described({ 'm.go': LIBRARY, ...external('', `func Example_a() {}\n${source}`) });
    assert.equal(pkg.examples.find(({ suffix }) => !suffix)?.program, undefined, source);
  }
});

test('a promoted method that a test file hides gets no link', async () => {
  const files = external(M, 'func Example() { m.Open().Close() }');
  const options = { unexported: true };
  assert.deepEqual((await examplesIn(files, options)).examples[0].links, ['Open m#Open', 'Close m#inner.Close']);
  files['export_test.go'] = 'package m\nfunc (s *Store) Close() {}';
  assert.deepEqual((await examplesIn(files, options)).examples[0].links, ['Open m#Open']);
});

test('a missing import of an example is no warning, and only its own names are linked', async () => {
  const { examples, warnings } = await examplesIn(
    external('"example.org/go-gone"', 'func Example() { gone.New().Run() }'),
  );
  assert.deepEqual(examples[0].links, ['New example.org/go-gone#New']);
  assert.match(examples[0].program, /"example.org\/go-gone"/);
  assert.deepEqual(warnings, []);
});

test('a dependency goes by the name in its package clause', async () => {
  const { examples } = await examplesIn({
    'go.mod': 'module example.com/m\nrequire example.org/d v1.0.0\nreplace example.org/d => ./_d\n',
    '_d/go.mod': 'module example.org/d\n',
    '_d/one/a.go': 'package two\nfunc F() {}',
    '_d/two/a.go': 'package one\nfunc G() {}',
    ...external('"example.org/d/one"\n"example.org/d/two"', 'func Example() { two.F(); one.G() }'),
  });
  assert.deepEqual(examples[0].links, ['F example.org/d/one#F', 'G example.org/d/two#G']);
});

test('an outside name that linux lacks is linked for its own system', async () => {
  const files = { 'x_windows_test.go': 'package m_test\nimport "syscall"\nfunc Example() { syscall.LoadDLL("") }' };
  const { pkg } = await examplesIn(files, { platforms: ['linux/amd64', 'windows/amd64'] });
  assert.deepEqual(pkg.linkPlatforms, { 'syscall#LoadDLL': ['windows/amd64'] });
});

test('nesting past the limit costs that example alone, and length costs no link', async () => {
  const deep = `func Example_a() {${'{'.repeat(2000)}m.Open()${'}'.repeat(2000)}}`;
  const long = `func Example_b() {\ns := m.Open()\n${'s.Size++\n'.repeat(20_000)}}`;
  const { examples } = await examplesIn(external(M, `${deep}\n${long}\nfunc Example_c() { m.Open() }`));
  assert.deepEqual(
    examples.map(({ links, program }) => [links.length, program !== undefined]),
    [
      [0, false],
      [20_001, false],
      [1, true],
    ],
  );
});

test("a missing package's name is not guessed where the qualifier may mean something else", async () => {
  const linksIn = async (imports, body, files = {}) =>
    (await examplesIn({ ...external(imports, `func Example() { ${body} }`), ...files })).examples[0].links;
  const [yaml, parser] = ['"example.org/yaml"\n', '"example.org/parser"\n'];
  assert.deepEqual(await linksIn(yaml + parser, 'yaml.A(); parser.B()'), [
    'A example.org/yaml#A',
    'B example.org/parser#B',
  ]);
  // One of the two is called codec, and so either may be called yaml.
  assert.deepEqual(await linksIn(yaml + parser, 'yaml.A(); codec.B("parser.B")'), []);
  assert.deepEqual(await linksIn(`${yaml}"example.org/errors"\n"errors"`, 'yaml.A(); codec.B(errors.New)'), [
    'New errors#New',
  ]);
  assert.deepEqual(await linksIn('"C"', 'C.CString("")'), []);

  const helper = (source) => ({ 'helper_test.go': `package m_test\n${source}\n` });
  for (const source of ['var yaml T', 'var (\n\tf = func() {}\n\ta, yaml T\n)', 'func f() {}\ntype yaml struct{}'])
    assert.deepEqual(await linksIn(yaml, 'yaml.A(); codec.B()', helper(source)), [], source);
  const harmless = helper(`import ${yaml}var v yaml.Node\nfunc f(yaml int) { var yaml int }`);
  assert.deepEqual(await linksIn(yaml, 'yaml.A()', harmless), ['A example.org/yaml#A']);
});

test('a local name hides an import that only examples have', async () => {
  const body = 'dep.A()\nfor _, dep := range dep.B { dep.C() }\nfunc(dep T) { dep.D() }(nil)\ndep := dep.E()\ndep.F()';
  const { examples } = await examplesIn(external('dep "example.org/d"', `func Example() {\n${body}\n}`));
  assert.deepEqual(examples[0].links, ['A example.org/d#A', 'B example.org/d#B', 'E example.org/d#E']);
});
