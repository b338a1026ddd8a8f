// Prints doc comments, rationale and examples. Functions here and in the files beside it return lists of Markdown blocks.
import type { Example, Rationale } from '../../model/model.ts';
import { type Block, blocksOf, type Inline, type ListItem } from '../../model/prose.ts';
import { isGoDocCode } from '../highlight/highlight.ts';
import { exampleTitle, hasHiddenHelpers, outputTitle, PROGRAM_TITLE } from '../plan/examples.ts';
import { exampleAnchor, safeUrl } from '../plan/urls.ts';
import { anchor, asParagraph, codeBlock, escapeText, inlineCode, link } from './escape.ts';

/** The URL of a package, or of a name in it, from the file being written. */
export type LinkTo = (path: string, name?: string) => string | undefined;

/** A heading with an anchor. `title` is Markdown. */
export function heading(level: number, id: string, title: string): string {
  return `${'#'.repeat(level)} ${anchor(id)}${title}`;
}

export function inlineMarkdown(text: Inline[], linkTo: LinkTo): string {
  const pieces = text.map((part) => {
    if (typeof part === 'string') return escapeText(part);
    if (part.kind === 'code') return inlineCode(part.text);
    return link(escapeText(part.text), part.kind === 'url' ? safeUrl(part.url) : linkTo(part.path, part.name));
  });
  return asParagraph(pieces.join(''));
}

/** Only the headings of a package's overview are given anchors. */
export function blocksMarkdown(blocks: Block[], linkTo: LinkTo, isOverview = false): string[] {
  return blocks.map((block) => {
    switch (block.kind) {
      case 'paragraph':
        return inlineMarkdown(block.text, linkTo);
      case 'heading':
        return isOverview ? heading(3, block.id, escapeText(block.text)) : `##### ${escapeText(block.text)}`;
      case 'code':
        return codeBlock(block.text, isGoDocCode(block.text) ? 'go' : 'text');
      case 'list':
        return block.items.map((item) => listItem(item, linkTo)).join('\n');
    }
  });
}

function listItem({ number, paragraphs }: ListItem, linkTo: LinkTo): string {
  const marker = number && /^\d{1,9}$/.test(number) ? `${number}. ` : '- ';
  return marker + paragraphs.map((text) => inlineMarkdown(text, linkTo)).join(`\n\n${' '.repeat(marker.length)}`);
}

/** A note from a Markdown file is shown as its source. */
export function rationaleMarkdown(notes: Rationale[] = [], linkTo: LinkTo): string[] {
  return notes.flatMap(({ title, author, body = [], markdown }) => [
    `**Rationale**${title ? `: ${escapeText(title)}` : ''}${author ? ` (${escapeText(author)})` : ''}`,
    ...(markdown ? [codeBlock(markdown.text, 'markdown')] : blocksMarkdown(body, linkTo)),
  ]);
}

/** Nothing is folded here, so the whole program is printed only where the code cannot be understood without it. */
export function exampleMarkdown(example: Example, linkTo: LinkTo, subject?: string): string[] {
  const { code, output } = example;
  return [
    `${anchor(exampleAnchor(example))}**${escapeText(exampleTitle(example, subject))}**`,
    ...blocksMarkdown(blocksOf(example), linkTo),
    codeBlock(code, 'go'),
    ...(output ? [`${outputTitle(example)}:`, codeBlock(output, 'text')] : []),
    ...(hasHiddenHelpers(example) ? [`${PROGRAM_TITLE}:`, codeBlock(example.program!, 'go')] : []),
  ];
}
