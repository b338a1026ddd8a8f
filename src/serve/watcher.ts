// Watches a source tree one folder at a time. Node's recursive watch on Linux visits every file, .git's included.
import { type Dirent, type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { errorCode, type Warn } from '../support/errors.ts';
import { SKIPPED_FOLDER } from '../support/paths.ts';

const SOURCE_FILE =
  /^(go\.(mod|work)|modules\.txt|gosurface\.json|(readme|(mit[-_]|un)?licen[cs]e|copying).*)$|\.(go|md|markdown|css|svg|png|jpe?g|gif|webp|avif)$/i;
/** The folders at a module's top where its README and licences may be, whatever their files are called. */
const MODULE_FOLDERS = ['.github', 'LICENSES'];
const EDITOR_FILE = /^[.#]|~$|\.sw.$/;

export class Watcher {
  readonly #onChange: () => void;
  readonly #warn: Warn;
  readonly #watchers = new Map<string, FSWatcher>();
  /** Folders that are watched with all below them, unlike those that only hold one of `#named`. */
  readonly #trees = new Set<string>();
  #named = new Set<string>();
  #warned = false;

  constructor(onChange: () => void, warn: Warn) {
    this.#onChange = onChange;
    this.#warn = warn;
  }

  /** Adds files, and folders with all below them. They need not exist yet. Returns the sources that it newly covers. */
  cover(paths: string[]): string[] {
    this.#named = new Set(paths);
    const found: string[] = [];
    for (const path of paths) {
      const trees = isFolder(path) ? [path, ...MODULE_FOLDERS.map((name) => join(path, name)).filter(isFolder)] : [];
      for (const tree of trees) this.#watchTree(tree, found);
      if (trees.length === 0 && this.#watchFolder(nearestFolder(path))) found.push(path);
    }
    return found;
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  #watchTree(folder: string, found: string[]): void {
    if (this.#trees.has(folder)) return;
    this.#trees.add(folder);
    if (this.#watchFolder(folder)) found.push(folder);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) this.#watchTree(path, found);
      else if (isSourceFile(path)) found.push(path);
    }
  }

  #watchFolder(folder: string): boolean {
    if (this.#watchers.has(folder)) return false;
    try {
      const watcher = watch(folder, (_, name) => this.#onEvent(folder, name));
      this.#watchers.set(folder, watcher);
      // Windows reports the folder's removal as an error.
      watcher.on('error', () => this.#forget(folder));
      return true;
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || this.#warned) return false;
      this.#warned = true;
      const cause = errorCode(error) === 'ENOSPC' ? "the system's limit on watched folders" : errorCode(error);
      this.#warn({ file: folder, message: `cannot watch for changes (${cause}), so the preview may miss some` });
      return false;
    }
  }

  #onEvent(folder: string, name: string | null): void {
    if (name === null) return this.#onChange();
    const path = join(folder, name);
    const wasWatched = this.#watchers.has(path);
    // A folder made in place of a removed one needs a watcher of its own.
    if (wasWatched) this.#forget(path);
    const inTree = this.#trees.has(folder);
    const isNewFolder = inTree && (!name.startsWith('.') || MODULE_FOLDERS.includes(name)) && isFolder(path);
    if (isNewFolder && !SKIPPED_FOLDER.test(name)) this.#watchTree(path, []);
    // Even a skipped folder counts when it appears: it may be the guides folder that the last load missed.
    if (wasWatched || isNewFolder || (inTree && isSourceFile(path)) || this.#leadsToNamed(path)) this.#onChange();
  }

  #leadsToNamed(path: string): boolean {
    return [...this.#named].some((named) => isAtOrBelow(named, path));
  }

  #forget(top: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isAtOrBelow(folder, top)) continue;
      watcher.close();
      this.#watchers.delete(folder);
      this.#trees.delete(folder);
    }
  }
}

function isSourceFile(path: string): boolean {
  const name = basename(path);
  return (SOURCE_FILE.test(name) || basename(dirname(path)) === 'LICENSES') && !EDITOR_FILE.test(name);
}

function isAtOrBelow(path: string, top: string): boolean {
  return path === top || path.startsWith(top + sep);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function nearestFolder(path: string): string {
  return isFolder(path) || basename(path) === '' ? path : nearestFolder(dirname(path));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
