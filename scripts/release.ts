// Packs a release into gosurface-VERSION.tgz, and tries it on the oldest Node that `engines` allows and on the newest.
// It publishes nothing. With --git, it also installs the last commit in the way that the README gives.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, copyFileSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { root } from './build/paths.ts';
import { Command, eventually, textAt } from './trial/command.ts';
import { install, npm, scratchFolder } from './trial/npm.ts';

const TARBALL = `${manifest.name}-${manifest.version}.tgz`;
const scratch = scratchFolder();

/** Installs a version of Node, and returns its binary. */
function installNode(version: string): string {
  const project = join(scratch, `node-${version}`);
  install(project, `node@${version}`);
  return join(project, 'node_modules/node/bin/node');
}

function oldestNode(): string {
  const [, major, minor = 0, patch = 0] =
    /^>=(\d+)(?:\.(\d+))?(?:\.(\d+))?$/.exec(manifest.engines.node) ?? assert.fail('engines.node must be >=VERSION');
  return `${major}.${minor}.${patch}`;
}

/** Checks that an installed package holds each file that its manifest names, and its licences. */
function assertComplete(installed: string): void {
  const exported = Object.values(manifest.exports).flatMap((to) => (typeof to === 'string' ? to : Object.values(to)));
  for (const file of [...exported, manifest.bin.gosurface, 'README.md', 'LICENSE', 'dist/THIRD-PARTY-NOTICES.txt']) {
    assert.ok(existsSync(join(installed, file)), `the package lacks ${file}`);
  }
}

/** Makes a copy of the example, and a command that finds no Go and keeps its cache beside that copy. */
function setUp(node: string, bin: string): { gosurface: Command; example: string } {
  const home = scratchFolder();
  const example = join(home, 'example');
  cpSync(join(root, 'docs/example'), example, { recursive: true });
  return { gosurface: new Command([node, bin], { PATH: join(home, 'nothing'), HOME: home }), example };
}

async function tryBuild(gosurface: Command, example: string): Promise<void> {
  const { stderr } = await gosurface.run(example, ['build', '--workers', '2']);
  assert.doesNotMatch(stderr, /warning/i);
  const page = readFileSync(join(example, '_site/example.com/shelf/index.html'), 'utf8');
  assert.match(page, /id="Store"/);
  assert.match(page, /https:\/\/pkg\.go\.dev\/errors#Is/);
  assert.ok(existsSync(join(example, '_site/-/pagefind/parts.json')), 'the full-text index is missing');
}

async function tryEveryCommand(gosurface: Command, example: string): Promise<void> {
  const printed = async (args: string[], status = 0): Promise<string> =>
    (await gosurface.run(example, args, status)).stdout;
  await tryBuild(gosurface, example);
  assert.match((await gosurface.run(example, ['build'])).stderr, /\(0 changed\)/);
  assert.match(await printed(['model', '--uses']), /"example\.com\/shelf\/disk"/);
  assert.match(await printed(['why', '*bytes.Buffer', 'io.Closer'], 1), /Close/);
  await gosurface.serve(example, async (url) => {
    assert.match(await textAt(`${url}example.com/shelf/`), /id="Store"/);
    appendFileSync(join(example, 'shelf.go'), '\nfunc Undocumented() {}\n');
    const hasEdit = async (): Promise<boolean> => (await textAt(`${url}example.com/shelf/`)).includes('Undocumented');
    await eventually('the preview shows an edit', hasEdit);
  });
  assert.match(await printed(['check'], 1), /Undocumented.*\(missing-doc\)/);
  assert.match(await printed(['diff', '.', join(root, 'docs/example')], 1), /Undocumented: func removed/);
}

function tryLibrary(node: string, project: string, example: string): void {
  const script = `
    import 'gosurface/astro';
    import { createModel } from 'gosurface';
    const { packages } = await createModel({ directory: process.argv[1] });
    console.log(packages.map(({ path }) => path).join());`;
  const options = { cwd: project, env: { HOME: project }, encoding: 'utf8' } as const;
  assert.match(execFileSync(node, ['--input-type=module', '--eval', script, example], options), /shelf\/disk/);
}

/** Follows the README's own line, with a private prefix. Returns the command that it installs. */
function installFromGit(): string {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const [, flags] = /^npm install (.*) "git\+file:\/\/\$PWD"$/m.exec(readme) ?? assert.fail('no install in the README');
  const prefix = join(scratch, 'global');
  install(prefix, ...flags.split(' '), `git+${pathToFileURL(root)}`);
  return join(prefix, 'bin/gosurface');
}

const { values } = parseArgs({ options: { git: { type: 'boolean' } } });

// Only a tarball that has passed is left in the checkout.
rmSync(join(root, TARBALL), { force: true });
npm(root, 'pack', '--loglevel=warn', '--pack-destination', scratch);
const project = join(scratch, 'project');
install(project, join(scratch, TARBALL));
assertComplete(join(project, 'node_modules', manifest.name));

for (const version of [oldestNode(), 'latest']) {
  const node = installNode(version);
  console.log(`Trying the package on Node ${execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()}.`);
  const { gosurface, example } = setUp(node, join(project, 'node_modules/.bin/gosurface'));
  await tryEveryCommand(gosurface, example);
  tryLibrary(node, project, example);
}

if (values.git) {
  console.log('Trying an install from git.');
  const { gosurface, example } = setUp(process.execPath, installFromGit());
  await tryBuild(gosurface, example);
}

copyFileSync(join(scratch, TARBALL), join(root, TARBALL));
console.log(`${TARBALL} is ready. Nothing was published.`);
