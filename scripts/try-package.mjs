// Installs the package outside the checkout and builds the example's site with it, under the Node that runs this
// script and with no go command to be found. It is installed from a tarball, or with --global from the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'gosurface-package-'));

function npm(cwd, ...args) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function nodeWithoutGo(...args) {
  const env = { PATH: join(project, 'nothing'), HOME: project };
  execFileSync(process.execPath, args, { cwd: project, env, stdio: 'inherit' });
}

/** Each way to install gives the path of the command. */
function installTarball() {
  const tarball = npm(root, 'pack', '--silent', '--pack-destination', project).trim().split('\n').at(-1);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  npm(project, 'install', '--no-audit', '--no-fund', `./${tarball}`);
  nodeWithoutGo('--input-type=module', '--eval', "await import('gosurface'); await import('gosurface/astro');");
  return 'node_modules/.bin/gosurface';
}

function installGlobally() {
  npm(project, 'install', '--global', '--prefix', project, '--no-audit', '--no-fund', `git+${pathToFileURL(root)}`);
  return 'bin/gosurface';
}

try {
  const command = process.argv.includes('--global') ? installGlobally() : installTarball();
  cpSync(join(root, 'docs', 'example'), join(project, 'example'), { recursive: true });

  nodeWithoutGo(command, 'build', 'example', '--out', 'site', '--source', '--workers', '2');
  const page = readFileSync(join(project, 'site/example.com/shelf/index.html'), 'utf8');
  assert.match(page, /id="Store"/);
  assert.match(page, /https:\/\/pkg\.go\.dev\/errors#Is/);
  assert.ok(existsSync(join(project, 'site/-/pagefind/parts.json')), 'the full-text index is missing');
  console.log(`The installed package builds a site under Node ${process.versions.node}.`);
} finally {
  rmSync(project, { recursive: true, force: true });
}
