// Everything that goes to standard error while a command runs.
import { type Warning, warningText } from '../support/errors.ts';
import { shortPath } from '../support/paths.ts';
import { oneLine } from './terminal.ts';

/** Milliseconds before the first sign of progress, and between two. A short run shows none. */
const PACE = { terminal: { first: 500, next: 100 }, log: { first: 5000, next: 5000 } };
const ERASE_LINE = '\r\x1b[K';

export interface Reporter {
  warn(warning: Warning): void;
  /** Something worth knowing that is not a problem. */
  note(message: string): void;
  progress(stage: string, done: number, total: number): void;
  /** Adds milliseconds by stage to what `--timings` prints. */
  record(timings: Record<string, number>): void;
  /** Takes progress off the terminal, before something else is written there. */
  clear(): void;
  finish(): void;
}

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

export function createReporter(
  flags: { quiet?: boolean; timings?: boolean },
  output: Output = process.stderr,
  now = (): number => performance.now(),
): Reporter {
  const isTerminal = output.isTTY && !process.env.CI && process.env.TERM !== 'dumb';
  const pace = isTerminal ? PACE.terminal : PACE.log;
  const timings: Record<string, number> = { startup: now() };
  let nextProgress = now() + pace.first;
  let isProgressShown = false;

  function clear(): void {
    if (isProgressShown) output.write(ERASE_LINE);
    isProgressShown = false;
  }

  function writeLine(text: string): void {
    clear();
    output.write(`${text}\n`);
  }

  return {
    clear,
    warn: (warning) => writeLine(oneLine(warningText(warning, shortPath))),
    note(message): void {
      if (!flags.quiet) writeLine(oneLine(message));
    },
    progress(stage, done, total): void {
      if (flags.quiet || now() < nextProgress) return;
      nextProgress = now() + pace.next;
      const text = total > 0 ? `${stage} ${done}/${total}` : stage;
      if (!isTerminal) return writeLine(text);
      output.write(ERASE_LINE + text);
      isProgressShown = true;
    },
    record: (measured) => void Object.assign(timings, measured),
    finish(): void {
      clear();
      if (!flags.timings) return;
      const rounded = Object.entries({ ...timings, total: now() }).map(([stage, time]) => [stage, Math.round(time)]);
      writeLine(JSON.stringify({ timings: Object.fromEntries(rounded) }));
    },
  };
}
