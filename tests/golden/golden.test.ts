// Each case in cases/ is a txtar archive of a Go module and, under `want/`, the model, the HTML body and the Markdown of
// each of its packages. A `flags:` line in the comment gives further flags. GOSURFACE_UPDATE=1 rewrites `want/`.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'parse5';
import { format } from 'prettier';
import { readFiles, temporaryDirectory, temporaryModule } from '../support/files.ts';
import { gosurface } from '../support/run.ts';
import { formatTxtar, parseTxtar } from './txtar.ts';

const CASES = join(import.meta.dirname, 'cases');
const PACKAGE_FILE = /^example\.com\/(.*\/index\.(json|html|md))$/;
const BLOCK = /^(main|section|article|div|details|summary|nav|header|aside|h\d|p|pre|ul|ol|li|dl|dt|dd|table|tr)$/;

function findMain(node) {
  return node.nodeName === 'main' ? node : node.childNodes?.map(findMain).find(Boolean);
}

/** Prints a DOM with sorted attributes and a line for each block, so that only a change of the DOM shows. */
function printDom(node): string {
  if (node.nodeName === '#text') return node.value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const attributes = node.attrs.map(({ name, value }) => ` ${name}="${value}"`).sort();
  const children = node.childNodes.map(printDom).join('');
  return `${BLOCK.test(node.nodeName) ? '\n' : ''}<${node.nodeName}${attributes.join('')}>${children}</${node.nodeName}>`;
}

const PRINTERS = {
  json: (text) => format(text, { parser: 'json', printWidth: 160 }),
  html: (text) => `${printDom(findMain(parse(text))).trim()}\n`,
  md: (text) => text,
};

async function outputOf(sources, flags) {
  const out = temporaryDirectory();
  // Without an installed Go, no doc is borrowed from its source, so the output is the same on every machine.
  const env = { GOROOT: temporaryDirectory(), GOMODCACHE: temporaryDirectory(), PATH: '' };
  gosurface(['build', '--no-search', '--go', '1.26', '--out', out, ...flags], { cwd: temporaryModule(sources), env });
  const output = {};
  for (const [path, text] of Object.entries(readFiles(out))) {
    const [, name, extension] = PACKAGE_FILE.exec(path) ?? [];
    if (name) output[`want/${name}`] = await PRINTERS[extension](text);
  }
  return output;
}

for (const name of readdirSync(CASES)) {
  test(name, async () => {
    const { comment, files } = parseTxtar(readFileSync(join(CASES, name), 'utf8'));
    const sources = Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith('want/')));
    const output = await outputOf(sources, /^flags: (.*)/m.exec(comment)?.[1].split(' ') ?? []);
    assert.ok(Object.keys(output).length > 0, 'the case documents no package');
    if (process.env.GOSURFACE_UPDATE) writeFileSync(join(CASES, name), formatTxtar(comment, { ...sources, ...output }));
    else assert.deepEqual({ ...sources, ...output }, files);
  });
}
