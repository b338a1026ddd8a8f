// Writes the index of the standard library for the Go on PATH. `GOTOOLCHAIN=go1.27.3` picks another release.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type AnalyseOptions, loadSource } from '../src/analysis/analyse.ts';
import { openProgram } from '../src/analysis/open.ts';
import { DEFAULT_PLATFORMS } from '../src/load/build/platforms.ts';
import type { GoPackage } from '../src/program/package.ts';
import {
  CATALOG_BLOCK,
  type IndexedPackage,
  encodeIndex,
  indexFileName,
  rareBlock,
} from '../src/syntax/standard/index-file.ts';
import { catalogOf } from './standard-index/catalog.ts';
import { prunedFiles } from './standard-index/prune.ts';

const go = (...args: string[]): string => execFileSync('go', args, { cwd: tmpdir(), encoding: 'utf8' }).trim();

const options: AnalyseOptions = {
  directory: join(go('env', 'GOROOT'), 'src'),
  targets: ['std'],
  platforms: [...new Set([...DEFAULT_PLATFORMS, ...go('tool', 'dist', 'list').split('\n')])],
  tags: [],
  exclude: [],
  internal: true,
  unexported: false,
  warn: ({ file, message }) => console.error(`${file}: ${message}`),
};
const program = await openProgram(loadSource(options), options);

// The set grows as it is walked, by the vendored packages.
const packages = new Set<GoPackage>(program.documented.filter(({ visibility }) => visibility !== 'command'));
for (const pkg of packages) {
  for (const [path] of pkg.imports) {
    const imported = program.import(path, pkg.folder);
    if (imported) packages.add(imported);
  }
}

const blocks = new Map<string, unknown>([[CATALOG_BLOCK, catalogOf(program)]]);
for (const pkg of packages) {
  const files = prunedFiles(pkg.parsed!);
  const isCommon = (name: string): boolean =>
    pkg.files.some((file) => file.name === name && DEFAULT_PLATFORMS.includes(file.platforms[0]));
  const rare = files.filter(({ name }) => !isCommon(name));
  const indexed: IndexedPackage = {
    name: pkg.name,
    files: files.filter(({ name }) => isCommon(name)),
    rare: rare.map(({ name, constraint }) => ({ name, constraint })),
  };
  blocks.set(pkg.path, indexed);
  if (rare.length > 0) blocks.set(rareBlock(pkg.path), rare);
}

const name = indexFileName(program.workspace.go);
const bytes = encodeIndex(blocks);
writeFileSync(new URL(`../src/syntax/standard/data/${name}`, import.meta.url), bytes);
console.log(`${name}: ${packages.size} packages, ${bytes.length} bytes`);
