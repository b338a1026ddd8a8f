// The hottest parts of a page are built as strings, which is several times faster than a component for each.
import { escapeHtml } from '../../highlight/escape.ts';

/** HTML that is safe to put on a page. */
export class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }
}

export type Content = Markup | string | number | undefined | false | Content[];

export function toHtml(content: Content): string {
  if (typeof content === 'string') return escapeHtml(content);
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.html;
  if (typeof content === 'number') return String(content);
  let html = '';
  for (const part of content) html += toHtml(part);
  return html;
}

/** As `toHtml`, a string for each item of a list. */
export function toPieces(content: Content, pieces: string[] = []): string[] {
  if (Array.isArray(content)) for (const part of content) toPieces(part, pieces);
  else pieces.push(toHtml(content));
  return pieces;
}

const compacted = new Map<TemplateStringsArray, string[]>();

/** A template whose values are escaped, unless they are `Markup`. Its own line breaks and indents are dropped. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  let literals = compacted.get(template);
  if (!literals) {
    literals = template.map((literal) => literal.replace(/\n\s*/g, ''));
    compacted.set(template, literals);
  }
  let html = literals[0];
  for (let index = 0; index < values.length; index++) html += toHtml(values[index]) + literals[index + 1];
  return new Markup(html);
}

/** A link, or its bare text where there is nowhere to go. */
export function link(url: string | undefined, text: Content): Content {
  return url === undefined ? text : new Markup(`<a href="${escapeHtml(url)}">${toHtml(text)}</a>`);
}

export function separated(items: Content[], separator: string): Content {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}
