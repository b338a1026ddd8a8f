// The syntax stage turns the text of a Go file into its declarations as plain data (tree.ts). It accepts any text and
// never throws for bad code: a syntax error is recorded, and the declarations around it are kept. Function bodies are
// skipped, unless asked for. Nodes may be shared between declarations, so later stages must not modify them.
//
// To save time, tree-sitter never sees a whole file: it parses each distinct shape of tokens once. For example:
//
//   text         var Ages map[string]int
//   token run    Ages map [ string ] int     lexer/ scans; file/ splits the declaration and reads the name
//   shape        M[a]a                       the type's tokens, one character for each kind
//   parsed text  var a map [ a ] a = a       grammar/ puts a new shape in its production for tree-sitter
//   template     (tokens) => ({ kind: 'map', key: tokens.reference(2), element: tokens.reference(4) })
//   declaration  { kind: 'var', specs: [{ names: [{ name: 'Ages' }], type: { kind: 'map', key, element } }] }
//
// The template is cached by shape, so a later `map[ID]User` only calls it with other tokens.
import { type WholeDeclaration, readBodies } from './body/bodies.ts';
import { type SplitFile, splitFile } from './body/parts.ts';
import { readFile, readTestFile, unexportedIdentifiers } from './file/file.ts';
import { SourceState } from './file/source.ts';
import { Shapes } from './grammar/shapes.ts';
import { loadGrammar } from './grammar/tree-sitter.ts';
import type { SourceError, SourceFile } from './tree.ts';

export interface ParseOptions {
  /** Reads only the package clause, imports and examples, as for a `_test.go` file. */
  test?: boolean;
  /** Also lists the file's `unexportedIdentifiers`. */
  identifiers?: boolean;
}

export interface Parser {
  /** Parses any text. Syntax errors are listed in the result's `errors`. */
  parse(text: string, options?: ParseOptions): SourceFile;
  /** Parses each function and spec in full and hands it to `visit`, keeping none. Returns the syntax errors. */
  parseBodies(text: string, visit: (declaration: WholeDeclaration) => void): SourceError[];
  /** Parses a file's declarations, and lists its functions and specs, each of which can then be parsed in full. */
  split(text: string): SplitFile;
}

let shared: Promise<Parser> | undefined;

/** Returns the thread's one parser, so that all callers share its cache of shapes. */
export function createParser(): Promise<Parser> {
  return (shared ??= loadParser());
}

async function loadParser(): Promise<Parser> {
  const shapes = new Shapes(await loadGrammar());
  return {
    parse(text, options = {}) {
      const source = new SourceState(text, shapes);
      const file = options.test ? readTestFile(source) : readFile(source);
      if (options.identifiers) file.unexportedIdentifiers = unexportedIdentifiers(text);
      return file;
    },
    parseBodies: (text, visit) => readBodies(new SourceState(text, shapes), visit),
    split: (text) => splitFile(new SourceState(text, shapes)),
  };
}
