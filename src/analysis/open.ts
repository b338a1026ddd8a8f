// Turns a workspace into a program, with the documented packages and their direct imports parsed.
import type { LoadOptions, PackageFolder, Workspace } from '../load/workspace.ts';
import { Program } from '../program/program.ts';
import { sum } from '../support/collections.ts';
import type { Stopwatch } from '../support/stopwatch.ts';
import { createParser } from '../syntax/parser.ts';

export interface OpenOptions extends LoadOptions {
  unexported: boolean;
  stopwatch?: Stopwatch;
}

/** Other packages are parsed later, when a name leads to them. */
export async function openProgram(workspace: Workspace, options: OpenOptions): Promise<Program> {
  const { onProgress, stopwatch } = options;
  const program = new Program(workspace, await createParser(), options);
  function parse(stage: string, folders: PackageFolder[]): void {
    const fileCount = ({ files, testFiles }: PackageFolder): number => files.length + testFiles.length;
    const total = sum(folders, fileCount);
    let done = 0;
    onProgress?.(stage, done, total);
    for (const folder of folders) {
      void program.ofFolder(folder).parsed;
      onProgress?.(stage, (done += fileCount(folder)), total);
    }
    stopwatch?.lap(stage);
  }
  parse('parse', workspace.packages);
  const imported = program.locateImports().filter((folder) => !program.ofFolder(folder).documented);
  parse('parse imports', imported);
  return program;
}

/** Returns the size in bytes of the documented packages' files, without tests. */
export function sourceSize({ packages }: Workspace): number {
  return sum(packages, ({ files }) => sum(files, ({ size }) => size));
}
