// From targets to a program that is ready to be asked, read no further than it has to be.
import { loadWorkspace } from '../load/load.ts';
import type { LoadOptions, Workspace } from '../load/workspace.ts';
import { createParser } from '../syntax/parser.ts';
import type { Memory } from './memory/memory.ts';
import { recall } from './memory/recall.ts';
import { revise } from './memory/revise.ts';
import { Parsing } from './program/parsing.ts';
import { Program } from './program/program.ts';
import { type ReadingOptions, directImports, readWhole } from './program/reading.ts';
import { type Analysed, createAnalysed } from './world.ts';

export interface OpenOptions extends LoadOptions, ReadingOptions {
  unexported: boolean;
  /** What an earlier analysis left. */
  memory?: Memory;
}

export async function openProgram(options: OpenOptions): Promise<Analysed> {
  const { unexported, warn, memory, onProgress } = options;
  const starting = createParser();
  onProgress?.('load', 0, 1);
  const workspace = loadWorkspace(options);
  const parsing = new Parsing(await starting, workspace.platforms, unexported);

  const revised = memory && fromMemory(memory, workspace, parsing, options);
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
