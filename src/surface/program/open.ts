import { loadWorkspace } from '../../load/load.ts';
import type { LoadOptions, PackageFolder } from '../../load/workspace.ts';
import type { BatchOptions } from '../../syntax/batch.ts';
import { createParser } from '../../syntax/parser.ts';
import { Parsing } from './parsing.ts';
import { Program, importsOf } from './program.ts';

export interface ProgramOptions extends LoadOptions, Omit<BatchOptions, 'onProgress'> {
  unexported: boolean;
  onProgress?(stage: string, done: number, total: number): void;
}

/** Loads and parses the documented packages and their direct imports. The rest is read as names lead to it. */
export async function openProgram(options: ProgramOptions): Promise<Program> {
  const { cacheDirectory, workers, onProgress, defer } = options;
  const batch = (stage: string): BatchOptions => ({
    cacheDirectory,
    workers,
    defer,
    onProgress: (done, total) => onProgress?.(stage, done, total),
  });
  const starting = createParser();
  onProgress?.('load', 0, 1);
  const workspace = loadWorkspace(options);
  const parsing = new Parsing(await starting, workspace.platforms);
  await parsing.parseAhead(workspace.packages, options.unexported, batch('parse'));
  const program = new Program(workspace, parsing);
  await parsing.parseAhead(directImports(program), false, batch('parse imports'));
  return program;
}

function directImports(program: Program): PackageFolder[] {
  const folders = new Set<PackageFolder>();
  for (const unit of program.documented) {
    for (const path of importsOf(unit)) {
      program.checkImport(path, unit.parsed.folder);
      const location = program.workspace.locate(path, unit.parsed.folder);
      if (location.kind === 'folder') folders.add(location.folder);
    }
  }
  return [...folders];
}
