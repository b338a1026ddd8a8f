// The only file that touches tree-sitter. Its trees are copied out in one walk, and freed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Parser, TreeCursor } from 'web-tree-sitter';

/** A named node of the grammar. */
export interface GrammarNode {
  type: string;
  /** The indices of its first token and of the one after its last. An opening brace counts as no token. */
  from: number;
  to: number;
  children: GrammarNode[];
}

export interface Grammar {
  /** The root of the tree, with tokens counted from `firstIndex`. There is none if the text has an error. */
  parse(text: string, firstIndex: number): GrammarNode | undefined;
  /** The offset at which the text stops being the start of something valid. */
  errorOffset(text: string): number;
}

const LEAF = /identifier$|^(?:int|interpreted_string)_literal$/;

interface NodeType {
  name: string | undefined;
  leaf: boolean;
  tokens: number;
}

export async function loadGrammar(): Promise<Grammar> {
  const { Language, Parser } = await import('web-tree-sitter');
  const { resolve } = createRequire(import.meta.url);
  await Parser.init({ wasmBinary: readFileSync(resolve('#dist/web-tree-sitter.wasm')) });
  const language = await Language.load(readFileSync(resolve('#dist/tree-sitter-go.wasm')));
  const parser = new Parser().setLanguage(language);
  const types = Array.from(language.types, (name, id): NodeType => {
    const named = language.nodeTypeIsNamed(id);
    return { name: named ? name : undefined, leaf: !named || LEAF.test(name), tokens: name === '{' ? 0 : 1 };
  });
  return {
    parse: (text, firstIndex) => parse(parser, types, text, firstIndex),
    errorOffset: (text) => errorOffset(parser, text),
  };
}

function parse(parser: Parser, types: NodeType[], text: string, firstIndex: number): GrammarNode | undefined {
  // Recovering from errors can take the parser long, and we have no use for what it recovers.
  const tree = parser.parse(text, null, { progressCallback: (state) => state.hasError });
  if (!tree) {
    parser.reset();
    return undefined;
  }
  const root = tree.rootNode;
  const cursor = root.walk();
  try {
    return root.hasError ? undefined : copy(cursor, types, firstIndex);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Copies a tree out of WebAssembly. Positions come from counting leaves, which saves two calls for each node. */
function copy(cursor: TreeCursor, types: NodeType[], firstIndex: number): GrammarNode {
  let index = firstIndex;
  const root: GrammarNode = { type: 'source_file', from: index, to: index, children: [] };
  const parents = [root];
  if (!cursor.gotoFirstChild()) return root;
  for (;;) {
    const type = types[cursor.nodeTypeId];
    if (type.name !== undefined) {
      const node: GrammarNode = { type: type.name, from: index, to: index + 1, children: [] };
      parents.at(-1)!.children.push(node);
      if (!type.leaf && cursor.gotoFirstChild()) {
        parents.push(node);
        continue;
      }
    }
    index += type.tokens;
    while (!cursor.gotoNextSibling()) {
      parents.pop()!.to = index;
      if (parents.length === 0) return root;
      cursor.gotoParent();
    }
  }
}

/** Finds the first error from the parser's log, since an ERROR node starts wherever recovery was cheapest. */
function errorOffset(parser: Parser, text: string): number {
  let offset = 0;
  let failed = false;
  parser.setLogger((message) => {
    if (message.startsWith('resume')) failed = true;
    // Its columns count the bytes of UTF-16.
    const column = failed ? undefined : /^process .* col:(\d+)/.exec(message)?.[1];
    if (column) offset = Math.max(offset, Number(column) / 2);
  });
  parser.parse(text, null, { progressCallback: () => failed })?.delete();
  parser.setLogger(null);
  parser.reset();
  return offset;
}
