// From targets to a program that is ready to be asked, read no further than it has to be.
import type { Memory } from '../incremental/memory.ts';
import { recall } from '../incremental/recall.ts';
import { revise } from '../incremental/revise.ts';
import type { LoadOptions, Workspace } from '../load/workspace.ts';
import { Parsing } from '../program/parsing.ts';
import { Program } from '../program/program.ts';
import { type ReadingOptions, directImports, readWhole } from '../program/reading.ts';
import { createParser } from '../syntax/parser.ts';
import { type Analysed, createAnalysed } from './world.ts';

export interface OpenOptions extends LoadOptions, ReadingOptions {
  unexported: boolean;
  /** What an earlier analysis left. */
  memory?: Memory;
}

export async function openProgram(workspace: Workspace, options: OpenOptions): Promise<Analysed> {
  const { unexported, warn, memory } = options;
  const parsing = new Parsing(await createParser(), workspace.platforms, unexported);

  const revised = memory && fromMemory(memory, workspace, parsing, options);
  if (memory) options.stopwatch?.lap('recall');
  if (revised) return revised;

  const program = new Program(workspace, parsing);
  readWhole(program, options);
  return createAnalysed(program, unexported, warn);
}

function fromMemory(
  memory: Memory,
  workspace: Workspace,
  parsing: Parsing,
  options: OpenOptions,
): Analysed | undefined {
  const { unexported, warn, onProgress } = options;
  onProgress?.('recall', 0, 1);
  const recalled = recall(memory, workspace, unexported);
  if (!recalled) return undefined;
  const program = new Program(workspace, parsing, recalled.packages);
  directImports(program);
  for (const path of memory.missing) program.checkImport(path);
  const analysed = createAnalysed(program, unexported, warn);
  const edited = program.documented.filter(({ path }) => recalled.edited.has(path));
  return revise(analysed, memory, edited) ? analysed : undefined;
}

export function sourceSize({ packages }: Workspace): number {
  return packages.flatMap(({ files }) => files).reduce((sum, { size }) => sum + size, 0);
}
