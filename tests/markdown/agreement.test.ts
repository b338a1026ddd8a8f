// HTML and Markdown print one plan, so they must state the same facts.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { textOf } from '../html/crawl.ts';
import { builtSite } from '../support/site.ts';
import { readMarkdown } from './read.ts';

const MODULE = {
  'go.mod':
    'module example.com/m\n\ngo 1.26\n\nrequire example.org/yaml.v3 v3.0.0\n\nreplace example.org/yaml.v3 => ./_yaml\n',
  '_yaml/go.mod': 'module example.org/yaml.v3\n',
  '_yaml/yaml.go': 'package yaml\n\ntype Marshaler interface{ MarshalYAML() }\n',
  'm.go': `package m

import "example.org/yaml.v3"

var _ yaml.Marshaler

type Doc struct{}

func (Doc) MarshalYAML() {}

type Getter[T any] interface{ Get() T }

type Name struct{}

func (Name) Get() string { return "" }

type Handler interface{ Handle() }

type Service struct{}

type Base struct{}

// Deprecated: Do not.
func (*Base) Reset() {}

type Outer struct{ Base }

const (
	Kept = 1
	// Deprecated: Use Kept.
	Dropped = 2
)
`,
  'm_windows.go': 'package m\n\nfunc (Service) Handle() {}\n',
  'm_test.go': 'package m\n\nfunc ExampleOuter_Reset() {}\n',
  'a_test.go': `package m_test

func helper() {}

func ExampleDoc() { helper() }

func ExampleName() { println("alone") }
`,
};

const FACTS = {
  'a relation that holds on one platform': ['Implements Handler windows', 'Implements Handler (windows only).'],
  'the other side of that relation': ['Implemented by Service windows', 'Implemented by Service (windows only).'],
  'an interface’s type arguments': ['Implements Getter[string]', 'Implements Getter[string].'],
  'an implementer’s type arguments': ['Implemented by Name for [string]', 'Implemented by Name (for [string]).'],
  'an outside package’s name': ['Implements yaml.Marshaler', 'Implements yaml.Marshaler.'],
  'what a method satisfies': ['Satisfies yaml.Marshaler.MarshalYAML', 'Satisfies yaml.Marshaler.MarshalYAML.'],
  'a promoted method’s tags': ['via Base by pointer deprecated', 'through Base (by pointer; deprecated)'],
  'one deprecated name in a group': ['Deprecated names 1 Dropped Use Kept.', 'Deprecated names: Dropped: Use Kept.'],
  'a helper that an example needs': ['func helper() {}', 'func helper() {}'],
  'a member’s example': ['Example (Outer.Reset)', 'Example (Outer.Reset)'],
};

const withoutSpace = (text: string) => text.replace(/\s/g, '');

for (const [name, [inHtml, inMarkdown]] of Object.entries(FACTS)) {
  test(`HTML and Markdown both show ${name}`, () => {
    const read = (file: string) =>
      readFileSync(join(builtSite(MODULE, ['--no-search']), 'example.com/m', file), 'utf8');
    assert.ok(withoutSpace(textOf(read('index.html'))).includes(withoutSpace(inHtml)), inHtml);
    assert.ok(withoutSpace(readMarkdown(read('index.md')).text).includes(withoutSpace(inMarkdown)), inMarkdown);
  });
}

test('Markdown leaves out a whole program that only wraps its example', () => {
  const markdown = readFileSync(join(builtSite(MODULE, ['--no-search']), 'example.com/m/index.md'), 'utf8');
  assert.equal(markdown.match(/Whole program/g).length, 1);
  assert.equal(markdown.match(/"alone"/g).length, 1);
});
