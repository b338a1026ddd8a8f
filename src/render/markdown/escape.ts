// Escapes users' text, so that it reads back as the same text in CommonMark, on forges, and in Hugo, which acts
// on `{{<` shortcodes and on the `<!--more-->` divider even inside code.

const MAYBE_SPECIAL = /[\\`*_[\]<&~|{$!#\p{Cc}\u2028\u2029]/u;
// An underscore inside a word means nothing, nor does `!` unless a link follows, nor `#` unless it ends a heading.
const NEEDS_BACKSLASH = /[\\`*[\]~|{$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|[!#](?= *$)/gu;
const LINE_BREAK = /[\p{Cc}\u2028\u2029]/gu;
const ENTITY_START = /&(?=#?\w+;)/g;
const MAY_START_BLOCK = /^[\d#>+=:-]/;
/** Nearly every URL and anchor, which then needs no escape. */
const PLAIN_ADDRESS = /^[\w./#@:~+-]*$/;
/** What site generators turn into curly quotes, dashes, ellipses and guillemets. */
const MADE_TYPOGRAPHIC = /["']|([-.>])(?=\1)/g;
const HUGO_SYNTAX = /\{\{[<%]|<!--more-->/;

/** Escapes text within a line. */
export function escapeText(lines: string): string {
  const text = lines.replaceAll('\n', ' ');
  if (!MAYBE_SPECIAL.test(text)) return text;
  // A bare URL would swallow the backslash of `\<`, and leave a tag behind.
  const withoutHtml = text.replace(LINE_BREAK, ' ').replace(ENTITY_START, '&amp;').replaceAll('<', '&lt;');
  return withoutHtml.replace(NEEDS_BACKSLASH, '\\$&');
}

/** Keeps a line of escaped text from starting a heading, list, quotation or directive. */
export function asParagraph(line: string): string {
  const trimmed = line.trim();
  if (!MAY_START_BLOCK.test(trimmed)) return trimmed;
  return trimmed.replace(/^[#>+=:-]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function backticksFor(code: string, least: number): string {
  if (!code.includes('`')) return '`'.repeat(least);
  let length = least;
  for (const run of code.match(/`+/g) ?? []) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

/** Code within a line, for where backticks will not do. */
export function codeElement(code: string): string {
  return `<code>${escapeText(code).replace(MADE_TYPOGRAPHIC, '\\$&')}</code>`;
}

export function inlineCode(code: string): string {
  if (HUGO_SYNTAX.test(code)) return codeElement(code);
  const line = code.replace(LINE_BREAK, ' ') || ' ';
  const ticks = backticksFor(line, 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return ticks + padding + line + padding + ticks;
}

export function codeBlock(code: string, language: string): string {
  const text = code.replace(/\r\n?/g, '\n').trimEnd();
  if (HUGO_SYNTAX.test(text)) return `<pre><code class="language-${language}">${escapeHtml(text)}</code></pre>`;
  const fence = backticksFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** A link, or the bare label if there is no URL. `label` is Markdown. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined) return label;
  if (PLAIN_ADDRESS.test(url)) return `[${label}](${url})`;
  const encoded = url.replace(/[\s\p{Cc}<>"`{}\\]/gu, encodeURIComponent).replace(/[()]/g, '\\$&');
  return `[${label}](${encoded.replace(ENTITY_START, '&amp;')})`;
}

export function anchor(id: string): string {
  return `<a id="${PLAIN_ADDRESS.test(id) ? id : escapeHtml(id).replace(LINE_BREAK, ' ')}"></a>`;
}

/** A JSON string is a YAML string, once the characters that YAML forbids or reads as line ends are gone. */
export function frontMatter(fields: Record<string, string | undefined>): string {
  const lines = Object.entries(fields)
    .filter(([, value]) => value)
    .map(([key, value = '']) => `${key}: ${JSON.stringify(value.replace(LINE_BREAK, ' '))}\n`);
  return `---\n${lines.join('')}---`;
}
