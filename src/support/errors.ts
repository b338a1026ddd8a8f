/** An error in what the user gave. The command line prints its message as one line, and exits 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A problem in the input that does not stop the run. */
export interface Warning {
  message: string;
  /** An absolute path, which the command line shortens. */
  file?: string;
  line?: number;
  column?: number;
  /** Some source could not be read, so the model lacks something. `--strict` fails on these. */
  lossy?: true;
}

export type Warn = (warning: Warning) => void;

/** Formats a warning as `file:line:column: message`. */
export function warningText({ file, line, column, message }: Warning, shorten: (path: string) => string): string {
  const place = file && [shorten(file), line, line && column].filter(Boolean).join(':');
  return `${place ?? 'warning'}: ${message}`;
}

/** Runs an action, and returns undefined if it throws. It is for work whose failure costs only time. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

const FAILURES: Record<string, string> = {
  EACCES: 'permission to read it is denied',
  EPERM: 'permission to read it is denied',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  ELOOP: 'it is a loop of symbolic links',
};

/** Why the file system refused, as a sentence without the path. */
export function describeFailure(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return FAILURES[code ?? ''] ?? `it cannot be read (${code ?? message})`;
}
