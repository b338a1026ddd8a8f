// How much of a program is parsed before anything is asked of it. The rest is read as names lead to it.
import type { PackageFolder } from '../load/workspace.ts';
import type { Stopwatch } from '../support/stopwatch.ts';
import type { Program } from './program.ts';

export interface ReadingOptions {
  stopwatch?: Stopwatch;
  onProgress?(stage: string, done: number, total: number): void;
}

/** The documented packages and their direct imports. */
export function readWhole(program: Program, { onProgress, stopwatch }: ReadingOptions): void {
  function parse(stage: string, folders: PackageFolder[]): void {
    const fileCount = ({ files, testFiles }: PackageFolder): number => files.length + testFiles.length;
    const total = folders.reduce((sum, folder) => sum + fileCount(folder), 0);
    let done = 0;
    onProgress?.(stage, done, total);
    for (const folder of folders) {
      void program.ofFolder(folder).parsed;
      onProgress?.(stage, (done += fileCount(folder)), total);
    }
    stopwatch?.lap(stage);
  }
  parse('parse', program.workspace.packages);
  const documented = new Set(program.workspace.packages);
  parse(
    'parse imports',
    directImports(program).filter((folder) => !documented.has(folder)),
  );
}

/** Also notes those that are missing. */
export function directImports(program: Program): PackageFolder[] {
  const folders = new Set<PackageFolder>();
  for (const { imports, folder } of program.documented) {
    for (const [path] of imports) {
      program.checkImport(path, folder);
      const location = program.workspace.locate(path, folder);
      if (location.kind === 'folder') folders.add(location.folder);
    }
  }
  return [...folders];
}
