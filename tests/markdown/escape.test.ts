import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { asParagraph, codeBlock, escapeText, frontMatter, inlineCode } from '../../src/render/markdown/escape.ts';
import { inlineMarkdown } from '../../src/render/markdown/prose.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { readMarkdown } from './read.ts';

const PIECES = [
  ...'\\`*_[]()<>&~|{}$!#+-=:"\' \n',
  '```',
  '<b>',
  '&lt;',
  '&#35;',
  '{{<',
  '{{%',
  '<!--more-->',
  '1.',
  'a',
  'é',
  '    ',
  '---',
];

function hostileTexts(seed: number) {
  const random = seededRandom(seed);
  return Array.from({ length: rounds(1500) }, () => random.list(1, 8, () => random.pick(PIECES)).join('')).filter(
    (text) => text.trim(),
  );
}

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

function assertStaysText(markdown: string, text: string, allowed: string[]) {
  const page = readMarkdown(markdown);
  assert.deepEqual([squeeze(page.text), [...page.tags]], [squeeze(text), allowed], markdown);
  assert.doesNotMatch(markdown, /\{\{[<%]|<!--more-->/, "Hugo's syntax");
}

test('text stays text in a paragraph, a heading and a list', () => {
  for (const text of hostileTexts(1)) {
    assertStaysText(asParagraph(escapeText(text)), text, ['p']);
    assertStaysText(`## ${escapeText(text)}`, text, ['h2']);
    assertStaysText(`- ${asParagraph(escapeText(text))}`, text, ['ul', 'li']);
  }
});

test('code stays code', () => {
  for (const text of hostileTexts(2)) {
    assertStaysText(`x ${inlineCode(text)}`, `x ${text}`, ['p', 'code']);
    assertStaysText(codeBlock(text, 'go'), text, ['pre', 'code']);
  }
});

test('front matter reads back', () => {
  for (const title of hostileTexts(3)) {
    assert.deepEqual(parse(frontMatter({ title }).slice(4, -4)), { title: title.replaceAll('\n', ' ') });
  }
});

test('a link cannot run anything, become an image, or end early', () => {
  const read = (url: string) =>
    readMarkdown(inlineMarkdown(['Look!', { kind: 'url', text: 'here', url }], () => undefined));
  assert.deepEqual(read('javascript:alert(1)').links, []);
  assert.ok(read('javascript&colon;alert(1)').links.every((link) => !link.startsWith('javascript:')));
  const page = read('https://example.com/a) <b>(c');
  assert.deepEqual([page.links, page.text.trim()], [['https://example.com/a)%20%3Cb%3E(c'], 'Look!here']);
});

test('a bare URL does not set a tag free', () => {
  assert.ok(!readMarkdown(escapeText('www.example.com/<img src=x>')).tags.has('img'));
});

test('ordinary Go names are left readable', () => assert.equal(escapeText('O_RDONLY & x > 1!='), 'O_RDONLY & x > 1!='));
