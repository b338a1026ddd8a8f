// The few lines that stand for a symbol: its declaration without comments, and its first sentence.
import type { Code } from '../../model/code.ts';
import type { ValueGroup } from '../../model/model.ts';
import { type Documented, inlineText } from '../../model/prose.ts';

const MAX_LINES = 8;
const MAX_DECLARATION = 400;
const MAX_SYNOPSIS = 240;
/** A full stop after a lone capital is taken for an initial's, as go/doc takes it. */
const SENTENCE_END = /(?<!(?:^|\P{Lu})\p{Lu})\.(?=\s)|[。．]/u;

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

export function firstSentence({ doc = '', docBlocks }: Documented): string {
  let paragraph = doc;
  if (docBlocks) paragraph = docBlocks[0]?.kind === 'paragraph' ? inlineText(docBlocks[0].text) : '';
  paragraph = paragraph.slice(0, MAX_SYNOPSIS + 1).split('\n\n', 1)[0];
  const end = paragraph.search(SENTENCE_END);
  const sentence = end < 0 ? paragraph : paragraph.slice(0, end + 1);
  return cut(sentence.replaceAll('\n', ' ').trim(), MAX_SYNOPSIS);
}

export function shortDeclaration(code: Code = []): string {
  let text = '';
  for (const span of code) {
    if (typeof span === 'string') text += span;
    else if (span[0] !== 'comment') text += span[1];
    if (text.length > 2 * MAX_DECLARATION) break;
  }
  if (!text.includes('\n')) return cut(text.trimEnd(), MAX_DECLARATION);
  const lines = text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter(Boolean);
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 1, Infinity, '\t…', '}');
  return cut(lines.join('\n').replace(/\{\n\}$/, '{ … }'), MAX_DECLARATION);
}

/** The line of a `const` or `var` declaration that declares each of its names. */
export function valueLines({ kind, declaration }: ValueGroup): Map<string, string> {
  const lines = new Map<string, string>();
  let names: string[] = [];
  let line = '';
  const endLine = (): void => {
    const text = cut(line, MAX_DECLARATION).trim().replace(/\s+/g, ' ').replace(/[{(]$/, '$&…');
    for (const name of names) lines.set(name, text.startsWith(`${kind} `) ? text : `${kind} ${text}`);
    names = [];
  };
  for (const span of declaration) {
    if (typeof span !== 'string' && span[0] === 'comment') continue;
    if (typeof span !== 'string' && span[0] === 'name') names.push(span[2]);
    const [first, ...rest] = (typeof span === 'string' ? span : span[1]).split('\n');
    line += first;
    if (rest.length === 0) continue;
    endLine();
    line = rest[rest.length - 1];
  }
  endLine();
  return lines;
}
