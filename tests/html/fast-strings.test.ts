import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

const PRINTER = new URL('../../dist/site/site.js', import.meta.url).href;

test('loading the HTML printer leaves String.prototype optimised', () => {
  const script = `import(${JSON.stringify(PRINTER)}).then(() => console.log(%HasFastProperties(String.prototype)))`;
  const printed = execFileSync(process.execPath, ['--allow-natives-syntax', '-e', script], { encoding: 'utf8' });
  assert.match(printed, /true/);
});
