// Runs the go command to fill the module cache, which happens only with `--download`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { findProgram, isDirectory, isFile } from '../../support/paths.ts';
import { readText } from '../text.ts';
import type { GoEnvironment } from '../toolchain.ts';
import type { LoadOptions } from '../workspace.ts';
import { cachedModFile, cachedSource, isDownloadable } from './cache.ts';
import { versionText, type ModuleVersion } from './mod-file.ts';

/** What can be downloaded of a module: the go command's arguments, and whether it is in the cache. */
const PARTS = {
  source: {
    command: ['mod', 'download', '-json'],
    isCached: (cache: string, module: ModuleVersion): boolean => isDirectory(cachedSource(cache, module)!),
  },
  'go.mod': {
    command: ['list', '-m', '-e', '-json'],
    isCached: (cache: string, module: ModuleVersion): boolean => isFile(cachedModFile(cache, module)!),
  },
};

/** How many modules one command names, which keeps it within the length that Windows allows. */
const BATCH_SIZE = 200;

export class Downloader {
  readonly #environment: GoEnvironment;
  readonly #options: LoadOptions;
  readonly #tried = new Set<string>();

  constructor(environment: GoEnvironment, options: LoadOptions) {
    this.#environment = environment;
    this.#options = options;
  }

  /**
   * Downloads a part of some modules, and checks it against `sumFiles`. Each is tried once, and a failure is a warning.
   * Returns whether the cache has gained anything.
   */
  download(part: keyof typeof PARTS, modules: ModuleVersion[], sumFiles: string[]): boolean {
    const { command, isCached } = PARTS[part];
    const isAbsent = (module: ModuleVersion): boolean => !isCached(this.#environment.moduleCache, module);
    const wanted: ModuleVersion[] = [];
    for (const module of modules.filter((it) => isDownloadable(it) && isAbsent(it))) {
      const key = `${part} ${versionText(module)}`;
      if (!this.#tried.has(key)) wanted.push(module);
      this.#tried.add(key);
    }
    for (let first = 0; first < wanted.length; first += BATCH_SIZE) {
      this.#options.onProgress?.('download', first, wanted.length);
      const batch = wanted.slice(first, first + BATCH_SIZE);
      const { stdout, stderr } = this.#runGo(command, batch.map(versionText), sumFiles);
      const failed = batch.filter(isAbsent);
      if (failed.length === 0) continue;
      const others = failed.length > 1 ? ` and ${failed.length - 1} more` : '';
      const reason = (errorIn(stdout, failed[0]) ?? stderr).trim().replace(/\s+/g, ' ');
      this.#options.warn({ message: `go could not download ${versionText(failed[0])}${others}: ${reason}` });
    }
    return !wanted.every(isAbsent);
  }

  /** Runs go in an empty module of its own, so that it cannot change the user's go.mod, go.sum or go.work. */
  #runGo(command: string[], names: string[], sumFiles: string[]): { stdout: string; stderr: string } {
    const variables = this.#options.environment ?? process.env;
    const program = findProgram('go', variables);
    if (!program) throw new InputError(`--download needs the go command to fetch ${names[0]}, and it is not on PATH`);
    const { moduleCache, flags } = this.#environment;
    const env = {
      ...variables,
      GOMODCACHE: moduleCache,
      GOFLAGS: ['-mod=mod', ...flags.filter((flag) => /^--?modcacherw(=\w+)?$/.test(flag))].join(' '),
      GO111MODULE: 'on',
      GOTOOLCHAIN: 'local',
      GOWORK: 'off',
    };
    const cwd = mkdtempSync(join(tmpdir(), 'gosurface-download-'));
    try {
      const sums = [...new Set(sumFiles)].map((path) => readText(path)).flatMap((it) => ('text' in it ? it.text : []));
      writeFileSync(join(cwd, 'go.mod'), 'module gosurface.invalid/download\n');
      writeFileSync(join(cwd, 'go.sum'), sums.join('\n'));
      const run = spawnSync(program, [...command, ...names], { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
      if (run.error) throw new InputError(`--download cannot run ${program}: ${run.error.message}`);
      return run;
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  }
}

/** Finds a module's error in the go command's output, which is one indented JSON object after another. */
function errorIn(output: string, { path, version }: ModuleVersion): string | undefined {
  for (const [text] of output.matchAll(/^\{$[^]*?^\}$/gm)) {
    const { Path, Version, Error } = JSON.parse(text) as {
      Path: string;
      Version?: string;
      Error?: string | { Err: string };
    };
    if (Path === path && Version === version && Error) return typeof Error === 'string' ? Error : Error.Err;
  }
  return undefined;
}
