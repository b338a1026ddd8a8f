// The bin's entry. It loads little, so that help and usage errors are instant.
import manifest from '../../package.json' with { type: 'json' };
import { parseArguments } from './arguments.ts';
import { helpText } from './help.ts';
import { harmless, oneLine, print } from './terminal.ts';

const EXIT_CODES: Record<string, number> = { StrictError: 1, InputError: 2 };
const EXIT_CRASH = 3;

async function main(args: string[]): Promise<number> {
  const request = parseArguments(args);
  if (request.kind === 'run') {
    const { runCommand } = await import('./runners.ts');
    return runCommand(request);
  }
  await print(request.kind === 'help' ? helpText(request.command) : `gosurface ${manifest.version}\n`);
  return 0;
}

/** Goes by the error's name, since one from a worker or the site's bundle is of another class. */
function reportFailure(thrown: unknown): number {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const code = EXIT_CODES[error.name] ?? ('syscall' in error ? EXIT_CODES.InputError : undefined);
  const text = code
    ? oneLine(error.message)
    : `this is a bug in gosurface ${manifest.version}\n${harmless(error.stack ?? '')}`;
  process.stderr.write(`gosurface: ${text}\n`);
  return code ?? EXIT_CRASH;
}

// A reader that has seen enough, such as `head`, closes the pipe. The exit status still says how the run went.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(reportFailure(error));
});
process.stderr.on('error', () => {});

process.exitCode = await main(process.argv.slice(2)).catch(reportFailure);
