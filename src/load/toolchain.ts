// The go command's settings and installation. Both are read from files, since starting `go` is slow.
import { spawnSync } from 'node:child_process';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { findProgram, isDirectory, listFolder, realPath } from '../support/paths.ts';
import { minorOf } from './modules/semver.ts';
import { readText } from './text.ts';

export interface GoEnvironment {
  /** The entries of GOPATH. */
  paths: string[];
  moduleCache: string;
  /** GOWORK. */
  work?: string;
  /** The words of GOFLAGS, without quotes. */
  flags: string[];
  /** Set if the last `-mod` in GOFLAGS is `mod` or `readonly`. */
  ignoresVendor: boolean;
  /** The Go that `go version` would name. */
  installed?: Installation;
  /** The installations whose source is on this machine, preferred first. */
  installations(): Required<Installation>[];
}

interface Installation {
  /** The version, such as `go1.26.3`. */
  version: string;
  /** GOROOT. Unset for a toolchain that GOTOOLCHAIN names and that has not been downloaded. */
  root?: string;
}

/** Returns a lookup of the go command's settings: those in the environment, or else those that `go env -w` saved. */
export function readGoSettings(variables: NodeJS.ProcessEnv): (name: string) => string | undefined {
  const saved = readSettings(variables.GOENV || defaultSettingsFile(variables));
  return (name) => variables[name] || saved.get(name) || undefined;
}

export function readGoEnvironment(variables: NodeJS.ProcessEnv): GoEnvironment {
  const setting = readGoSettings(variables);
  const paths = (setting('GOPATH') ?? join(homedir(), 'go')).split(delimiter).map((path) => resolve(path));
  const defaultCache = join(paths[0], 'pkg', 'mod');
  const moduleCache = resolve(setting('GOMODCACHE') ?? defaultCache);

  const local = installationAt(setting('GOROOT')) ?? installationOnPath(variables);
  const all = (): Required<Installation>[] =>
    [local, ...downloadedRoots([moduleCache, defaultCache]).map(installationAt)].filter((found) => found !== undefined);
  const named = /^go1\.[^+]+/.exec(setting('GOTOOLCHAIN') ?? '')?.[0];
  const chosen = named ? all().find(({ version }) => version === named) : local;
  const flags = splitFlags(setting('GOFLAGS') ?? '');
  return {
    paths,
    moduleCache,
    work: setting('GOWORK'),
    flags,
    ignoresVendor: /=(mod|readonly)$/.test(flags.findLast((flag) => /^--?mod=/.test(flag)) ?? ''),
    installed: chosen ?? (named ? { version: named } : undefined),
    installations: () => (chosen ? [chosen, ...all()] : all()),
  };
}

/** Splits GOFLAGS into words. A quoted text stays in one word. */
function splitFlags(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** Returns the file that `go env -w` writes. */
function defaultSettingsFile({ APPDATA, XDG_CONFIG_HOME }: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'go', 'env');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'go', 'env');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'go', 'env');
}

function readSettings(path: string): Map<string, string> {
  const read = path === 'off' ? { text: '' } : readText(path);
  const lines = 'text' in read ? [...read.text.matchAll(/^(\w+)=(.*)$/gm)] : [];
  return new Map(lines.map(([, name, value]) => [name, value]));
}

export function installationAt(root: string | undefined): Required<Installation> | undefined {
  if (!root || !isDirectory(join(root, 'src'))) return undefined;
  const read = readText(join(root, 'VERSION'));
  const version = 'text' in read ? read.text.split(/\s/)[0] : '';
  return minorOf(version) === undefined ? undefined : { version, root: resolve(root) };
}

function installationOnPath(variables: NodeJS.ProcessEnv): Required<Installation> | undefined {
  const program = findProgram('go', variables);
  if (!program) return undefined;
  return installationAt(dirname(dirname(realPath(program) ?? program))) ?? askGo(program, variables);
}

/** Runs `go env`, for a version manager's shim or a Go built from source. Its settings rule out a download. */
function askGo(program: string, variables: NodeJS.ProcessEnv): Required<Installation> | undefined {
  const { stdout, status } = spawnSync(program, ['env', 'GOROOT', 'GOVERSION'], {
    cwd: tmpdir(),
    env: { ...variables, GOTOOLCHAIN: 'local', GOWORK: 'off' },
    encoding: 'utf8',
    timeout: 10_000,
  });
  const [root, described] = status === 0 ? stdout.split(/\r?\n/) : [];
  const version = /go1\.[\w.]+/.exec(described ?? '')?.[0];
  return version ? { version, root } : undefined;
}

/** Lists the toolchains that GOTOOLCHAIN and golang.org/dl have downloaded, newest first. */
function downloadedRoots(caches: string[]): string[] {
  const places = [...new Set(caches.map((cache) => join(cache, 'golang.org'))), join(homedir(), 'sdk')];
  return places.flatMap((place) =>
    listFolder(place)
      .map(({ name }) => name)
      .filter((name) => /^(toolchain@|go1\.)/.test(name))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(place, name)),
  );
}
