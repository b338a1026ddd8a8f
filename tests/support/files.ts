import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';

/** Contents by relative path, with forward slashes. */
export type Files = Record<string, string | Uint8Array>;

let scratch: string | undefined;

/** A new folder that holds these files, and is removed when the process ends. */
export function temporaryDirectory(files: Files = {}): string {
  if (!scratch) {
    const created = realpathSync(mkdtempSync(join(tmpdir(), 'gosurface-test-')));
    process.on('exit', () => rmSync(created, { recursive: true, force: true }));
    scratch = created;
  }
  const directory = mkdtempSync(join(scratch, 'case-'));
  writeFiles(directory, files);
  return directory;
}

/** As `temporaryDirectory`, with a go.mod for `example.com/m` unless the files have their own. */
export function temporaryModule(files: Files): string {
  return temporaryDirectory({ 'go.mod': 'module example.com/m\n\ngo 1.26\n', ...files });
}

export function writeFiles(directory: string, files: Files): void {
  for (const [name, contents] of Object.entries(files)) {
    const path = join(directory, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  }
}

/** Every file below a folder, as text, by sorted relative path. */
export function readFiles(directory: string): Record<string, string> {
  const paths = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return Object.fromEntries(
    paths.map((path) => [relative(directory, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]),
  );
}
