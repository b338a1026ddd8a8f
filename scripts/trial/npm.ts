// Installs what a trial needs into a scratch folder, with the npm that started the script.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { root } from '../build/paths.ts';

/** npm gives up on a download that is cut off half-way. */
const INSTALL_ATTEMPTS = 3;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gosurface-trial-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
// Ctrl-C would otherwise skip the exit handlers.
process.on('SIGINT', () => process.exit(130));

/** Makes a folder that is removed when the script ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(scratch, 'folder-'));
}

/** Runs npm as the user would: on their own Node, without this checkout's tools on the path. Returns its output. */
export function npm(cwd: string, ...args: string[]): string {
  const { npm_execpath: script, npm_node_execpath: node, PATH = '' } = process.env;
  if (!script || !node) throw new Error('Start this script with `npm run`.');
  const path = [dirname(node), ...PATH.split(delimiter).filter((folder) => !folder.startsWith(root))];
  const env = { ...process.env, PATH: path.join(delimiter) };
  return execFileSync(node, [script, ...args], { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** Runs `npm install` in a new project. */
export function install(project: string, ...args: string[]): void {
  mkdirSync(project, { recursive: true });
  // The package `node` fetches its binary in an install script.
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, allowScripts: { node: true } }));
  for (let attempt = 1; ; attempt++) {
    try {
      return void npm(project, 'install', '--prefix', project, '--no-audit', '--no-fund', ...args);
    } catch (error) {
      if (attempt === INSTALL_ATTEMPTS) throw error;
    }
  }
}
