import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { RULE_IDS } from '../../src/model/rules.ts';
import { compileNotes } from '../../src/render/notes/compile.ts';

const { rules, help } = await compileNotes();

test('there is a note for each rule, and no other', () => {
  const files = readdirSync(new URL('../../content/rules/', import.meta.url));
  assert.deepEqual(files.sort(), RULE_IDS.map((id) => `${id}.md`).sort());
});

test('every note has the same parts, a one-sentence summary and a source', () => {
  for (const [id, { headings, summary, html }] of Object.entries(rules)) {
    const outline = headings.map(({ level, text }) => `${level} ${text}`);
    assert.deepEqual(outline, ['2 The rule', '2 Why Go has it', '2 The surprise', '2 The fix', '2 Read more'], id);
    assert.match(summary, /^[^.`]+(?:\.\S[^.`]*)*\.$/, id);
    assert.match(html, /href="https:\/\/(?:pkg\.)?go\.dev\//, id);
    assert.match(html, /<span class="k">package<\/span>/, id);
  }
});

test('the help links to every note', () => {
  for (const id of RULE_IDS) {
    assert.ok(help.html.includes(`href="rule:${id}"`), `content/help.md lacks ${id}`);
  }
});
