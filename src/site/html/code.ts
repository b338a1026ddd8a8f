import type { Code, Span } from '../../model/code.ts';
import { SPAN_CLASSES } from '../highlight/classes.ts';
import type { Page } from '../page.ts';
import { escapeHtml } from '../highlight/escape.ts';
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
      const url = span[0] === 'link' ? page.links.symbol(span[2]) : page.links.package(span[2]);
      return url === undefined ? text : `<a href="${escapeHtml(url)}">${text}</a>`;
    }
    case 'name':
      return `<b${anchors?.has(span[2]) ? page.id(span[2]).html : ''}>${text}</b>`;
    case 'differs':
      return `<mark>${text}</mark>`;
    default:
      return `<span class="${SPAN_CLASSES[span[0]]}">${text}</span>`;
  }
}

/** Code that keeps its lines, so it may scroll, so a keyboard has to reach it. */
export function codeBlock(code: Markup | string): Markup {
  return markup`<pre tabindex="0"><code>${code}</code></pre>`;
}
