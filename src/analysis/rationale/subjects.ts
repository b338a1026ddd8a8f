// Finds the subjects of a rationale file: the packages and symbols that its front matter names.
import { join } from 'node:path';
import type { ModuleRoot, Workspace } from '../../load/workspace.ts';
import { splitId } from '../../model/id.ts';
import { declaredNames } from '../../program/declared-names.ts';
import { UnreadFiles, isSourceFile, unreadFilesOf } from '../../program/unread-files.ts';
import { getOrCreate } from '../../support/collections.ts';
import { SKIPPED_FOLDER, listFolder } from '../../support/paths.ts';
import { nearest } from '../../support/suggest.ts';
import type { Resolver } from '../context/resolver.ts';
import { mayDeclare } from '../findings/absence.ts';

export type Resolution =
  | { kind: 'found'; path: string; name?: string }
  /** It lies outside this run's targets or platforms, or may be in source that could not be read. */
  | { kind: 'elsewhere' }
  /** `path` is the documented package that should have it. */
  | { kind: 'stale'; problem: string; path?: string };

const ELSEWHERE: Resolution = { kind: 'elsewhere' };

/** Resolves the names in the notes of one module. */
export class SubjectFinder {
  readonly #root: ModuleRoot;
  readonly #resolverOf: (path: string) => Resolver;
  readonly #documented: Set<string>;
  readonly #folders: GoFolder[];
  readonly #modulePaths: string[];
  readonly #undocumented = new Map<GoFolder, UnreadFiles>();

  constructor(root: ModuleRoot, workspace: Workspace, resolverOf: (path: string) => Resolver) {
    this.#root = root;
    this.#resolverOf = resolverOf;
    this.#documented = new Set(workspace.packages.map(({ path }) => path));
    this.#modulePaths = workspace.modules.map(({ module }) => module.path);
    this.#folders = goFolders(workspace);
  }

  package(written: string): Resolution {
    const folders = this.#foldersCalled(written);
    if (folders.length > 1) return ambiguous(folders.map(({ path }) => path));
    if (folders.length === 1) return this.#documented.has(folders[0].path) ? found(folders[0]) : ELSEWHERE;
    if (this.#isForeign(written)) return ELSEWHERE;
    const spellings = this.#folders.flatMap((folder) => this.#spellings(folder));
    return stale('no such package', nearest(written, spellings));
  }

  /** Finds a symbol. An unqualified name is tried in `preferred`, then in the module's root package, then everywhere. */
  symbol(written: string, preferred: string[]): Resolution {
    const splits = splitsOf(written);
    for (const { qualifier, name } of splits) {
      const folders = this.#foldersCalled(qualifier);
      if (folders.length > 0) return this.#among(folders, name) ?? this.#gone(folders, name, qualifier);
    }
    if (splits.some(({ qualifier }) => this.#isForeign(qualifier))) return ELSEWHERE;
    for (const paths of [preferred, [this.#root.module.path]]) {
      const folders = this.#folders.filter(({ path }) => paths.includes(path));
      const resolution = this.#among(folders, written);
      if (resolution) return resolution;
    }
    return this.#among(this.#folders, written) ?? this.#goneWithPackage(written);
  }

  #among(folders: GoFolder[], name: string): Resolution | undefined {
    const having = folders.filter(
      ({ path }) => this.#documented.has(path) && this.#resolverOf(path).context.declares(path, name),
    );
    if (having.length > 1) return ambiguous(having.map(({ path }) => `${path}.${name}`));
    if (having.length === 1) return found(having[0], name);
    const mayHave = (folder: GoFolder): boolean =>
      this.#unreadIn(folder).mention(name) ||
      (this.#documented.has(folder.path) && mayDeclare(this.#resolverOf(folder.path).context, folder.path, name));
    return folders.some(mayHave) ? ELSEWHERE : undefined;
  }

  #gone(folders: GoFolder[], name: string, qualifier: string): Resolution {
    const folder = folders.find(({ path }) => this.#documented.has(path));
    if (!folder) return ELSEWHERE;
    const { parsed } = this.#resolverOf(folder.path);
    const guess = nearest(name, declaredNames(parsed));
    return { ...stale(`package ${parsed.name} has no ${name}`, guess && `${qualifier}.${guess}`), path: folder.path };
  }

  #goneWithPackage(written: string): Resolution {
    const candidates = [...this.#documented].flatMap((path) => {
      const { parsed } = this.#resolverOf(path);
      const qualifier = written.includes('/') ? path : parsed.name;
      return [...declaredNames(parsed)].flatMap((name) => [name, `${qualifier}.${name}`]);
    });
    return stale('no such symbol', nearest(written, candidates));
  }

  /** Finds folders by full path, else by path within the module, else by the end of the path, else by package name. */
  #foldersCalled(written: string): GoFolder[] {
    const short = written.replace(/^\.\/|\/$/g, '');
    const modulePath = this.#root.module.path;
    const tests: ((folder: GoFolder) => boolean)[] = [
      ({ path }) => path === written,
      ({ path }) => path === (short === '.' || short === '' ? modulePath : `${modulePath}/${short}`),
      ({ path }) => path.endsWith(`/${short}`),
      (folder) => !short.includes('/') && this.#packageName(folder) === short,
    ];
    for (const test of tests) {
      const matches = this.#folders.filter(test);
      if (matches.length > 0) return matches;
    }
    return [];
  }

  /** Whether a path is in a module that this run does not document. */
  #isForeign(path: string): boolean {
    const isHosted = /^[^/]+\.[a-z]{2,}\//.test(path);
    return isHosted && !this.#modulePaths.some((module) => `${path}/`.startsWith(`${module}/`));
  }

  #spellings({ path }: GoFolder): string[] {
    const prefix = `${this.#root.module.path}/`;
    return [path.startsWith(prefix) ? path.slice(prefix.length) : path, path];
  }

  #packageName(folder: GoFolder): string | undefined {
    return this.#documented.has(folder.path)
      ? this.#resolverOf(folder.path).parsed.name
      : this.#unreadIn(folder).packageName;
  }

  #unreadIn(folder: GoFolder): UnreadFiles {
    if (this.#documented.has(folder.path)) return unreadFilesOf(this.#resolverOf(folder.path).parsed.folder);
    return getOrCreate(this.#undocumented, folder, () => new UnreadFiles(folder.directory));
  }
}

/** Lists the ways to split a name: `a/b.C.D` is `D` in `a/b.C`, or `C.D` in `a/b`. */
function splitsOf(written: string): { qualifier: string; name: string }[] {
  if (written.includes('#')) {
    const { path, name } = splitId(written);
    return [{ qualifier: path, name }];
  }
  const parts = written.split('.');
  return [1, 2]
    .map((count) => ({ qualifier: parts.slice(0, -count).join('.'), name: parts.slice(-count).join('.') }))
    .filter(({ qualifier, name }) => qualifier !== '' && !name.includes('/'));
}

function found({ path }: GoFolder, name?: string): Resolution {
  return { kind: 'found', path, name };
}

function stale(cause: string, guess: string | undefined): Resolution & { kind: 'stale' } {
  return { kind: 'stale', problem: guess === undefined ? cause : `${cause}; the nearest name is ${guess}` };
}

function ambiguous(candidates: string[]): Resolution {
  return { kind: 'stale', problem: `it could be ${candidates.slice(0, 3).join(' or ')}` };
}

export interface GoFolder {
  /** The import path. */
  path: string;
  directory: string;
}

/** Every folder of the documented modules that holds Go source. */
function goFolders({ modules, packages }: Workspace): GoFolder[] {
  // A nested module's folders are met twice, and its own path for them wins.
  const outerFirst = modules.toSorted((a, b) => a.directory.length - b.directory.length);
  const folders = [...outerFirst.flatMap(foldersOf), ...packages];
  return [...new Map(folders.map((folder) => [folder.directory, folder])).values()];
}

function foldersOf(root: ModuleRoot): GoFolder[] {
  const folders: GoFolder[] = [];
  const visit = (directory: string, path: string): void => {
    const entries = listFolder(directory);
    if (entries.some(({ name }) => isSourceFile(name))) folders.push({ path, directory });
    for (const entry of entries) {
      if (!entry.isDirectory() || SKIPPED_FOLDER.test(entry.name)) continue;
      visit(join(directory, entry.name), path === '' ? entry.name : `${path}/${entry.name}`);
    }
  };
  visit(root.directory, root.module.path === 'std' ? '' : root.module.path);
  return folders;
}
