import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deprecation, isPlain, parseComment, packageSynopsis, firstSentence } from '../../src/comment/parse.ts';

const nothing = () => undefined;
const inlines = (text, resolve = nothing) => parseComment(text, resolve)[0].text;

test('reads each kind of block', () => {
  const text =
    'Intro.\n\n# First steps\n\nOld Style\n\nText:\n  1. one\n     more\n\n     again\n  2. two\n\nRun\n\n\tx\n\t\ty\n';
  assert.deepEqual(parseComment(text, nothing), [
    { kind: 'paragraph', text: ['Intro.'] },
    { kind: 'heading', text: 'First steps', id: 'hdr-First_steps' },
    { kind: 'heading', text: 'Old Style', id: 'hdr-Old_Style' },
    { kind: 'paragraph', text: ['Text:'] },
    {
      kind: 'list',
      items: [
        { number: '1', paragraphs: [['one\nmore'], ['again']] },
        { number: '2', paragraphs: [['two']] },
      ],
    },
    { kind: 'paragraph', text: ['Run'] },
    { kind: 'code', text: 'x\n\ty' },
  ]);
});

test('takes in code whose first and last lines are not indented', () => {
  assert.deepEqual(parseComment('Like so:\nif ok {\n\trun()\n}\n', nothing), [
    { kind: 'paragraph', text: ['Like so:'] },
    { kind: 'code', text: 'if ok {\n\trun()\n}' },
  ]);
});

test('the callback sees each well-formed doc link, and nothing else', () => {
  const seen = [];
  const text = '[A] [A.B], ([*p.A]) [p.A.B] [p] [x.io/p.v2.A] map[K]V a[I] [a b] [p.lower] [1] [] [[N]]';
  assert.deepEqual(
    inlines(text, (...link) => void seen.push(link)),
    [text],
  );
  assert.deepEqual(seen, [
    [undefined, 'A'],
    [undefined, 'A.B'],
    ['p', 'A'],
    ['p', 'A.B'],
    ['p', undefined],
    ['x.io/p.v2', 'A'],
    [undefined, 'N'],
  ]);
});

test('a URL keeps its paired brackets and leaves the punctuation after it', () => {
  const url = 'https://example.org/a_(b)';
  assert.deepEqual(inlines(`(see ${url}).`), ['(see ', { kind: 'url', text: url, url }, ').']);
});

test('an unclosed bracket does not spoil a later link', () => {
  assert.deepEqual(inlines('In [0, 1), says [it]\n\n[it]: https://example.org'), [
    'In [0, 1), says ',
    { kind: 'url', text: 'it', url: 'https://example.org' },
  ]);
});

test('quotes stay as typed', () => {
  assert.deepEqual(inlines("``a'' or ''"), ["``a'' or ''"]);
});

test('only safe schemes become links, and no address is lost', () => {
  const bare = 'file:///etc/hosts file://host/x javascript://x/%0Arun() gopher://old.example';
  assert.deepEqual(inlines(bare), [bare]);
  assert.deepEqual(inlines('See [it].\n\n[it]: file:///notes'), ['See it (file:///notes).']);
  assert.deepEqual(parseComment('[it]\n\n[it]: javascript:run()', nothing), [
    { kind: 'paragraph', text: ['[it]'] },
    { kind: 'paragraph', text: ['[it]: javascript:run()'] },
  ]);
});

test('the synopsis is the first sentence', () => {
  const io = (path, name) => (path === 'io' ? { path, name } : undefined);
  assert.equal(packageSynopsis('Wraps an\n[io.Reader] by J. Doe. More.\n', io), 'Wraps an io.Reader by J. Doe.');
  assert.equal(packageSynopsis('Speaks HTTP. More.\n', io), 'Speaks HTTP.');
  assert.equal(packageSynopsis('計算します。次。\n', io), '計算します。');
  assert.equal(packageSynopsis('No stop\n\nSecond.\n', io), 'No stop');
  assert.equal(packageSynopsis('Copyright 2020. Package p.\n', io), '');
  assert.equal(firstSentence('Authorize lets the caller in. More.\n', io), 'Authorize lets the caller in.');
  assert.equal(packageSynopsis('# Heading\n\nText.\n', io), '');
});

test('only a paragraph that starts with the word deprecates', () => {
  assert.equal(deprecation('Old.\n\nDeprecated: use\n[New].\n\nMore.\n'), 'use [New].');
  assert.equal(deprecation('\tOld.\n\n\tDeprecated: gone.\n'), 'gone.');
  assert.equal(deprecation('Deprecated:\n'), '');
  assert.equal(deprecation('Finds lines marked\nDeprecated: so.\n'), undefined);
  assert.equal(deprecation('Write:\n\n\tDeprecated: why\n'), undefined);
});

test('ordinary paragraphs are plain', () => {
  assert.equal(isPlain('One\nsentence.\n\nAnother.\n\nAnd a last\n'), true);
  assert.equal(isPlain('One.\n\nA Title\n\nTwo.\n'), false);
});

// Anything quadratic would take hours here.
test('huge and repetitive comments are read', () => {
  for (const unit of ['[', '[a', '[A]x', ' ', '1', "A's ", 'http://a(', 'xhttp://a', 'http://a.', '.', '- a\n', '\n']) {
    const text = `x\n\n${unit.repeat(1_000_000 / unit.length)}y\n\nDeprecated: z\n`;
    assert.equal(parseComment(text, nothing).length, 3, unit);
    assert.equal(packageSynopsis(text, nothing), 'x');
    assert.equal(deprecation(text), 'z');
    assert.equal(isPlain(`${text}\tcode`), false);
  }
});
