// Splits code into tokens with Shiki's engine and grammars. Shiki's highlighter would build a tree that we do not need.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { EncodedTokenMetadata, type IOnigLib, Registry, type StateStack } from 'shiki/textmate';
import { SCOPES_BY_CLASS } from './classes.ts';
import type { Language } from './languages.ts';

export interface Token {
  text: string;
  /** Empty for plain text. */
  className: string;
}

/** Gives the tokens of each piece of a text. A piece is a line, unless the grammar can take several. */
export type Tokenizer = (pieces: string[]) => Token[][];

// TextMate maps scopes to colours, not classes. So each class is encoded as a colour: its index in this list.
const CLASSES = Object.keys(SCOPES_BY_CLASS);
const colourOf = (className: string): string => `#${String(CLASSES.indexOf(className)).padStart(6, '0')}`;
const THEME = {
  settings: [
    { settings: { foreground: colourOf('') } },
    ...CLASSES.map((name) => ({ scope: SCOPES_BY_CLASS[name], settings: { foreground: colourOf(name) } })),
  ],
};

/** Turns off the tokenizer's time limit, which would make the output depend on the machine's load. */
const NO_TIME_LIMIT = 0;

let oniguruma: Promise<IOnigLib> | undefined;

export async function createTokenizer(language: Language): Promise<Tokenizer> {
  const [onigLib, { default: grammars }] = await Promise.all([(oniguruma ??= loadOniguruma()), language.load()]);
  // A registry of its own keeps a language's colours the same, whichever others have been loaded.
  const registry = new Registry({
    onigLib,
    theme: THEME,
    loadGrammar: (scope) => grammars.find(({ scopeName }) => scopeName === scope),
  });
  // The registry does not find by itself a grammar that only a capture includes.
  const grammar = grammars.map(({ scopeName }) => registry.loadGrammar(scopeName)).at(-1)!;
  const classOfColour = registry.getColorMap().map((colour) => CLASSES[Number(colour.slice(1))]);

  return (pieces) => {
    let state: StateStack | null = null;
    return pieces.map((piece) => {
      const { tokens: startsAndStyles, ruleStack } = grammar.tokenizeLine2(piece, state, NO_TIME_LIMIT);
      state = ruleStack;
      const tokens: Token[] = [];
      for (let at = 0; at < startsAndStyles.length; at += 2) {
        const text = piece.slice(startsAndStyles[at], startsAndStyles[at + 2]);
        const className = classOfColour[EncodedTokenMetadata.getForeground(startsAndStyles[at + 1])];
        const previous = tokens.at(-1);
        if (previous?.className === className) previous.text += text;
        else tokens.push({ text, className });
      }
      return tokens;
    });
  };
}

async function loadOniguruma(): Promise<IOnigLib> {
  const compiled = new WebAssembly.Module(readFileSync(wasmFile()));
  const engine = await createOnigurumaEngine({
    instantiator: async (imports) => new WebAssembly.Instance(compiled, imports),
  });
  return { createOnigScanner: engine.createScanner, createOnigString: engine.createString };
}

/** Finds Oniguruma's WebAssembly file. Reading it is ten times as fast as unpacking the copy that Shiki inlines. */
function wasmFile(): string {
  const { resolve } = createRequire(import.meta.url);
  try {
    return resolve('#dist/onig.wasm');
  } catch {
    // The package is not built: this runs from its source.
    return resolve('shiki/onig.wasm');
  }
}
