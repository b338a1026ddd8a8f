// The licences of the libraries whose code is in dist/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { notices, root } from './paths.ts';

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const VIRTUAL_MODULE = /^\W?virtual:/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;

export function writeNotices(bundledFiles: string[]): void {
  const files = bundledFiles.filter((file) => !VIRTUAL_MODULE.test(file));
  const folders = files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
  const sections = [...new Set(folders.map((folder) => resolve(root, folder)))].map(noticeOf).sort();
  const heading = 'This package holds code from the libraries below, each under its own licence.';
  writeFileSync(notices, `${[heading, ...sections].join(`\n\n${'='.repeat(80)}\n\n`)}\n`);
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string | undefined>;
  const texts = readdirSync(folder)
    .filter((file) => LEGAL_FILE.test(file))
    .map(read);
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence`);
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}
