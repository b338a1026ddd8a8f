// Prints a README or a guide. The input is the sanitised tree that HTML pages show, and not the author's text, so that
// links lead to the site's own files and only harmless HTML is left. What Markdown has no syntax for stays HTML.
import type { MarkdownDocument } from '../readme/render.ts';
import { type Element, elementsOf, headingLevel, type Node, textOf, treeHtml } from '../readme/tree.ts';
import { anchor, asParagraph, codeBlock, codeElement, escapeText, inlineCode, link } from './escape.ts';

const BLOCK = /^(?:blockquote|d[dlt]|details|div|figcaption|figure|h[1-6r]|li|[ou]l|p|pre|summary|table)$/;
const EMPHASIS: Record<string, string | undefined> = { b: '**', strong: '**', em: '*', i: '*' };
const ALIGNMENTS: Record<string, string | undefined> = { left: ':--', center: ':-:', right: '--:' };
/** The lists that may follow a line of text at once. */
const INTERRUPTS_PARAGRAPH = /^(?:-|1\.) \S/;

export function documentMarkdown({ nodes }: MarkdownDocument): string[] {
  return blocksOf(nodes);
}

function isBlock(node: Node): boolean {
  return typeof node !== 'string' && (BLOCK.test(node.tag) || (node.tag !== 'a' && node.children.some(isBlock)));
}

/** Replaces the elements that have no tag by their children, and joins neighbouring texts, to be escaped as one. */
function flattened(nodes: Node[], flat: Node[] = []): Node[] {
  for (const node of nodes) {
    if (typeof node === 'string' && typeof flat.at(-1) === 'string') flat[flat.length - 1] += node;
    else if (typeof node !== 'string' && !node.tag) flattened(node.children, flat);
    else flat.push(node);
  }
  return flat;
}

function blocksOf(nodes: Node[]): string[] {
  const blocks: string[] = [];
  let run: Node[] = [];
  for (const node of flattened(nodes)) {
    if (!isBlock(node)) run.push(node);
    else {
      blocks.push(asParagraph(inline(run)), ...block(node as Element));
      run = [];
    }
  }
  return [...blocks, asParagraph(inline(run))].filter(Boolean);
}

function anchorOf({ attributes: { id } }: Element): string {
  return id === undefined ? '' : anchor(id);
}

function block(node: Element): string[] {
  const level = headingLevel(node);
  if (level) return [`${'#'.repeat(level)} ${anchorOf(node)}${inline(node.children).trim()}`];
  if (node.tag === 'table' && !isPlainTable(node)) return [html(node)];
  if (node.tag === 'summary') return [html(node)];
  return [anchorOf(node), ...blockContent(node)];
}

function blockContent(node: Element): string[] {
  const { tag, attributes, children } = node;
  if (tag === 'blockquote' || attributes.role === 'note')
    return [
      blocksOf(children)
        .join('\n\n')
        .split('\n')
        .map((line) => (line ? `> ${line}` : '>'))
        .join('\n'),
    ];
  if (tag === 'dt' || attributes.class === 'alert-title')
    return blocksOf([{ tag: 'strong', attributes: {}, children }]);
  switch (tag) {
    case 'hr':
      return ['***'];
    case 'pre':
      return [codeBlock(textOf(node), elementsOf([node]).find(({ language }) => language)?.language ?? 'text')];
    case 'ol':
    case 'ul':
      return [list(node)];
    case 'table':
      return [table(node)];
    case 'details':
      return ['open' in attributes ? '<details open>' : '<details>', ...blocksOf(children), '</details>'];
    default:
      return blocksOf(children);
  }
}

/** HTML on one line, since a blank line would end it, and without the braces that start a Hugo shortcode. */
function html(node: Element): string {
  return treeHtml([node], new Map()).replace(/[{\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function list({ tag, attributes, children }: Element): string {
  const start = Number(attributes.start ?? 1);
  const items = children.map((item, index) => {
    const marker = tag === 'ol' ? `${Math.min(start + index, 999_999_999)}. ` : '- ';
    const [first = '', ...rest] = blocksOf([item]);
    const isTight = !/^<|\n/.test(first) && INTERRUPTS_PARAGRAPH.test(rest[0] ?? '');
    const text = first + rest.map((next, index) => (isTight && index === 0 ? '\n' : '\n\n') + next).join('');
    return marker + text.replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`);
  });
  return items.join('\n');
}

/** Whether a table is a grid of single lines, as Markdown's are. */
function isPlainTable({ children }: Element): boolean {
  return elementsOf(children).every(
    ({ tag, attributes }) =>
      !/^(?:caption|[ou]l|pre|table)$/.test(tag) && !('colspan' in attributes || 'rowspan' in attributes),
  );
}

function table(node: Element): string {
  const rows = elementsOf(node.children)
    .filter(({ tag }) => tag === 'tr')
    .map(({ children }) => children.filter((cell) => typeof cell !== 'string'));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) return '';
  const head = rows[0].some(({ tag }) => tag === 'th') ? rows.shift()! : [];
  const line = (cell: (column: number) => string): string =>
    `| ${Array.from({ length: width }, (_, column) => cell(column)).join(' | ')} |`;
  const rowLine = (row: Element[]): string =>
    line((column) =>
      (row[column] ? anchorOf(row[column]) + inline(row[column].children).trim() : '').replace(/(?<!\\)\|/g, '\\|'),
    );
  const rule = line((column) => ALIGNMENTS[head[column]?.attributes.align] ?? '---');
  return [rowLine(head), rule, ...rows.map(rowLine)].join('\n');
}

function inline(nodes: Node[]): string {
  const flat = flattened(nodes);
  let text = '';
  let before = '';
  for (const [index, node] of flat.entries()) {
    let piece: string;
    if (typeof node === 'string') piece = escapeText(node.replace(/[ \t\n]+/g, ' '));
    else {
      const start = anchorOf(node);
      piece = start + inlineElement(node, start.at(-1) ?? before, flat[index + 1]);
    }
    text += piece;
    before = piece.at(-1) ?? before;
  }
  return text;
}

/** `before` is the last character that has been printed. */
function inlineElement(node: Element, before: string, next: Node | undefined): string {
  const { tag, attributes, children } = node;
  switch (tag) {
    case 'br':
    case 'wbr':
      return `<${tag}>`;
    case 'input':
      return 'checked' in attributes ? '[x]' : '[ ]';
    case 'img':
      // Markdown has no themes, so the image for the light one stands for both.
      return attributes.class === 'dark-only' ? '' : `!${link(escapeText(attributes.alt), attributes.src)}`;
    case 'a':
      return link(inline(children).trim(), attributes.href);
    case 'code': {
      if (children.some((child) => typeof child !== 'string')) break;
      // Two spans would run into one, a table unescapes `\|`, and some readers miscount backticks inside a link.
      const code = textOf(node);
      return before === '`' || /`|\\\|/.test(code) ? codeElement(code) : inlineCode(code);
    }
  }
  const inner = inline(children);
  if (BLOCK.test(tag) || /^t(?:[dhr]|head|body|foot)$|^caption$/.test(tag)) return ` ${inner} `;
  if (tag === 'span' || !inner.trim()) return inner;
  const mark = EMPHASIS[tag];
  return mark && takesMarks(before, inner, next) ? mark + inner + mark : `<${tag}>${inner}</${tag}>`;
}

/** Whether CommonMark reads asterisks around `inner` as emphasis. */
function takesMarks(before: string, inner: string, next: Node | undefined): boolean {
  if (before === '*' || /^\s|\s$|\*/.test(inner)) return false;
  const opens = /^[\p{L}\d]/u.test(inner) || /^[ (]?$/.test(before);
  const closes =
    /[\p{L}\d]$/u.test(inner) || next === undefined || (typeof next === 'string' && /^[\s.,:;)]/.test(next));
  return opens && closes;
}
