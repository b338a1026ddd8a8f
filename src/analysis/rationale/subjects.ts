// What the names in a rationale file's front matter refer to.
import type { ModuleRoot, Workspace } from '../../load/workspace.ts';
import { splitId } from '../../model/id.ts';
import { getOrCreate } from '../../support/collections.ts';
import { nearest } from '../../support/suggest.ts';
import { declaredNames } from '../findings/nearest.ts';
import { UnreadFiles, unreadFilesOf } from '../findings/unread.ts';
import type { Subject } from '../subject.ts';
import { goFolders, type GoFolder } from './folders.ts';

export type Resolution =
  | { kind: 'found'; path: string; name?: string }
  /** It lies outside this run's targets or platforms. */
  | { kind: 'elsewhere' }
  /** `path` is the documented package that should have it. */
  | { kind: 'stale'; problem: string; path?: string };

const ELSEWHERE: Resolution = { kind: 'elsewhere' };

/** Resolves the names in the notes of one module. */
export class SubjectFinder {
  readonly #root: ModuleRoot;
  readonly #subjectOf: (path: string) => Subject;
  readonly #documented: Set<string>;
  readonly #folders: GoFolder[];
  readonly #modulePaths: string[];
  readonly #undocumented = new Map<GoFolder, UnreadFiles>();

  constructor(root: ModuleRoot, workspace: Workspace, subjectOf: (path: string) => Subject) {
    this.#root = root;
    this.#subjectOf = subjectOf;
    this.#documented = new Set(workspace.packages.map(({ path }) => path));
    this.#modulePaths = workspace.modules.map(({ module }) => module.path);
    this.#folders = goFolders(workspace);
  }

  package(written: string): Resolution {
    const folders = this.#foldersCalled(written);
    if (folders.length > 1) return ambiguous(folders.map(({ path }) => path));
    if (folders.length === 1) return this.#documented.has(folders[0].path) ? found(folders[0]) : ELSEWHERE;
    if (this.#isForeign(written)) return ELSEWHERE;
    return stale(
      'no such package',
      nearest(
        written,
        this.#folders.flatMap((folder) => this.#spellings(folder)),
      ),
    );
  }

  /** A name without a package is looked for in `preferred`, then in the module's root package, then everywhere. */
  symbol(written: string, preferred: string[]): Resolution {
    const readings = readingsOf(written);
    for (const { qualifier, name } of readings) {
      const folders = this.#foldersCalled(qualifier);
      if (folders.length > 0) return this.#among(folders, name) ?? this.#gone(folders, name, qualifier);
    }
    if (readings.some(({ qualifier }) => this.#isForeign(qualifier))) return ELSEWHERE;
    for (const paths of [preferred, [this.#root.module.path]]) {
      const resolution = this.#among(
        this.#folders.filter(({ path }) => paths.includes(path)),
        written,
      );
      if (resolution) return resolution;
    }
    return this.#among(this.#folders, written) ?? this.#goneWithPackage(written);
  }

  #among(folders: GoFolder[], name: string): Resolution | undefined {
    const having = folders.filter(
      ({ path }) => this.#documented.has(path) && this.#subjectOf(path).names.declares(path, name),
    );
    if (having.length > 1) return ambiguous(having.map(({ path }) => `${path}.${name}`));
    if (having.length === 1) return found(having[0], name);
    return folders.some((folder) => this.#unreadIn(folder).mention(name)) ? ELSEWHERE : undefined;
  }

  #gone(folders: GoFolder[], name: string, qualifier: string): Resolution {
    const folder = folders.find(({ path }) => this.#documented.has(path));
    if (!folder) return ELSEWHERE;
    const { parsed } = this.#subjectOf(folder.path);
    const guess = nearest(name, declaredNames(parsed));
    return { ...stale(`package ${parsed.name} has no ${name}`, guess && `${qualifier}.${guess}`), path: folder.path };
  }

  #goneWithPackage(written: string): Resolution {
    const candidates = [...this.#documented].flatMap((path) => {
      const { parsed } = this.#subjectOf(path);
      const qualifier = written.includes('/') ? path : parsed.name;
      return [...declaredNames(parsed)].flatMap((name) => [name, `${qualifier}.${name}`]);
    });
    return stale('no such symbol', nearest(written, candidates));
  }

  /** By full path, else by path within the module, else by the end of the path, else by package name. */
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
      ? this.#subjectOf(folder.path).parsed.name
      : this.#unreadIn(folder).packageName;
  }

  #unreadIn(folder: GoFolder): UnreadFiles {
    if (this.#documented.has(folder.path)) return unreadFilesOf(this.#subjectOf(folder.path).parsed.folder);
    return getOrCreate(this.#undocumented, folder, () => new UnreadFiles(folder.directory));
  }
}

/** `a/b.C.D` is `D` in `a/b.C`, or `C.D` in `a/b`. */
function readingsOf(written: string): { qualifier: string; name: string }[] {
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
