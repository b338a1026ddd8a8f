import type { Rationale } from '../../../model/model.ts';
import { type MarkdownPlace, openMarkdown } from '../documents.ts';
import type { Page } from '../page.ts';
import { type Content, markup } from './markup.ts';
import { blocksHtml } from './prose.ts';

/** An author's reason, as a call-out. */
export function rationaleHtml(page: Page, note: Rationale, place: MarkdownPlace, headingLevel: number): Content {
  const { title, author, body = [], markdown } = note;
  const options = { ...place, idPrefix: markdown ? page.idPrefix('rationale') : '', topHeading: headingLevel, title };
  const text = markdown
    ? markup`<div class="markdown">${page.later(openMarkdown(page, markdown, options).html())}</div>`
    : blocksHtml(page, body, headingLevel);
  return markup`
    <div class="rationale" role="note">
      <p class="label">Rationale${title && `: ${title}`}${author && markup` <span>(${author})</span>`}</p>
      ${text}
    </div>`;
}
