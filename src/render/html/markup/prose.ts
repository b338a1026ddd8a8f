import { type Block, blocksOf, type Documented, type Inline, type ListItem } from '../../../model/prose.ts';
import { highlightDocCode } from '../../highlight/highlight.ts';
import { safeUrl } from '../../plan/urls.ts';
import type { Page } from '../page.ts';
import { codeBlock } from './code.ts';
import { type Content, link, markup } from './markup.ts';

export function docHtml(page: Page, documented: Documented, headingLevel: number): Content {
  return blocksHtml(page, blocksOf(documented), headingLevel);
}

export function blocksHtml(page: Page, blocks: Block[], headingLevel: number): Content {
  return blocks.map((block) => blockHtml(page, block, headingLevel));
}

function blockHtml(page: Page, block: Block, level: number): Content {
  switch (block.kind) {
    case 'paragraph':
      return markup`<p>${inlineHtml(page, block.text)}</p>`;
    case 'heading':
      return markup`<h${level} class="doc-heading"${page.id(block.id)}>${block.text}</h${level}>`;
    case 'code':
      return codeBlock(page.later(highlightDocCode(block.text.trimEnd())));
    case 'list': {
      const items = block.items.map((item) => itemHtml(page, item));
      return block.items[0]?.number ? markup`<ol>${items}</ol>` : markup`<ul>${items}</ul>`;
    }
  }
}

function itemHtml(page: Page, { number, paragraphs }: ListItem): Content {
  const body = paragraphs.map((text) => markup`<p>${inlineHtml(page, text)}</p>`);
  return markup`<li${number && markup` value="${number}"`}>${body}</li>`;
}

export function inlineHtml(page: Page, text: Inline[]): Content {
  return text.map((part) => {
    if (typeof part === 'string') return part;
    if (part.kind === 'code') return markup`<code>${part.text}</code>`;
    return link(part.kind === 'url' ? safeUrl(part.url) : page.links.package(part.path, part.name), part.text);
  });
}
