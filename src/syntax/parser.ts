import { readFile, readTestFile } from './file/file.ts';
import { unexportedIdentifiers } from './file/identifiers.ts';
import { Source } from './file/source.ts';
import { loadGrammar } from './grammar/node.ts';
import { Shapes } from './grammar/shapes.ts';
import type { SourceFile } from './tree.ts';

export interface ParseOptions {
  /** A `_test.go` file, of which only the package clause, imports and examples are wanted. */
  test?: boolean;
  identifiers?: boolean;
}

export interface Parser {
  /** Takes any text. What is wrong with it is in the result's `errors`. */
  parse(text: string, options?: ParseOptions): SourceFile;
}

let shared: Promise<Parser> | undefined;

/** All callers in a thread share one parser, and with it the shapes that it has learned. */
export function createParser(): Promise<Parser> {
  return (shared ??= loadParser());
}

async function loadParser(): Promise<Parser> {
  const shapes = new Shapes(await loadGrammar());
  return {
    parse(text, options = {}) {
      const source = new Source(text, shapes);
      const file = options.test ? readTestFile(source) : readFile(source);
      if (options.identifiers) file.identifiers = unexportedIdentifiers(text);
      return file;
    },
  };
}
