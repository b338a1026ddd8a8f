// Runs every test, after building the package and finding a browser if need be.
// `unit` or `browser` as an argument runs only those.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow, notices, root } from './build/paths.ts';
import { ensureBrowser, playwrightCli } from './test/browser.ts';

function node(...args: string[]): boolean {
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status === 0;
}

function isBuildCurrent(): boolean {
  const built = statSync(notices, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['src', 'content', 'scripts'].flatMap((folder) => filesBelow(join(root, folder)));
  const settings = ['astro.config.mjs', 'package.json', 'package-lock.json'].map((name) => join(root, name));
  return [...sources, ...settings].every((file) => statSync(file).mtimeMs < built);
}

const suites: Record<string, () => boolean> = {
  unit: () => node('--test', 'tests/**/*.test.ts'),
  browser() {
    ensureBrowser();
    return node(playwrightCli, 'test');
  },
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
if (!asked.every((name) => Object.hasOwn(suites, name))) {
  console.error(`The suites are: ${Object.keys(suites).join(', ')}.`);
  process.exit(2);
}
if (!isBuildCurrent() && !node('scripts/build.ts')) process.exit(1);
const failed = asked.filter((name) => !suites[name]());
if (failed.length > 0) {
  console.error(`Failed: the ${failed.join(' and ')} tests.`);
  process.exit(1);
}
