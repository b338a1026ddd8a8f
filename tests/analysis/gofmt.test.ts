import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { codeText } from '../../src/model/code.ts';
import { described } from '../support/described.ts';
import { go, withoutGo } from '../support/go.ts';

test('gofmt changes nothing in the declarations of real packages', { skip: withoutGo() }, async () => {
  const targets = ['archive/tar', 'go/ast', 'go/token', 'io/fs', 'math', 'reflect', 'slices', 'time'];
  const { model } = await described('', { targets, go: undefined, unexported: true });
  const declarations = model.packages
    .flatMap(({ symbols, valueGroups = [] }) => [...symbols, ...valueGroups])
    .map(({ declaration = [] }) => codeText(declaration))
    .filter((text) => /^(?:const|var|func|type) /.test(text) && !/…| elements \*\//.test(text));
  assert.ok(declarations.length > 1000);

  const source = `package p\n\n${declarations.join('\n\n')}\n`;
  const gofmt = join(go(['env', 'GOROOT']).trim(), 'bin', 'gofmt');
  assert.equal(source, execFileSync(gofmt, { input: source, encoding: 'utf8' }));
});
