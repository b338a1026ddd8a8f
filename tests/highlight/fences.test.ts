import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SPAN_CLASSES } from '../../src/render/highlight/classes.ts';
import { highlightDocCode } from '../../src/render/highlight/highlight.ts';
import { textOf } from '../html/crawl.ts';

test('a fenced block in a doc comment is coloured as its code, and keeps its text', async () => {
  for (const code of ['```go\nreturn a < b\n```', '```\nx := 1\nreturn x\n```\nafter', 'before\n```go\nreturn']) {
    const html = await highlightDocCode(code);
    assert.equal(textOf(html), code);
    assert.ok(html.includes(`<span class="${SPAN_CLASSES.keyword}">return</span>`), html);
    assert.ok(!html.includes(`class="${SPAN_CLASSES.string}"`), html);
  }
});
