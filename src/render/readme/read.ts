// Parses Markdown as GitHub does, with footnotes and Go's doc links, into a sanitised tree.
import { Lexer, Marked, type Token, type TokenizerAndRendererExtension, type TokensList } from 'marked';
import { escapeHtml } from '../../support/escape-html.ts';
import { sanitize } from './sanitize.ts';
import { element, type Node } from './tree.ts';

/** The longest text that is parsed, in characters. */
const MAX_LENGTH = 1_000_000;

/** Returns the sanitised tree of a text. One that is too large or nests too deeply is shown as it was typed. */
export function readMarkdown(text: string, linkName?: LinkName, embed?: EmbedExample): Node[] {
  try {
    if (text.length <= MAX_LENGTH) return sanitize(markdownToHtml(text, linkName, embed));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return [element('pre', {}, [text])];
}

/** Returns the `href` for a doc link. */
export type LinkName = (qualifier: string, name: string | undefined) => string | undefined;

/** Returns the id of the empty element that holds an embedded example's place. Without one, the line stays text. */
export type EmbedExample = (qualifier: string | undefined, name: string) => string | undefined;

const FRONT_MATTER = /^---\n[\w-]+:.*\n(?:.*\n){0,100}?---\n/;
const SCRIPT_OR_STYLE_BLOCK = /^\s*<(script|style)\b[^]*<\/\1>\s*$/i;
/** Matches the tags that would swallow the rest of the document if left open, as in a sentence about `<title>`. */
const SWALLOWING_TAG =
  /<(?=\/?(?:iframe|noembed|noframes|noscript|plaintext|script|select|style|template|textarea|title|xmp)[\s/>])/gi;

/** Converts Markdown to unsanitised HTML. Throws a RangeError if it would take too long or nests too deeply. */
function markdownToHtml(text: string, linkName?: LinkName, embed?: EmbedExample): string {
  const marked = new Marked({
    gfm: true,
    extensions: [
      footnote,
      footnoteMark,
      ...(linkName ? [docLink(linkName)] : []),
      ...(embed ? [embedding(embed)] : []),
    ],
    renderer: { html: ({ text: raw }) => (SCRIPT_OR_STYLE_BLOCK.test(raw) ? '' : raw) },
  });
  const body = text.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, '');
  const tokens = new BoundedLexer({ ...marked.defaults }).lex(body);
  return marked.parser(tokens).replace(SWALLOWING_TAG, '&lt;');
}

const FOOTNOTE = /^\[\^([\w-]{1,40})\]:(.*(?:\n(?!\[\^).+)*)/;
const FOOTNOTE_MARK = /^\[\^([\w-]{1,40})\]/;

/** Parses a footnote's definition, which stays where its author put it. */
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

/** Parses `[pkg.Name]`, with or without backticks inside the brackets. Markdown's own links take precedence. */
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

const EMBEDDING = /^ {0,3}(!\[(?:([\p{L}\w./~+-]{1,200})\.)?(Example[\p{L}\p{Nd}_]{0,200})\])[ \t]*(?:\n+|$)/u;

/** Parses `![pkg.ExampleName]` as a block of its own. */
function embedding(embed: EmbedExample): TokenizerAndRendererExtension {
  return {
    name: 'embedding',
    level: 'block',
    tokenizer(source) {
      const [raw, text, qualifier, name] = EMBEDDING.exec(source) ?? [];
      return raw ? { type: 'embedding', raw, text, qualifier, name } : undefined;
    },
    renderer({ text, qualifier, name }) {
      const id = embed(qualifier, name);
      return id === undefined ? `<p>${escapeHtml(text)}</p>\n` : `<div id="${escapeHtml(id)}"></div>\n`;
    },
  };
}

// marked takes quadratic time in the number of these within one paragraph, or within one container.
const INLINE_OPENER = /[*~(]|(?<![\p{L}\d])_/gu;
const UNMARKED_QUOTE_LINE = /^ {0,3}>.*\n(?! {0,3}>)./gm;

/** The budget for that work: 3,000 in one place, or 100 in each of 1,000. A count, unlike a clock, is repeatable. */
const MAX_PAIRS = 10_000_000;
const MAX_DEPTH = 50;

/** A lexer that throws a RangeError for Markdown that would take minutes to read. */
class BoundedLexer extends Lexer {
  #pairs = 0;
  #depth = 0;

  override blockTokens(source: string, tokens?: Token[], lastParagraphClipped?: boolean): TokensList {
    this.#count(source, UNMARKED_QUOTE_LINE);
    if (++this.#depth > MAX_DEPTH) throw new RangeError('the Markdown nests too deeply');
    const result = super.blockTokens(source, tokens as TokensList, lastParagraphClipped);
    this.#depth--;
    return result as TokensList;
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    this.#count(source, INLINE_OPENER);
    return super.inlineTokens(source, tokens);
  }

  #count(source: string, costly: RegExp): void {
    this.#pairs += (source.match(costly)?.length ?? 0) ** 2;
    if (this.#pairs > MAX_PAIRS) throw new RangeError('the Markdown is too intricate');
  }
}
