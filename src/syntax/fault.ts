/** How deep types and expressions may nest, so that every later stage can walk them by recursion. */
export const MAX_DEPTH = 500;

/** Abandons the declaration being read. It is no `Error`, since a stack trace would cost time and tell nothing. */
export class Fault {
  readonly offset: number;
  readonly message: string;

  constructor(offset: number, message: string) {
    this.offset = offset;
    this.message = message;
  }
}

export function tooDeep(offset: number): Fault {
  return new Fault(offset, `nested more than ${MAX_DEPTH} levels deep`);
}

/** Narrows what `catch` gives. Anything else is our own bug, and is thrown on. */
export function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  throw thrown;
}
