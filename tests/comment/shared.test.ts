import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sharedComments } from '../../src/comment/shared.ts';
import { parse } from '../syntax/parse.ts';

function covered(body: string): string[] {
  const { fields } = parse(`type I interface {\n${body}\n}`).declarations[0].specs[0].type;
  return [...sharedComments(fields)].map(([member, first]) => `${member.names[0].name}<${first.names[0].name}`);
}

test('a comment covers its run, up to a blank line or the next doc', () => {
  assert.deepEqual(covered('// Verbs.\nGet()\nPut()\nHead() // own\nPost()\n\nAlone()'), ['Put<Get', 'Post<Get']);
  assert.deepEqual(covered('// Reading.\nGet()\n// Writing.\nPut()\nPost()'), ['Post<Put']);
});

test('a comment that names its member covers only those that it names with it', () => {
  assert.deepEqual(covered('// Open opens. Call Close later.\nOpen()\nClose()'), []);
  assert.deepEqual(covered('// Get and Put route.\nGet()\nPut()\nClose()'), ['Put<Get']);
});

test('a deprecation notice and the doc of an embedded member are not shared', () => {
  assert.deepEqual(covered('// Deprecated: gone.\nGet()\nPut()\n// Reading.\nio.Reader\nClose()'), []);
});
