// Opens the modules on disk. Each module's root folder is read once and maps to one `Root` object.
import { basename, join } from 'node:path';
import { getOrCreate } from '../../support/collections.ts';
import { InputError, type Warn } from '../../support/errors.ts';
import { findUpwards, isFile, isWithin, slashPath, whyOffLimits } from '../../support/paths.ts';
import type { GoEnvironment } from '../toolchain.ts';
import type { LoadOptions, ModuleRoot } from '../workspace.ts';
import type { BuildList } from './build-list.ts';
import { cachedModFile, cachedModuleAt } from './cache.ts';
import { Downloader } from './download.ts';
import { parseModFile, readModFile, type ModFile, type ModuleVersion } from './mod-file.ts';

export interface Root extends ModuleRoot {
  /** The parsed go.mod, which is empty if the folder has none. */
  modFile: ModFile;
  /** The published version that this is a copy of. After `replace`, its path may differ from the module's. */
  published?: ModuleVersion;
  /** The build list that resolves its imports. It is set on the modules that targets lead to. */
  buildList?: BuildList;
}

export const STANDARD = 'std';

/** The standard library's top-level names, which a folder without go.mod must not take as its import path. */
const STANDARD_NAMES = new Set(
  `archive bufio builtin bytes cmd cmp compress container context crypto database debug embed encoding errors expvar
  flag fmt go hash html image index internal io iter log maps math mime net os path plugin reflect regexp runtime simd
  slices sort std strconv strings structs sync syscall testing text time unicode unique unsafe uuid vendor weak`.split(
    /\s+/,
  ),
);

export function importPathIn(root: ModuleRoot, directory: string): string {
  const below = slashPath(root.directory, directory);
  if (root.module.path === STANDARD) return below;
  return below ? `${root.module.path}/${below}` : root.module.path;
}

/** Whether a module path is safe in file names and URLs. Unlike the go command, it allows non-ASCII letters. */
function isModulePath(path: string): boolean {
  const isElement = (element: string): boolean => /^[\p{L}\p{M}\p{N}._~+-]+$/u.test(element) && !element.endsWith('.');
  return !/^-|(^|\/)\.git(\/|$)/i.test(path) && path.split('/').every(isElement);
}

/** Thrown for a go.mod that gives no usable module path. */
export class UnreadModuleError extends InputError {}

export class Roots {
  readonly environment: GoEnvironment;
  readonly warn: Warn;
  readonly checkout: LoadOptions['checkout'];
  /** Set with `--download`. */
  readonly downloader?: Downloader;
  /** The folders for which `optionalAt` gave no module. */
  readonly unread = new Set<string>();
  readonly #known = new Map<string, Root>();
  readonly #modFiles = new Map<string, ModFile>();

  constructor(environment: GoEnvironment, options: LoadOptions) {
    this.environment = environment;
    this.warn = options.warn;
    this.checkout = options.checkout;
    if (options.download) this.downloader = new Downloader(environment, options);
  }

  /** The module whose go.mod is in this folder. Throws when that gives no usable path. */
  at(directory: string): Root {
    return getOrCreate(this.#known, directory, () => {
      const file = join(directory, 'go.mod');
      const refusal = whyOffLimits(file, directory);
      if (refusal) throw new UnreadModuleError(`${file}: ${refusal}`);
      const modFile = readModFile(file, this.warn);
      if (modFile.module === undefined) throw new UnreadModuleError(`${file}: it has no module line that can be read`);
      if (!isModulePath(modFile.module)) {
        throw new UnreadModuleError(`${file}: ${JSON.stringify(modFile.module)} is not a valid module path`);
      }
      const published = cachedModuleAt(this.environment.moduleCache, directory);
      return { directory, module: { path: modFile.module, version: published?.version }, modFile, published };
    });
  }

  /** Like `at`, but warns and returns undefined if the module cannot be read. */
  optionalAt(directory: string): Root | undefined {
    try {
      return this.at(directory);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.unread.add(directory);
      this.warn({ message: `${error.message}, so that module is left out`, lossy: true });
      return undefined;
    }
  }

  /** The module that a folder is part of, if a go.mod says so. */
  around(directory: string): Root | undefined {
    const found = findUpwards(directory, 'go.mod');
    return found && (!this.checkout || isWithin(this.checkout.root, found)) ? this.at(found) : undefined;
  }

  /** Makes a module of a folder with no go.mod. Its path comes from the module cache, GOPATH or the folder's name. */
  loose(directory: string, name?: string): Root {
    return getOrCreate(this.#known, directory, () => {
      const published = cachedModuleAt(this.environment.moduleCache, directory);
      const path =
        name ??
        published?.path ??
        this.#laterName(directory) ??
        this.#looseName(this.checkout?.original(directory) ?? directory);
      return { directory, module: { path, version: published?.version }, modFile: parseModFile(''), published };
    });
  }

  /** Opens a required module. Its go.mod is read on demand and without warnings, as the user cannot fix it. */
  dependency(directory: string, module: { path: string; version?: string }, published?: ModuleVersion): Root {
    const own = this.#known.get(directory);
    if (own?.module.path === module.path) return own;
    // `replace` can give one folder several module paths.
    return getOrCreate(this.#known, `${module.path}\0${directory}`, () => {
      const file = join(directory, 'go.mod');
      let modFile: ModFile | undefined;
      return {
        directory,
        module,
        published,
        get modFile(): ModFile {
          return (modFile ??= isFile(file) ? readModFile(file, () => {}) : parseModFile(''));
        },
      };
    });
  }

  /** Reads the go.mod of a required module, from its folder or from the module cache, if it is there. */
  modFileOf(source: string | ModuleVersion): ModFile | undefined {
    const path =
      typeof source === 'string' ? join(source, 'go.mod') : cachedModFile(this.environment.moduleCache, source);
    if (!path || !(this.#modFiles.has(path) || isFile(path))) return undefined;
    return getOrCreate(this.#modFiles, path, () => readModFile(path, () => {}));
  }

  /** Names a folder in a ref that predates go.mod: its path in the working tree, without the major version. */
  #laterName(directory: string): string | undefined {
    const original = this.checkout?.original(directory);
    const top = original && findUpwards(original, 'go.mod');
    if (!original || !top || !this.checkout || !isWithin(this.checkout.repository, top)) return undefined;
    const path = this.at(top).module.path.replace(/\/v\d+$/, '');
    return [path, slashPath(top, original)].filter(Boolean).join('/');
  }

  #looseName(directory: string): string {
    const source = this.environment.paths.map((path) => join(path, 'src')).find((path) => isWithin(path, directory));
    const inGoPath = source ? slashPath(source, directory) : '';
    if (isModulePath(inGoPath)) return inGoPath;
    const name = basename(directory)
      .replace(/[^\p{L}\p{M}\p{N}._~+-]+/gu, '-')
      .replace(/^[-.]+|[-.]+$/g, '');
    return STANDARD_NAMES.has(name) ? `local/${name}` : name || 'local';
  }
}
