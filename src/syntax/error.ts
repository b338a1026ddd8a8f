/** How deep types and expressions may nest, so that every later stage can walk them by recursion. */
export const MAX_DEPTH = 500;

/** Thrown to abandon the declaration being read. It does not extend `Error`, since stack traces are slow. */
export class GoSyntaxError {
  readonly offset: number;
  readonly message: string;

  constructor(offset: number, message: string) {
    this.offset = offset;
    this.message = message;
  }
}

export function tooDeep(offset: number): GoSyntaxError {
  return new GoSyntaxError(offset, `nested more than ${MAX_DEPTH} levels deep`);
}

/** Narrows a caught value to a syntax error. Anything else is a bug, and is rethrown. */
export function asSyntaxError(thrown: unknown): GoSyntaxError {
  if (thrown instanceof GoSyntaxError) return thrown;
  throw thrown;
}
