// Turns a workspace into a program, with the documented packages parsed and their imports found.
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
  const fileCount = ({ files, testFiles }: PackageFolder): number => files.length + testFiles.length;
  const total = sum(workspace.packages, fileCount);
  let done = 0;
  onProgress?.('parse', done, total);
  for (const pkg of program.documented) {
    void pkg.parsed;
    onProgress?.('parse', (done += fileCount(pkg.folder)), total);
  }
  stopwatch?.lap('parse');
  program.locateImports();
  stopwatch?.lap('find imports');
  return program;
}

/** Returns the size in bytes of the documented packages' files, without tests. */
export function sourceSize({ packages }: Workspace): number {
  return sum(packages, ({ files }) => sum(files, ({ size }) => size));
}
