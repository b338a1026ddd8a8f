import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { asAnnotations } from '../../src/cli/findings/formats.ts';
import { createReporter } from '../../src/cli/reporter.ts';

delete process.env.CI;
process.env.TERM = 'xterm';

/** Reports progress once a second for twelve seconds, then warns. */
function report(flags, isTTY) {
  let text = '';
  let clock = 0;
  const reporter = createReporter(flags, { isTTY, write: (more) => (text += more) }, () => clock);
  for (; clock < 12_000; clock += 1000) reporter.progress('parse', clock / 1000, 12);
  reporter.warn({ file: resolve('a.go'), line: 3, column: 7, message: 'bad \x1b[2J\n::error::\u202e' });
  reporter.note('Done.');
  reporter.record({ parse: 1.4 });
  reporter.finish();
  return text;
}

const WARNING = 'a.go:3:7: bad \\u001b[2J ::error::\\u202e\n';

test('a log gets a plain line now and then, and harmless warnings', () => {
  assert.equal(report({}, false), `parse 5/12\nparse 10/12\n${WARNING}Done.\n`);
});

test('a terminal gets one line, which is erased before a warning', () => {
  assert.ok(report({}, true).endsWith(`parse 10/12\r\x1b[Kparse 11/12\r\x1b[K${WARNING}Done.\n`));
});

test('--quiet leaves warnings and timings', () => {
  const timings = '{"timings":{"startup":0,"parse":1,"total":12000}}\n';
  assert.equal(report({ quiet: true, timings: true }, true), WARNING + timings);
});

test('annotations escape what would end a property or a command', () => {
  const finding = {
    id: 'hidden-tag',
    severity: 'info',
    file: resolve('a,b:/c%.go'),
    line: 1,
    column: 2,
    message: '5%\r\n::error::x',
  };
  assert.equal(
    asAnnotations([finding], resolve('.')),
    '::notice file=a%2Cb%3A/c%25.go,line=1,col=2,title=gosurface::5%25%0D%0A::error::x (hidden-tag)\n',
  );
});
