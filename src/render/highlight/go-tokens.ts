// Splits Go into tokens with one regular expression. Nearly all of a site's code is Go, and a TextMate engine takes
// several times as long over it. Any text will do, and the colours are those of declarations.
import { SPAN_CLASSES } from './classes.ts';
import type { Token } from './tokenizer.ts';

const KEYWORDS =
  'break case chan const continue default defer else fallthrough for func go goto if import interface map package ' +
  'range return select struct switch type var';

const WORD_CLASSES = new Map<string, string>([
  ...KEYWORDS.split(' ').map((word) => [word, SPAN_CLASSES.keyword] as const),
  ...['true', 'false', 'nil', 'iota'].map((word) => [word, SPAN_CLASSES.number] as const),
]);

const WORD = String.raw`\p{L}\p{M}\p{Nd}_`;
const COMMENT = String.raw`\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)`;
const STRING = String.raw`\x60[^\x60]*\x60?|"[^\n"\\]*(?:\\.[^\n"\\]*)*"?|'(?:[^\n'\\]|\\.[\dA-Fa-f]{0,8})'`;
const NUMBER = String.raw`0[Xx](?:[Pp][-+]|[.${WORD}])+|(?:(?<![.${WORD}])\.)?\d(?:[Ee][-+]|[.${WORD}])*`;
const TOKEN = new RegExp(`(${COMMENT})|(${STRING})|(${NUMBER})|[${WORD}]+`, 'gu');

export function goTokens(code: string): Token[] {
  const tokens: Token[] = [];
  let done = 0;
  for (const match of code.matchAll(TOKEN)) {
    const className = classOf(match, code);
    if (!className) continue;
    if (match.index > done) tokens.push({ text: code.slice(done, match.index), className: '' });
    tokens.push({ text: match[0], className });
    done = match.index + match[0].length;
  }
  if (done < code.length) tokens.push({ text: code.slice(done), className: '' });
  return tokens;
}

function classOf(
  { 0: text, 1: comment, 2: string, 3: number, index }: RegExpExecArray,
  code: string,
): string | undefined {
  if (comment) return SPAN_CLASSES.comment;
  if (string) return SPAN_CLASSES.string;
  if (number) return SPAN_CLASSES.number;
  return WORD_CLASSES.get(text) ?? (code[index + text.length] === '(' ? SPAN_CLASSES.name : undefined);
}
