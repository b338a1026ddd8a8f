// Warns of what could not be read: syntax errors, missing imports, and declarations past a limit.
import { join } from 'node:path';
import type { Warn } from '../support/errors.ts';
import type { Located } from '../syntax/tree.ts';
import type { FileScope } from '../types/file-scope.ts';
import { LimitError } from '../types/limits.ts';
import type { Program } from './program.ts';

export function warnOfSyntaxErrors(program: Program, warn: Warn): void {
  for (const { parsed } of program.documented.filter(({ header }) => header.brokenFiles.length > 0)) {
    for (const { name, syntax } of [...parsed.files, ...parsed.testFiles]) {
      for (const error of syntax.errors ?? [])
        warn({ ...error, file: join(parsed.folder.directory, name), lossy: true });
    }
  }
}

/** Warns of the missing imports, and returns whether there were any. */
export function warnOfMissingImports({ missing, workspace }: Program, warn: Warn): boolean {
  if (missing.size > 0) warn({ message: workspace.explainMissing([...missing.keys()]) });
  return missing.size > 0;
}

interface Declared {
  name: string;
  file: FileScope;
  syntax: Located;
}

/** Catches the errors of declarations that are past a limit, so that the others keep their facts. */
export class Limits {
  readonly #program: Program;
  readonly #warn: Warn;
  readonly #refused = new Set<Located>();

  constructor(program: Program, warn: Warn) {
    this.#program = program;
    this.#warn = warn;
  }

  attempt<T>(declared: Declared, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#refuse(declared, error);
      return undefined;
    }
  }

  get hasRefused(): boolean {
    return this.#refused.size > 0;
  }

  isRefused({ syntax }: Declared): boolean {
    return this.#refused.has(syntax);
  }

  #refuse(declared: Declared, error: LimitError): void {
    const pkg = this.#program.packageOf(declared);
    if (!this.isRefused(declared) && pkg?.documented) {
      const file = join(pkg.folder!.directory, declared.file.source.name);
      const { line, column } = declared.syntax;
      this.#warn({ file, line, column, message: `${declared.name} is not resolved: ${error.message}`, lossy: true });
    }
    this.#refused.add(declared.syntax);
  }
}
