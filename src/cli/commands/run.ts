import type { CommandName } from '../../build/options.ts';
import type { Invocation } from '../arguments.ts';
import { createContext, type Context } from '../context.ts';
import { tuneEngine } from '../engine.ts';

/** Each command's file gives `run`, which returns the exit status. */
const RUNNERS: Record<CommandName, () => Promise<{ run(context: Context): Promise<number> }>> = {
  build: () => import('./build.ts'),
  serve: () => import('./serve.ts'),
  model: () => import('./model.ts'),
  why: () => import('./why.ts'),
  check: () => import('./check.ts'),
  diff: () => import('./diff.ts'),
};

export async function runCommand(invocation: Invocation): Promise<number> {
  const context = await createContext(invocation);
  try {
    const { run } = await RUNNERS[invocation.command]();
    tuneEngine();
    return await run(context);
  } finally {
    context.reporter.finish();
  }
}
