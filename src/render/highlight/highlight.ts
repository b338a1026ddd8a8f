// Syntax highlighting. Code and a language's name go in, and escaped HTML comes out, coloured by the classes of
// classes.ts. Its text is always exactly the input. Shiki's engine and a grammar load only for code that is not Go.
import { getOrCreate } from '../../support/collections.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { SPAN_CLASSES } from './classes.ts';
import { goTokens } from './go-tokens.ts';
import { isGoName, type Language, languageNamed } from './languages.ts';
import type { Token, Tokenizer } from './tokenizer.ts';

// Past these sizes, in characters, code is generated or minified, and is left plain.
const LARGEST_GO = 1_000_000;
const LARGEST_OTHER = 100_000;
const LONGEST_OTHER_LINE = 1_000;

const SHELL_PROMPT = /^[$%] /;

/** Returns the inner HTML of a `<code>` element. An unknown language is left plain. */
export async function highlight(code: string, languageName: string): Promise<string> {
  if (isGoName(languageName)) return highlightGo(code);
  const named = languageNamed(languageName);
  // READMEs often call a transcript `sh`, and its prompts and output are not commands.
  const language = named === languageNamed('sh') && SHELL_PROMPT.test(code) ? languageNamed('console') : named;
  const lines = code.split('\n');
  if (!language || code.length > LARGEST_OTHER || lines.some((line) => line.length > LONGEST_OTHER_LINE)) {
    return escapeHtml(code);
  }
  const tokenize = await tokenizerFor(language);
  return tokenize(lines)
    .map((tokens) => tokens.map(tokenHtml).join(''))
    .join('\n');
}

const SIGNS_OF_GO = new RegExp(
  [
    String.raw`[\w)] := \S`,
    String.raw`^[ \t]*(?:func[ (]|(?:import|const|var|type) \($|import (?:\S+ )?"|package \w+$)`,
    String.raw`^[ \t]*(?:(?:const|var|type) \w+[ ,[]|(?:if|for|switch|select) .*\{$|(?:go|defer|return) [\w.]+\()`,
    // A call through a package or a value, or a composite literal, that starts a statement.
    String.raw`^[ \t]*(?:\w[\w., ]* = )?&?\w+\.[A-Z][\w.]*[({]`,
  ].join('|'),
  'm',
);

/** Matches a Markdown fence with what it holds. Doc comments have no fences, but authors write them all the same. */
const FENCED = /^([ \t]*(`{3,})[ \t]*([\w+-]*)[ \t]*\n)([^]*?)(^[ \t]*\2[ \t]*$|(?![^]))/m;

/** Highlights a doc comment's code block if it looks like Go. It names no language, and may be a table or a command. */
export function highlightDocCode(code: string): string | Promise<string> {
  return code.includes('```') ? highlightFenced(code) : highlightIfGo(code);
}

async function highlightFenced(code: string): Promise<string> {
  const fence = (text: string): string => tokenHtml({ text, className: SPAN_CLASSES.comment });
  let [html, rest] = ['', code];
  for (let fenced = FENCED.exec(rest); fenced; fenced = FENCED.exec(rest)) {
    const [whole, opening, , language, inner, closing] = fenced;
    html += highlightIfGo(rest.slice(0, fenced.index));
    html += fence(opening) + (language ? await highlight(inner, language) : highlightIfGo(inner)) + fence(closing);
    rest = rest.slice(fenced.index + whole.length);
  }
  return html + highlightIfGo(rest);
}

function highlightIfGo(code: string): string {
  return looksLikeGo(code) ? highlightGo(code) : escapeHtml(code);
}

function looksLikeGo(code: string): boolean {
  return SIGNS_OF_GO.test(code) && !SHELL_PROMPT.test(code);
}

/** Whether a doc comment's code block is Go. A fence in it that names a language settles that. */
export function isGoDocCode(code: string): boolean {
  const language = code.includes('```') && FENCED.exec(code)?.[3];
  return language ? isGoName(language) : looksLikeGo(code);
}

/** A stretch of a line, or of a whole text, that is a link. */
export interface LineLink {
  start: number;
  end: number;
  url: string;
}

/** Returns the HTML of each line of a Go file. A final newline starts no line. `links` has each line's, in order. */
export function highlightLines(source: string, links: (LineLink[] | undefined)[] = []): string[] {
  const lines: Token[][] = [[]];
  for (const { text, className } of tokensOfGo(source.replace(/\r\n/g, '\n').replace(/\n$/, ''))) {
    text.split('\n').forEach((part, index) => {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push({ text: part, className });
    });
  }
  return lines.map((tokens, index) => lineHtml(tokens, links[index] ?? []));
}

/** Returns the HTML of Go code, with its links in order. It loads nothing, so a page need not wait for it. */
export function highlightGo(code: string, links: LineLink[] = []): string {
  return lineHtml(tokensOfGo(code), links);
}

/** A link goes inside its token, whose colour it takes. One that spans several tokens is left out. */
function lineHtml(tokens: Token[], links: LineLink[]): string {
  let [html, offset, next] = ['', 0, 0];
  for (const { text, className } of tokens) {
    let [inner, done] = ['', 0];
    for (; next < links.length && links[next].end <= offset + text.length; next++) {
      const [start, end] = [links[next].start - offset, links[next].end - offset];
      if (start < done) continue;
      inner += escapeHtml(text.slice(done, start));
      inner += `<a href="${escapeHtml(links[next].url)}">${escapeHtml(text.slice(start, end))}</a>`;
      done = end;
    }
    html += coloured(inner + escapeHtml(text.slice(done)), className);
    offset += text.length;
  }
  return html;
}

function tokensOfGo(code: string): Token[] {
  return code.length > LARGEST_GO ? [{ text: code, className: '' }] : goTokens(code);
}

const tokenizers = new Map<Language, Promise<Tokenizer>>();

function tokenizerFor(language: Language): Promise<Tokenizer> {
  return getOrCreate(tokenizers, language, async () => (await import('./tokenizer.ts')).createTokenizer(language));
}

function tokenHtml({ text, className }: Token): string {
  return coloured(escapeHtml(text), className);
}

function coloured(html: string, className: string): string {
  return className && html ? `<span class="${className}">${html}</span>` : html;
}
