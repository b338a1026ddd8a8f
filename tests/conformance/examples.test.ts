import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { analyse } from '../../src/analysis/analyse.ts';
import { analyseOptions } from '../../src/build/open.ts';
import { temporaryModule } from '../support/files.ts';
import { go, withoutGo } from '../support/go.ts';

/** Checks that each example compiles as a program if go/doc's does, and that go/types agrees with its links. */
async function compareWithGoDoc(directory, targets) {
  const platforms = [go(['env', 'GOOS', 'GOARCH']).trim().replace('\n', '/')];
  const analysis = await analyse(analyseOptions({ directory, targets, platforms }));
  const examples = analysis.outline.packages.flatMap(({ path }) =>
    (analysis.package(path).examples ?? []).map((example) => ({
      ...example,
      file: join(analysis.sourcePackage(path).folder.directory, example.position.file),
    })),
  );
  const input = JSON.stringify(examples);
  const verdicts = JSON.parse(go(['run', join(import.meta.dirname, 'play/main.go')], { cwd: directory, input }));
  const faults = examples.flatMap(({ file, name, code, links = [], program }, index) => {
    const { ours, theirs } = verdicts[index];
    if (ours.error) return program || !theirs.error ? `${file} ${name}: ${ours.error}` : [];
    const isRight = ([start, end, id]) => ours.uses.includes(id.replace(/#.*/, `#${code.slice(start, end)}`));
    return links.filter((link) => !isRight(link)).map(([, , id]) => `${file} ${name}: a false link to ${id}`);
  });
  assert.deepEqual(faults, []);
  const compiling = (side) => verdicts.filter((verdict) => !verdict[side].error).length;
  return { examples: examples.length, ours: compiling('ours'), theirs: compiling('theirs') };
}

const SEVERAL = `package m_test

import (
	_ "embed"
	"fmt"
	. "strings"
	str "strconv"

	"example.com/m"
	"example.com/m/odd"
)

const (
	first = iota // Zero.
	second
)

var (
	// Unused needs an import that no example does.
	unused = str.Itoa(1)
	a, b   = pair()
)

type (
	idle  struct{}
	shape struct{ m.T }
	alias = shape
)

func (alias) String() string { return fmt.Sprint(second) }
func pair() (int, int)       { return 1, 2 }

func Example_groups() { _ = map[int]fmt.Stringer{a: shape{}} }
func Example_dot()    { _ = ToUpper("a") }
func Example_name()   { even.F() }
func Example_shadow() {
	fmt, str := m.T{}, 1
	_, _ = fmt.X, str
	// A comment.
	/* Output: */ }
func Example_nothing() {}
`;

test('programs have the declarations and imports that they need, and no others', { skip: withoutGo() }, async () => {
  const directory = temporaryModule({
    'm.go': 'package m\ntype T struct{ X int }',
    'odd/odd.go': 'package even\nfunc F() {}',
    'several_test.go': SEVERAL,
    'whole_test.go':
      'package m_test\r\nimport "os"\r\nvar out = os.Stdout\r\nfunc ExampleT() {\r\n\tout.Sync()\r\n}\r\n',
  });
  assert.equal((await compareWithGoDoc(directory, ['./...'])).ours, 6);
});

// GOSURFACE_EXAMPLES=std compares them all.
test('standard examples compile as programs wherever those of go/doc do', { skip: withoutGo() }, async (t) => {
  const targets = process.env.GOSURFACE_EXAMPLES?.split(' ') ?? ['sort', 'container/heap', 'text/template', 'bufio'];
  const counts = await compareWithGoDoc(temporaryModule({}), targets);
  t.diagnostic(JSON.stringify(counts));
  assert.ok(counts.theirs > 30);
});
