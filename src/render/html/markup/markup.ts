// String templates for the small pieces that a page has thousands of: spans of code, links, tags and paragraphs.
import { escapeHtml } from '../../../support/escape-html.ts';
import { figure } from './words.ts';

/** It is a promise only if some part of it is, such as code that waits for the highlighter. */
type Html = string | Promise<string>;

/** HTML that is safe to put on a page. */
export class Markup {
  readonly html: Html;

  constructor(html: Html) {
    this.html = html;
  }
}

/** Anything that a template takes. A string is text, and is escaped. */
export type Content = Markup | string | number | undefined | false | Content[];

export function toHtml(content: Content): Html {
  if (typeof content === 'string') return escapeHtml(content);
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.html;
  if (typeof content === 'number') return String(content);
  let html: Html = '';
  for (const part of content) html = concat(html, toHtml(part));
  return html;
}

function concat(left: Html, right: Html): Html {
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  return left && right ? Promise.all([left, right]).then(([first, second]) => first + second) : left || right;
}

const WBR = new Markup('<wbr>');
const LONGEST_UNBROKEN = 24;

const compacted = new Map<TemplateStringsArray, string[]>();

/** A template whose values are escaped, unless they are `Markup`. Its own line breaks and indents are dropped. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  let literals = compacted.get(template);
  if (!literals) {
    literals = template.map((literal) => literal.replace(/\n\s*/g, ''));
    compacted.set(template, literals);
  }
  let html: Html = literals[0];
  for (let index = 0; index < values.length; index++) {
    html = concat(html, concat(toHtml(values[index]), literals[index + 1]));
  }
  return new Markup(html);
}

/** A link, or its bare text if there is no URL. */
export function link(url: string | undefined, text: Content): Content {
  return url === undefined ? text : markup`<a href="${url}">${text}</a>`;
}

/** A path, or a text with one, that a narrow column may break after a slash. */
export function breakable(text: string): Content {
  return text.length <= LONGEST_UNBROKEN ? text : text.split(/(?<=\/)/).map((part, index) => [index > 0 && WBR, part]);
}

export function separated(items: Content[], separator: string): Content {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

/** A list that opens on a click, with its length beside its label. */
export function fold(label: Content, count: number, body: Content, isOpen = false): Content {
  return markup`
    <details class="fold"${isOpen && markup` open`}>
      <summary>${label} <small>${figure(count)}</small></summary>
      ${body}
    </details>`;
}
