import type { Invocation } from './arguments.ts';
import { createContext, type Context } from './context.ts';
import { tuneEngine } from './engine.ts';
import type { CommandName } from './usage.ts';

/** Each command's file gives `run`, which returns the exit status. */
const RUNNERS: Record<CommandName, () => Promise<{ run(context: Context): Promise<number> }>> = {
  build: () => import('./commands/build.ts'),
  serve: () => import('./commands/serve.ts'),
  model: () => import('./commands/model.ts'),
  why: () => import('./commands/why.ts'),
  check: () => import('./commands/check.ts'),
  diff: () => import('./commands/diff.ts'),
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
