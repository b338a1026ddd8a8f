// Markdown to HTML as GitHub reads it. The result is no safer than its source.
import { Marked, type TokenizerAndRendererExtension } from 'marked';
import { escapeHtml } from '../highlight/escape.ts';
import { BoundedLexer } from './bounded-lexer.ts';

/** Gives the `href` for a doc link. */
export type LinkName = (qualifier: string, name: string | undefined) => string | undefined;

const FRONT_MATTER = /^---\n[\w-]+:.*\n(?:.*\n){0,100}?---\n/;
const SCRIPT_OR_STYLE_BLOCK = /^\s*<(script|style)\b[^]*<\/\1>\s*$/i;
/** Left open, as in a sentence about `<title>`, these would swallow the rest of the document. */
const SWALLOWING_TAG =
  /<(?=\/?(?:iframe|noembed|noframes|noscript|plaintext|script|select|style|template|textarea|title|xmp)[\s/>])/gi;

/** Throws a RangeError for a text that would take too long, or that nests too deeply. */
export function markdownToHtml(text: string, linkName: LinkName | undefined): string {
  const marked = new Marked({
    gfm: true,
    extensions: [footnote, footnoteMark, ...(linkName ? [docLink(linkName)] : [])],
    renderer: { html: ({ text: raw }) => (SCRIPT_OR_STYLE_BLOCK.test(raw) ? '' : raw) },
  });
  const body = text.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, '');
  const tokens = new BoundedLexer({ ...marked.defaults }).lex(body);
  return marked.parser(tokens).replace(SWALLOWING_TAG, '&lt;');
}

const FOOTNOTE = /^\[\^([\w-]{1,40})\]:(.*(?:\n(?!\[\^).+)*)/;
const FOOTNOTE_MARK = /^\[\^([\w-]{1,40})\]/;

// A footnote stays where its author put it.
const footnote: TokenizerAndRendererExtension = {
  name: 'footnote',
  level: 'block',
  tokenizer(source) {
    const [raw, label, text] = FOOTNOTE.exec(source) ?? [];
    return raw ? { type: 'footnote', raw, label, tokens: this.lexer.inline(text.trim()) } : undefined;
  },
  renderer({ label, tokens = [] }) {
    return `<p id="fn-${label}"><sup>${label}</sup> ${this.parser.parseInline(tokens)}</p>\n`;
  },
};

const footnoteMark: TokenizerAndRendererExtension = {
  name: 'footnoteMark',
  level: 'inline',
  tokenizer(source) {
    const [raw, label] = FOOTNOTE_MARK.exec(source) ?? [];
    return raw && this.lexer.state.inLink === false ? { type: 'footnoteMark', raw, label } : undefined;
  },
  renderer: ({ label }) => `<sup><a href="#fn-${label}">[${label}]</a></sup>`,
};

const DOC_LINK = /^\[(`?)(\*?([\p{L}\w./~+-]{1,200}?)((?:\.\p{Lu}[\p{L}\w]*){0,2}))\1\](?![([\p{L}\w])/u;

/** `[pkg.Name]`, with or without backticks inside the brackets. Markdown's own links come first. */
function docLink(linkName: LinkName): TokenizerAndRendererExtension {
  return {
    name: 'docLink',
    level: 'inline',
    tokenizer(source, before) {
      const [raw, backtick, label, qualifier, dottedName] = DOC_LINK.exec(source) ?? [];
      if (!raw || this.lexer.state.inLink || raw.slice(1, -1).toLowerCase() in this.lexer.tokens.links) return;
      if (/[\p{L}\d]/u.test(before.at(-1)?.raw.at(-1) ?? '')) return;
      const href = linkName(qualifier, dottedName.slice(1) || undefined);
      return href === undefined ? undefined : { type: 'docLink', raw, href, label, isCode: backtick !== '' };
    },
    renderer: ({ href, label, isCode }) =>
      `<a href="${escapeHtml(href)}">${isCode ? `<code>${label}</code>` : label}</a>`,
  };
}
