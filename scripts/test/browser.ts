// Finds a Chromium for the browser tests, or installs one.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export const playwrightCli = createRequire(import.meta.url).resolve('@playwright/test/cli');

function onPath(name: string): string[] {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, file));
}

/** GOSURFACE_BROWSER, else one on PATH, else Playwright's own. */
export function findBrowser(): string | undefined {
  const chosen = process.env.GOSURFACE_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`GOSURFACE_BROWSER names ${chosen}, which does not exist`);
  return chosen || [...BROWSER_NAMES.flatMap(onPath), chromium.executablePath()].find((path) => existsSync(path));
}

export function ensureBrowser(): void {
  if (findBrowser()) return;
  console.error('The browser tests need Chromium, and none was found. Installing it.');
  if (!installWithApt()) run(process.execPath, playwrightCli, 'install', '--no-shell', 'chromium');
  if (!findBrowser()) throw new Error("No browser could be installed. Set GOSURFACE_BROWSER to a Chromium's path.");
}

/** Only on Debian itself: Ubuntu's package is a snap, which containers cannot run. */
function installWithApt(): boolean {
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = (...args: string[]): boolean => run(...asRoot, 'apt-get', ...args);
  return isDebian && apt('update') && apt('install', '--yes', '--no-install-recommends', 'chromium');
}

function run(...[command, ...args]: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { env, stdio: 'inherit' }).status === 0;
}
