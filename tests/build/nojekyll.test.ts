import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { gosurface } from '../support/run.ts';

const cwd = temporaryModule({ 'm.go': 'package m\n' });

/** Builds into `out`, and gives the text of its `.nojekyll`. */
function markerAfterBuild(out: string, ...args: string[]) {
  gosurface(['build', '--no-search', '--out', out, ...args], { cwd });
  return readFiles(out)['.nojekyll'];
}

test('an HTML site has a .nojekyll, and Markdown output has none', () => {
  const out = temporaryDirectory();
  assert.equal(markerAfterBuild(out), '');
  assert.equal(markerAfterBuild(out), '');
  assert.equal(markerAfterBuild(out, '--format', 'markdown'), undefined);
});

test("the owner's .nojekyll stays as it is", () => {
  const out = temporaryDirectory({ '.nojekyll': '' });
  markerAfterBuild(out);
  assert.equal(markerAfterBuild(out, '--format', 'markdown'), '');
  const edited = temporaryDirectory();
  markerAfterBuild(edited);
  writeFiles(edited, { '.nojekyll': 'mine' });
  assert.equal(markerAfterBuild(edited), 'mine');
});

test('a .nojekyll that was left behind does not make a folder ours', () => {
  const out = temporaryDirectory();
  markerAfterBuild(out);
  for (const name of readdirSync(out)) if (!name.startsWith('.')) rmSync(join(out, name), { recursive: true });
  writeFiles(out, { 'index.html': 'theirs' });
  assert.throws(() => markerAfterBuild(out), /holds files that gosurface did not write/);
});
