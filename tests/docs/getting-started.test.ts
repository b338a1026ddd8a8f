// Follows the tutorial with the files that it shows, so that what it promises stays true.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { marked } from 'marked';
import { temporaryDirectory } from '../support/files.ts';
import { gosurface, run } from '../support/run.ts';

const tutorial = marked.lexer(readFileSync(new URL('../../docs/getting-started.md', import.meta.url), 'utf8'));
const codeBlock = (language) => `${tutorial.find(({ type, lang }) => type === 'code' && lang === language).text}\n`;
const moduleWith = (source) => temporaryDirectory({ 'go.mod': codeBlock('go-mod'), 'greet.go': source });

test("the tutorial's site has the badge and the interface that it describes", () => {
  const cwd = moduleWith(codeBlock('go'));
  gosurface(['build'], { cwd });
  const page = readFileSync(join(cwd, '_site/example.com/greet/index.html'), 'utf8');
  assert.match(page, /rules\/hidden-fields\//);
  assert.match(page, /pkg\.go\.dev\/fmt[^"]*#Stringer/);
});

test('check prints what the tutorial shows, and passes after its fixes', () => {
  const { status, stdout, stderr } = run(['check'], { cwd: moduleWith(codeBlock('go')) });
  assert.equal(`$ gosurface check\n${stdout}${stderr}`, codeBlock('console'));
  assert.equal(status, 1);

  const fixed = codeBlock('go').replace('lang string', 'Lang string').replace('[NewGreeting]', '[New]');
  assert.equal(gosurface(['check'], { cwd: moduleWith(fixed) }), '');
});
