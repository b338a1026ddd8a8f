/** A fault in what the user gave. The command line prints its message as one line, and exits 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A fault in the input that the run survives. */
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
