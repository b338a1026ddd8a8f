// Go modules for the site's tests.
import type { Files } from '../support/files.ts';

const range = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

export const SITE_URL = 'https://docs.example.com/base/';

/** One of everything that a page can show. */
export const VARIED: Files = {
  'go.mod': 'module example.com/m\n\ngo 1.26\n\nrequire (\n\tcorp.example/lib v1.2.3\n\texample.org/tool v0.4.0\n)\n',
  'gosurface.json': JSON.stringify({
    title: 'Varied',
    logo: 'logo.svg',
    accent: '#ffd400',
    css: 'extra.css',
    guides: 'guides',
    siteUrl: SITE_URL,
    headerLinks: [{ text: 'Forge', url: 'https://forge.example/m' }],
    sourceUrl: 'https://forge.example/m/blob/main/{file}#L{line}',
    externalDocs: { 'corp.example': 'https://godoc.corp.example/{version}/{path}' },
  }),
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>',
  'extra.css': '.brand { letter-spacing: 3px }',
  LICENSE: 'Do as you please.\n',
  'README.md': '# m\n\n## Install\n\nSee [the guide](guides/start.md#main) and [pipes](pipe).\n',
  'guides/start.md': '# Start\n\n## Main\n\nUse [pipe.Pipe] with [io.Reader].\n\n## Outline\n\nDone.\n',
  'docs/rationale/flow.md':
    '---\nsymbols: [pipe.Pipe, pipe.Valve]\ntitle: One way\n---\n# One way\n\n## Cost\n\nWater runs downhill.\n',
  'pipe/README.md': '# Pipes\n\n## Laying\n\nDig first.\n',
  'pipe/pipe.go': `// Package pipe carries water.
//
// # Pressure
//
// Keep it low.
package pipe

import (
	"sync"

	"corp.example/lib"
	"example.com/m/internal/metal"
	"example.org/tool"
)

// BUG(ann): Pipes freeze in winter.

// Sizes.
const (
	Small = iota
	// Deprecated: Use [Small].
	Tiny
)

// A Valve lets water through.
type Valve interface {
	// Open lets it run.
	Open() error
	shut()
}

// A Copier copies itself.
type Copier interface{ Copy() Copier }

// A Pipe is a [Valve].
//
// # Pressure
//
// Rationale: One type is easier to lay than two.
type Pipe struct {
	sync.Mutex
	joint
	// Length is measured like [Small].
	Length int
	Bore   int
	// Deprecated: Use Bore.
	Width int
}

type joint struct{}

// Tighten stops a drip.
func (joint) Tighten() {}

func (*Pipe) Open() error { return nil }
func (*Pipe) shut()       {}
func (*Pipe) Copy() *Pipe { return nil }

// Lay lays a pipe.
func Lay(lib.Plan, tool.Spade) *Pipe { return nil }

// Hose bends.
//
// Deprecated: Use [Pipe].
type Hose struct{}

// Coil winds it up.
func (Hose) Coil() {}

// Copper is a metal.
type Copper = metal.Copper

// Melt leaks.
func Melt() metal.Lead { return metal.Lead{} }

func AVeryLongNameThatGoesOnAndOnWithoutAnyPlaceToBreakItAtAllNotEvenNearTheEnd(first, second, third map[string][]Pipe) {}
`,
  'pipe/handle_unix.go': '//go:build !windows\n\npackage pipe\n\ntype Handle int\n',
  'pipe/handle_windows.go': 'package pipe\n\ntype Handle uintptr\n\nfunc Register() {}\n',
  'pipe/gold.go': '//go:build gold\n\npackage pipe\n\nfunc Gild() {}\n',
  'pipe/broken.go': 'package pipe\n\ntype Burst struct { A, }\n',
  'pipe/example_test.go': `package pipe_test

import "fmt"

func ExamplePipe_Open_slowly() {
	fmt.Println("drip")
	// Output: drip
}
`,
  'internal/metal/metal.go': `package metal

type Copper struct{}

// Polish makes it shine.
func (Copper) Polish() {}

type Lead struct{}
`,
  'hen/hen.go': 'package hen\n\nimport _ "example.com/m/egg"\n',
  'egg/egg.go': 'package egg\n\nimport _ "example.com/m/hen"\n',
  'cmd/plumb/main.go': '// Plumb lays pipes.\npackage main\n\nimport _ "example.com/m/pipe"\n',
};

export const SEVERAL_MODULES: Files = {
  'README.md': 'The root.\n',
  'root.go': 'package m\n\ntype Closer interface{ Shut() }\n',
  'extra/go.mod': 'module example.com/m/extra\n\ngo 1.26\n',
  'extra/README.md': 'The extra.\n',
  'extra/door.go': 'package extra\n\ntype Door struct{}\n\nfunc (Door) Shut() {}\n',
};

const SENTENCE = 'It does what a generated operation does, at some length. '.repeat(14);

/** Too much for one page in each way: many types, one long declaration, one wide type, long lists, a long file. */
export const HUGE: Files = {
  'api/api.go': `package api

type Shape interface{ Validate() error }

type Client struct{}

${range(1500, (n) => `// Input${n} is sent. ${SENTENCE}\ntype Input${n} struct {\n\t// ID names it.\n\tID int\n}\n\nfunc (Input${n}) Validate() error { return nil }\n`)}
${range(2000, (n) => `// Call${n} calls. ${SENTENCE}\nfunc (*Client) Call${n}() {}\n`)}`,
  'codes/codes.go': `package codes\n\nconst (\n${range(12_000, (n) => `\tCode${n} = "${'<&>'.repeat(14)}${n}"`)}\n)\n`,
  'wide/wide.go': `package wide\n\ntype Row struct {\n${range(3000, (n) => `\t// Column${n} holds. ${SENTENCE}\n\tColumn${n} int`)}\n}\n`,
  'user/user.go': 'package user\n\nimport "example.com/m/api"\n\nfunc Send(api.Input1499) {}\n',
};

const ATTACK = `</script></title><script>alert(1)</script><img src=x onerror=alert(2)>"'><svg onload=alert(3)>`;
/** Less, since file systems refuse the rest. */
const NAME_ATTACK = `a'onfocus=alert(4) #%41&amp;`;

export const HOSTILE_TEXT = ATTACK;
export const HOSTILE_FOLDER = NAME_ATTACK;

export const HOSTILE: Files = {
  'gosurface.json': JSON.stringify({
    title: ATTACK,
    logo: 'logo.svg',
    guides: 'guides',
    headerLinks: [{ text: ATTACK, url: 'https://example.com/"onmouseover="alert(5)' }],
  }),
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(6)"><script>alert(7)</script></svg>',
  LICENSE: ATTACK,
  'README.md': '<script>alert(8)</script>\n\n[click](javascript:alert(9)) ![logo](logo.svg) <!--later 0-->\n',
  'guides/guide.md': `---\ntitle: ${JSON.stringify(ATTACK)}\n---\n<b onclick="alert(10)">Bold</b>\n`,
  [`${NAME_ATTACK}/${NAME_ATTACK}.go`]: `// Package odd says ${ATTACK} <!--later 0-->.
//
// See [this].
//
//	if ${ATTACK} {
//
// [this]: javascript:alert(11)
package odd

// BUG(<i>): ${ATTACK}

const Text = \`${ATTACK}\`

// Deprecated: ${ATTACK}
//
// Rationale: ${ATTACK}
type Tagged struct {
	// Field says ${ATTACK}
	Field int \`${ATTACK}\`
}
`,
  [`${NAME_ATTACK}/example_test.go`]: `package odd\n\nfunc Example() {\n\tprintln(\`${ATTACK}\`)\n\t// Output: ${ATTACK}\n}\n`,
};
