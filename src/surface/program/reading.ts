// How much of a program is parsed before anything is asked of it. The rest is read as names lead to it.
import type { PackageFolder } from '../../load/workspace.ts';
import type { BatchOptions } from '../../syntax/batch.ts';
import type { Program } from './program.ts';
import { headOf } from './unit.ts';

export interface ReadingOptions extends Omit<BatchOptions, 'onProgress'> {
  onProgress?(stage: string, done: number, total: number): void;
}

/** The documented packages and their direct imports. */
export async function readWhole(
  program: Program,
  { cacheDirectory, workers, onProgress }: ReadingOptions,
): Promise<void> {
  const batch = (stage: string): BatchOptions => ({
    cacheDirectory,
    workers,
    onProgress: (done, total) => onProgress?.(stage, done, total),
  });
  await program.parsing.parseAhead(program.workspace.packages, true, batch('parse'));
  await program.parsing.parseAhead(directImports(program), false, batch('parse imports'));
}

/** What an outline needs of the documented packages. */
export function readTops({ documented, parsing }: Program): void {
  for (const { memory, folder } of documented) memory.head = headOf(parsing.topOf(folder));
}

/** As `readWhole`, a package at each step. */
export function* readInSteps(program: Program): Generator<void> {
  for (const { folder, imports } of program.documented) {
    for (const path of [folder.path, ...imports.map(([imported]) => imported)]) {
      void program.import(path, folder)?.parsed;
      yield;
    }
  }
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
