// Go doc comments, read as https://go.dev/doc/comment describes them. Any text is a valid comment.
import { inlineText, type Block, type ListItem } from '../model/prose.ts';
import type { ResolveLink } from './doc-links.ts';
import { headingAt } from './headings.ts';
import { parseInline, takeDefinitions, type Links } from './inline.ts';
import { dedent, linesOf, splitItem } from './lines.ts';
import { sectionsOf, type Section } from './sections.ts';

export type { LinkTarget, ResolveLink } from './doc-links.ts';

/** A block whose paragraphs are still bare text, since a link's definition may come after its use. */
type Draft =
  | { kind: 'draft-paragraph'; text: string }
  | { kind: 'draft-list'; items: { number: string | undefined; paragraphs: string[] }[] }
  | Block;

/** `text` has no comment markers. */
export function parseComment(text: string, resolve: ResolveLink): Block[] {
  const links: Links = { defined: new Map(), resolve };
  const lines = linesOf(text);
  const drafts = sectionsOf(lines).flatMap((section) => draftOf(lines, section, links) ?? []);
  return drafts.map((draft) => finish(draft, links));
}

function draftOf(lines: string[], { kind, start, end }: Section, links: Links): Draft | undefined {
  const own = lines.slice(start, end);
  if (kind === 'code') return { kind: 'code', text: dedent(own).join('\n') };
  if (kind === 'list') return draftList(own, links);
  const heading = own.length === 1 ? headingAt(lines, start) : undefined;
  if (heading) return heading;
  return takeDefinitions(own, links) ? undefined : { kind: 'draft-paragraph', text: own.join('\n') };
}

function draftList(lines: string[], links: Links): Draft {
  const numbered = splitItem(lines[0])?.number !== undefined;
  const opened: { number: string | undefined; paragraphs: string[][] }[] = [];
  for (const line of lines) {
    const item = splitItem(line);
    // Lists do not nest: a marker of the other sort is just text.
    if (item && (item.number !== undefined) === numbered) {
      opened.push({ number: item.number, paragraphs: [[item.text.trim()]] });
    } else if (line) opened.at(-1)!.paragraphs.at(-1)!.push(line.trim());
    else opened.at(-1)!.paragraphs.push([]);
  }
  const items = opened.map(({ number, paragraphs }) => ({
    number,
    paragraphs: paragraphs.filter((own) => own.length > 0 && !takeDefinitions(own, links)).map((own) => own.join('\n')),
  }));
  return { kind: 'draft-list', items };
}

function finish(draft: Draft, links: Links): Block {
  if (draft.kind === 'draft-paragraph') return { kind: 'paragraph', text: parseInline(draft.text, links) };
  if (draft.kind !== 'draft-list') return draft;
  const items = draft.items.map(({ number, paragraphs: texts }): ListItem => {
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
