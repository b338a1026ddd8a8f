// Notices changes to a preview's source. Trees are watched one folder at a time: Node's recursive watch on Linux visits
// every file, .git's included, and chokidar adds a watch for each file. The paths that were asked for are polled too,
// since a watch stays with a folder that is moved away, and cannot be set on what does not exist yet.
import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { errorCode, type Warn } from '../support/errors.ts';
import { hasPathPrefix, isDirectory, listFolder, SKIPPED_FOLDER, statOf } from '../support/paths.ts';

const SOURCE_FILE =
  /^(go\.(mod|work)|modules\.txt|gosurface\.json|(readme|(mit[-_]|un)?licen[cs]e|copying).*)$|\.(go|md|markdown|css|svg|png|jpe?g|gif|webp|avif)$/i;
/** The folders at a module's top where its README and licences may be, whatever their files are called. */
const MODULE_FOLDERS = ['.github', 'LICENSES'];
const EDITOR_FILE = /^[.#]|~$|\.sw.$/;
const POLL_MS = 250;
/** What a folder's signature starts with. */
const FOLDER = 'folder';

export class Watcher {
  readonly #onChange: () => void;
  readonly #warn: Warn;
  /** The folders of the trees. One that the system refused has no watcher. */
  readonly #folders = new Map<string, FSWatcher | undefined>();
  /** The stat signature of each path that was asked for. */
  readonly #polled = new Map<string, string | undefined>();
  readonly #timer = setInterval(() => this.poll(), POLL_MS).unref();
  #warned = false;

  constructor(onChange: () => void, warn: Warn) {
    this.#onChange = onChange;
    this.#warn = warn;
  }

  /** Adds files, and folders with all below them. They need not exist yet. Returns the sources that it newly covers. */
  cover(paths: string[]): string[] {
    const found: string[] = [];
    for (const path of paths) {
      if (this.#polled.has(path)) continue;
      this.#polled.set(path, signatureOf(path));
      if (isDirectory(path)) this.#watchRoot(path, found);
      else found.push(path);
    }
    return found;
  }

  /** Looks now for the changes that no watch reports. */
  poll(): void {
    for (const [path, known] of this.#polled) {
      const signature = signatureOf(path);
      const lacksWatch = signature?.startsWith(FOLDER) && !this.#folders.has(path);
      if (signature === known && !lacksWatch) continue;
      this.#polled.set(path, signature);
      this.#forget(path);
      if (isDirectory(path)) this.#watchRoot(path, []);
      this.#onChange();
    }
  }

  close(): void {
    clearInterval(this.#timer);
    for (const watcher of this.#folders.values()) watcher?.close();
    this.#folders.clear();
    this.#polled.clear();
  }

  #watchRoot(root: string, found: string[]): void {
    const folders = [root, ...MODULE_FOLDERS.map((name) => join(root, name)).filter(isDirectory)];
    for (const folder of folders) this.#watchTree(folder, found);
  }

  #watchTree(folder: string, found: string[]): void {
    if (this.#folders.has(folder)) return;
    this.#folders.set(folder, this.#watchFolder(folder));
    found.push(folder);
    for (const entry of listFolder(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) this.#watchTree(path, found);
      else if (isPreviewInput(path)) found.push(path);
    }
  }

  #watchFolder(folder: string): FSWatcher | undefined {
    try {
      // Windows reports the folder's removal as an error.
      return watch(folder, (_, name) => this.#onEvent(folder, name)).on('error', () => this.#forget(folder));
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || this.#warned) return undefined;
      this.#warned = true;
      const cause = errorCode(error) === 'ENOSPC' ? "the system's limit on watched folders" : errorCode(error);
      this.#warn({ file: folder, message: `cannot watch for changes (${cause}), so the preview may miss some` });
      return undefined;
    }
  }

  #onEvent(folder: string, name: string | null): void {
    if (name === null) return this.#onChange();
    const path = join(folder, name);
    // Linux reports a folder's own removal under its name. Its successor may get the same inode, which no poll tells.
    if (name === basename(folder) && this.#polled.has(folder) && !statOf(path)) this.#forget(folder);
    const wasWatched = this.#folders.has(path);
    // A folder made in place of a removed one needs a watcher of its own.
    if (wasWatched) this.#forget(path);
    const isModuleFolder = MODULE_FOLDERS.includes(name);
    const isNewFolder = (!name.startsWith('.') || isModuleFolder) && isDirectory(path);
    if (isNewFolder && (isModuleFolder || !SKIPPED_FOLDER.test(name))) this.#watchTree(path, []);
    // Even a skipped folder counts when it appears: it may be the guides folder that the last load missed.
    if (wasWatched || isNewFolder || isPreviewInput(path)) this.#onChange();
  }

  #forget(top: string): void {
    for (const [folder, watcher] of this.#folders) {
      if (!hasPathPrefix(folder, top, sep)) continue;
      watcher?.close();
      this.#folders.delete(folder);
    }
  }
}

/** Differs once a file is edited, or a folder is replaced by another. */
function signatureOf(path: string): string | undefined {
  const stats = statOf(path);
  if (!stats) return undefined;
  return [stats.isDirectory() ? FOLDER : [stats.size, stats.ctimeMs], stats.dev, stats.ino].join();
}

function isPreviewInput(path: string): boolean {
  const name = basename(path);
  return (SOURCE_FILE.test(name) || basename(dirname(path)) === 'LICENSES') && !EDITOR_FILE.test(name);
}
