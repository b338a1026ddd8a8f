// npm runs this after installing a checkout, before packing it, and when installing from a git URL.
// It is plain JavaScript, since the current Node that runs TypeScript is among the tools that may be missing.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

function run(command, args, env = process.env) {
  // Standard output belongs to npm: `npm pack --json` prints its result there.
  const { status, error } = spawnSync(command, args, { env, stdio: ['ignore', process.stderr, process.stderr] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** `npm install --global <git URL>` prepares its clone without the devDependencies. */
function installTools() {
  const elsewhere = /^npm_config_(global|location|prefix|global_prefix|local_prefix|omit|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !elsewhere.test(name)));
  const flags = ['--include=dev', '--global=false', '--no-audit', '--no-fund'];
  // That install ends by running this script again, which then builds.
  run(process.execPath, [process.env.npm_execpath, 'ci', ...flags], { ...env, GOSURFACE_INSTALLING_TOOLS: '1' });
}

/**
 * It does so by installing the clone itself globally, as a link. npm would then unpack the package through that link,
 * and delete both with the clone. An empty folder is what it expects to find there, and
 * what this returns.
 */
function unlinkGlobalClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix || !basename(process.cwd()).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
  return installed;
}

/** The link took the place of the dependencies that npm had unpacked there, and npm does not unpack them again. */
function restoreDependencies(installed) {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  for (const [path, { dev, devOptional }] of Object.entries(packages)) {
    if (path && !dev && !devOptional && existsSync(path)) cpSync(path, join(installed, path), { recursive: true });
  }
}

const globalFolder = unlinkGlobalClone();
const currentNode = `node_modules/node/bin/node${process.platform === 'win32' ? '.exe' : ''}`;
if (existsSync(currentNode) && existsSync('node_modules/esbuild')) run(currentNode, ['scripts/build.ts']);
else if (process.env.GOSURFACE_INSTALLING_TOOLS) throw new Error(`npm did not install ${currentNode}`);
else installTools();
if (globalFolder) restoreDependencies(globalFolder);
