// Gives the Go code in content/rules/ to the compiler.
//
// A `go` block is a file, named by its first line. The files of "The fix" are laid over those of "The surprise".
// A `text error` block is a part of the one error that its section gets, and a `text output` block is what it prints.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { marked } from 'marked';
import { RULE_IDS } from '../../src/model/rules.ts';
import { temporaryDirectory } from '../support/files.ts';
import { go, GO_1_27, withoutGo } from '../support/go.ts';

interface Example {
  /** Also its folder in the module that all the examples share. */
  name: string;
  release: string;
  files: Record<string, string>;
  error?: string;
  output?: string;
}

function examplesOf(id: string): Example[] {
  const text = readFileSync(new URL(`../../content/rules/${id}.md`, import.meta.url), 'utf8');
  const release = /^go: '(.*)'$/m.exec(text)?.[1] ?? '1.26';
  const examples: Example[] = [];
  for (const token of marked.lexer(text)) {
    const section = token.type === 'heading' && /^The (surprise|fix)$/.exec(token.text)?.[1];
    if (section) examples.push({ name: `${id}-${section}`, release, files: { ...examples.at(-1)?.files } });
    if (token.type !== 'code') continue;
    const example = examples.at(-1)!;
    if (token.lang === 'text error') example.error = token.text;
    else if (token.lang === 'text output') example.output = token.text;
    else example.files[/^\/\/ (\S+\.go)\n/.exec(token.text)![1]] = token.text;
  }
  assert.deepEqual(
    examples.map(({ name }) => name),
    [`${id}-surprise`, `${id}-fix`],
  );
  assert.equal(examples[1].error, undefined, `the fix of ${id} must compile`);
  assert.notDeepEqual(examples[1].files, examples[0].files, `the fix of ${id} must have code`);
  return examples;
}

function writeModule(examples: Example[], release: string): string {
  const files = { 'go.mod': `module example.com\n\ngo ${release}\n` };
  for (const { name, files: own } of examples) {
    for (const [path, code] of Object.entries(own)) {
      files[`${name}/${path}`] = code.replaceAll('"example.com/', `"example.com/${name}/`) + '\n';
    }
  }
  return temporaryDirectory(files);
}

/** Unlike `go build`, `go list -export` goes on compiling after a package that it cannot load. */
function errorsByExample(cwd: string, toolchain: string): Map<string, Set<string>> {
  const listing = go(['list', '-e', '-export', '-json=ImportPath,Error,DepsErrors', './...'], {
    cwd,
    toolchain,
  });
  const errors = new Map<string, Set<string>>();
  for (const pkg of JSON.parse(`[${listing.replaceAll('}\n{', '},{')}]`)) {
    const name = pkg.ImportPath.split('/')[1];
    const own = errors.get(name) ?? new Set();
    for (const { Err } of [pkg.Error ?? [], pkg.DepsErrors ?? []].flat()) {
      for (const error of Err.replace(/^#.*\n/, '')
        .trim()
        .split(/\n(?!\t)/))
        own.add(error.replaceAll(`/${name}`, ''));
    }
    errors.set(name, own);
  }
  return errors;
}

const squeeze = (text: string) => text.replace(/\s+/g, ' ');
const allExamples = RULE_IDS.flatMap(examplesOf);

for (const [release, toolchain] of [
  ['1.26', 'local'],
  ['1.27', GO_1_27],
]) {
  describe(`the notes' examples for Go ${release}`, { skip: withoutGo(toolchain) }, () => {
    const examples = allExamples.filter((example) => example.release === release);
    let cwd: string;
    let hasCgo: boolean;
    let errors: Map<string, Set<string>>;

    before(() => {
      cwd = writeModule(examples, release);
      hasCgo = go(['env', 'CGO_ENABLED'], { toolchain }).trim() === '1';
      errors = errorsByExample(cwd, toolchain);
    });

    for (const { name, files, error, output } of examples) {
      test(name, (context) => {
        if (!hasCgo && Object.values(files).some((code) => code.includes('import "C"'))) {
          return context.skip('cgo needs a C compiler');
        }
        const found = [...errors.get(name)!];
        assert.equal(found.length, error ? 1 : 0, found.join('\n'));
        if (error) assert.ok(squeeze(found[0]).includes(squeeze(error)), found[0]);
        if (output) assert.equal(go(['run', `./${name}/app`], { cwd, toolchain }).trim(), output);
      });
    }
  });
}
