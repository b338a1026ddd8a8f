import type { Code, Span } from '../../../model/code.ts';
import { getOrCreate } from '../../../support/collections.ts';
import { SPAN_CLASSES } from '../../highlight/classes.ts';
import { escapeHtml } from '../../highlight/escape.ts';
import type { Page } from '../page.ts';
import { Markup, markup } from './markup.ts';

/** A declaration. The names in `anchors` get their anchor where the code declares them. */
export function codeHtml(page: Page, code: Code, anchors?: ReadonlySet<string>): Markup {
  let html = '';
  for (const span of code) html += typeof span === 'string' ? escapeHtml(span) : spanHtml(page, span, anchors);
  return new Markup(html);
}

function spanHtml(page: Page, span: Exclude<Span, string>, anchors: ReadonlySet<string> | undefined): string {
  const text = escapeHtml(span[1]);
  switch (span[0]) {
    case 'link':
    case 'package': {
      const opening = linkOpening(page, span[0], span[2]);
      return opening ? `${opening}${text}</a>` : text;
    }
    case 'name':
      return `<b${anchors?.has(span[2]) ? page.id(span[2]).html : ''}>${text}</b>`;
    case 'differs':
      return `<mark>${text}</mark>`;
    default:
      return `<span class="${SPAN_CLASSES[span[0]]}">${text}</span>`;
  }
}

/** Empty where there is nowhere to go. */
function linkOpening(page: Page, kind: 'link' | 'package', target: string): string {
  return getOrCreate(page.linkTags, target, () => {
    const url = kind === 'link' ? page.links.symbol(target) : page.links.package(target);
    return url === undefined ? '' : `<a href="${escapeHtml(url)}">`;
  });
}

/** Code that keeps its lines, so it may scroll, so a keyboard has to reach it. */
export function codeBlock(code: Markup | string): Markup {
  return markup`<pre tabindex="0"><code>${code}</code></pre>`;
}
