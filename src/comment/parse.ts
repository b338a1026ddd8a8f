// The comment stage parses Go doc comments, as https://go.dev/doc/comment describes them. Its input is a comment's text
// and a function that resolves doc links, and its output is the model's blocks. Any text is a valid comment, and only
// URLs with a safe scheme become links. spans.ts finds the blocks, and inline.ts the links in them.
import { inlineText, type Block, type ListItem } from '../model/prose.ts';
import { type ResolveLink, parseInline, takeDefinitions, type LinkScope } from './inline.ts';
import { headingAt, dedent, linesOf, splitItem, spansOf, type LineSpan } from './spans.ts';

export type { DocLinkTarget, ResolveLink } from './inline.ts';

/** A block whose paragraphs are still bare text, since a link's definition may come after its use. */
type PendingBlock =
  | { kind: 'pending-paragraph'; text: string }
  | { kind: 'pending-list'; items: { number: string | undefined; paragraphs: string[] }[] }
  | Block;

/** Parses a doc comment whose comment markers have been removed. */
export function parseComment(text: string, resolve: ResolveLink): Block[] {
  const links: LinkScope = { defined: new Map(), resolve };
  const lines = linesOf(text);
  const pending = spansOf(lines).flatMap((span) => parseSpan(lines, span, links) ?? []);
  return pending.map((block) => finish(block, links));
}

function parseSpan(lines: string[], { kind, start, end }: LineSpan, links: LinkScope): PendingBlock | undefined {
  const own = lines.slice(start, end);
  if (kind === 'code') return { kind: 'code', text: dedent(own).join('\n') };
  if (kind === 'list') return parseList(own, links);
  const heading = own.length === 1 ? headingAt(lines, start) : undefined;
  if (heading) return heading;
  return takeDefinitions(own, links) ? undefined : { kind: 'pending-paragraph', text: own.join('\n') };
}

function parseList(lines: string[], links: LinkScope): PendingBlock {
  const numbered = splitItem(lines[0])?.number !== undefined;
  const opened: { number: string | undefined; paragraphs: string[][] }[] = [];
  for (const line of lines) {
    const item = splitItem(line);
    // Lists do not nest: a marker of the other kind is plain text.
    if (item && (item.number !== undefined) === numbered) {
      opened.push({ number: item.number, paragraphs: [[item.text.trim()]] });
    } else if (line) opened.at(-1)!.paragraphs.at(-1)!.push(line.trim());
    else opened.at(-1)!.paragraphs.push([]);
  }
  const items = opened.map(({ number, paragraphs }) => ({
    number,
    paragraphs: paragraphs.filter((own) => own.length > 0 && !takeDefinitions(own, links)).map((own) => own.join('\n')),
  }));
  return { kind: 'pending-list', items };
}

function finish(block: PendingBlock, links: LinkScope): Block {
  if (block.kind === 'pending-paragraph') return { kind: 'paragraph', text: parseInline(block.text, links) };
  if (block.kind !== 'pending-list') return block;
  const items = block.items.map(({ number, paragraphs: texts }): ListItem => {
    const paragraphs = texts.map((text) => parseInline(text, links));
    return number === undefined ? { paragraphs } : { number, paragraphs };
  });
  return { kind: 'list', items };
}

const SPECIAL_FIRST_LINE = /^[\s#]/;
/** An indented line, a marked heading, or a one-line paragraph that does not end as a sentence does. */
const SPECIAL_LATER_LINE = /\n(?:[^\S\n]|#|\n[^\n]*[^\n.:]\n\n)/;

/** A quick test that is true only of comments that are plain paragraphs, which need no parsing. */
export function isPlain(text: string): boolean {
  return !(
    text.includes('[') ||
    text.includes('://') ||
    SPECIAL_FIRST_LINE.test(text) ||
    SPECIAL_LATER_LINE.test(text)
  );
}

/** A full stop before a space, unless it follows a lone capital as in an initial; or a full-width stop. */
const SENTENCE_END = /\.(?=[ \t\r\n])(?<!(?<!\p{Lu})\p{Lu}\.)|[。．]/u;
const LEGAL_NOTICE = /^(?:copyright|all rights|author)/i;

/** A package comment's synopsis: its first sentence, unless it opens with a legal notice. */
export function packageSynopsis(text: string, resolve: ResolveLink): string {
  return LEGAL_NOTICE.test(text) ? '' : firstSentence(text, resolve);
}

/** The first sentence on one line. Empty when the comment does not open with a paragraph. */
export function firstSentence(text: string, resolve: ResolveLink): string {
  const stop = text.search(SENTENCE_END);
  const [first] = parseComment(stop < 0 ? text : text.slice(0, stop + 1), resolve);
  return first?.kind === 'paragraph' ? oneLine(inlineText(first.text)) : '';
}

const DEPRECATED = 'Deprecated:';

/** On one line, what follows `Deprecated:` at the start of a paragraph. That may be nothing. */
export function deprecation(text: string): string | undefined {
  if (!text.includes(DEPRECATED)) return undefined;
  const paragraphs = linesOf(text)
    .join('\n')
    .split(/\n{2,}/);
  const notice = paragraphs.find((paragraph) => paragraph.startsWith(DEPRECATED));
  return notice === undefined ? undefined : oneLine(notice.slice(DEPRECATED.length));
}

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
