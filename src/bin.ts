#!/usr/bin/env node
// The bin's entry. It loads little, so that help and usage errors are instant.
import module from 'node:module';
import manifest from '../package.json' with { type: 'json' };
import { parseArguments } from './cli/arguments.ts';
import { helpText } from './cli/help.ts';
import { harmless, oneLine, print } from './cli/terminal.ts';

const EXIT_CODES: Record<string, number> = { StrictError: 1, InputError: 2 };
const EXIT_CRASH = 3;

/** Node reserves 10 GB of addresses for each WebAssembly module, however little of it is used. */
const NO_ADDRESS_SPACE = /^WebAssembly\.\w+\(\): .*allocate.* memory/;
const ADDRESS_SPACE_ADVICE =
  'out of memory for WebAssembly; under `ulimit -v`, set NODE_OPTIONS=--disable-wasm-trap-handler';

async function main(args: string[]): Promise<number> {
  const request = parseArguments(args);
  if (request.kind === 'run') {
    // Node 22 and later keep the compiled code of what is loaded from here on.
    (module as { enableCompileCache?(): void }).enableCompileCache?.();
    const { runCommand } = await import('./cli/commands/run.ts');
    return runCommand(request);
  }
  await print(request.kind === 'help' ? helpText(request.command) : `gosurface ${manifest.version}\n`);
  return 0;
}

function reportFailure(thrown: unknown): number {
  const { status, text } = explain(thrown instanceof Error ? thrown : new Error(String(thrown)));
  process.stderr.write(`gosurface: ${text}\n`);
  return status;
}

/** Goes by the error's name, since one from a worker or the site's bundle is of another class. */
function explain(error: Error): { status: number; text: string } {
  if (NO_ADDRESS_SPACE.test(error.message)) return { status: EXIT_CODES.InputError, text: ADDRESS_SPACE_ADVICE };
  const status = EXIT_CODES[error.name] ?? ('syscall' in error ? EXIT_CODES.InputError : undefined);
  if (status) return { status, text: oneLine(error.message) };
  return { status: EXIT_CRASH, text: `this is a bug in gosurface ${manifest.version}\n${harmless(error.stack ?? '')}` };
}

// A reader that has seen enough, such as `head`, closes the pipe. The exit status still says how the run went.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(reportFailure(error));
});
process.stderr.on('error', () => {});

process.exitCode = await main(process.argv.slice(2)).catch(reportFailure);
