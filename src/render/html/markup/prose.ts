// Prints code, doc comments, examples and rationale.
import type { Code, Span } from '../../../model/code.ts';
import type { Example, Rationale } from '../../../model/model.ts';
import {
  type Block,
  blocksOf,
  type Documented,
  type Inline,
  type ListItem,
  type MarkdownFile,
} from '../../../model/prose.ts';
import { escapeHtml } from '../../../support/escape-html.ts';
import { SPAN_CLASSES } from '../../highlight/classes.ts';
import { highlightDocCode, highlightGo } from '../../highlight/highlight.ts';
import { exampleLinks, exampleTitle, outputTitle, PROGRAM_TITLE } from '../../plan/examples.ts';
import type { Name } from '../../plan/site.ts';
import { exampleAnchor, safeUrl } from '../../plan/urls.ts';
import type { DocumentOwner } from '../../readme/in-site.ts';
import { openMarkdown } from './documents.ts';
import { type Content, link, Markup, markup } from './markup.ts';
import type { Page } from './page.ts';

export function nameLink(page: Page, { id, text }: Name): Content {
  return id ? new Markup(linkHtml(page, 'link', id, text)) : text;
}

export function packageLink(page: Page, path: string): Content {
  return link(page.links.package(path), path);
}

/** A declaration. The names in `anchors` get their anchor here, and the others that it declares link to theirs. */
export function codeHtml(page: Page, code: Code, anchors?: ReadonlySet<string>): Markup {
  let html = '';
  for (const span of code) html += typeof span === 'string' ? escapeHtml(span) : spanHtml(page, span, anchors);
  return new Markup(html);
}

function spanHtml(page: Page, span: Exclude<Span, string>, anchors: ReadonlySet<string> | undefined): string {
  if (span[0] === 'link' || span[0] === 'package') return linkHtml(page, span[0], span[2], span[1]);
  const text = escapeHtml(span[1]);
  switch (span[0]) {
    case 'name': {
      if (!anchors) return `<b>${text}</b>`;
      if (anchors.has(span[2])) return `<b${page.id(span[2]).html}>${text}</b>`;
      const url = page.links.package(page.packagePath!, span[2]);
      return url === undefined ? `<b>${text}</b>` : `<a href="${escapeHtml(url)}"><b>${text}</b></a>`;
    }
    case 'differs':
      return `<mark>${text}</mark>`;
    default:
      return `<span class="${SPAN_CLASSES[span[0]]}">${text}</span>`;
  }
}

/** A link to a symbol or a package, or its bare text if the target has no page. */
function linkHtml(page: Page, kind: 'link' | 'package', target: string, text: string): string {
  const latest = page.latestLinks.get(target);
  if (latest?.text === text) return latest.html;
  const url = kind === 'link' ? page.links.symbol(target) : page.links.package(target);
  // `join` makes one flat string. A template's pieces would be walked again at each use.
  const html =
    url === undefined ? escapeHtml(text) : ['<a href="', escapeHtml(url), '">', escapeHtml(text), '</a>'].join('');
  page.latestLinks.set(target, { text, html });
  return html;
}

/** A block of code. It may scroll sideways, so a keyboard has to be able to focus it. */
export function codeBlock(code: Markup | string): Markup {
  return markup`<pre tabindex="0"><code>${code}</code></pre>`;
}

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
      return codeBlock(new Markup(highlightDocCode(block.text.trimEnd())));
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

/** `subject` is the symbol whose entry shows the example. */
export function exampleHtml(page: Page, example: Example, subject?: string): Content {
  const { code, output, program } = example;
  const links = exampleLinks(example, (id) => page.links.symbol(id));
  const result = output && [markup`<p class="label">${outputTitle(example)}</p>`, codeBlock(output.trimEnd())];
  const html = highlightGo(code.trimEnd(), links);
  const whole = program && copyable(programHtml(program.trimEnd(), code.trimEnd(), html));
  return markup`
    <details class="example"${page.id(exampleAnchor(example))}>
      <summary>${exampleTitle(example, subject)}</summary>
      ${docHtml(page, example, 5)}
      ${copyable(html)}
      ${result}
      ${whole && markup`<details class="fold"><summary>${PROGRAM_TITLE}</summary>${whole}</details>`}
    </details>`;
}

/** Highlights a whole program. Where `main` is just the code with an indent, it takes the code's HTML, links and all. */
function programHtml(program: string, code: string, linkedCode: string): string {
  const indented = (text: string): string => text.replace(/\n(?!\n)/g, '\n\t');
  const opening = '\nfunc main() {\n\t';
  const ending = `${indented(code)}\n}`;
  if (!program.endsWith(opening + ending)) return highlightGo(program);
  return `${highlightGo(program.slice(0, -ending.length))}${indented(linkedCode)}\n}`;
}

function copyable(html: string): Markup {
  return markup`<div class="copyable">${codeBlock(new Markup(html))}<button class="copy" type="button">Copy</button></div>`;
}

/** An author's reason, as a call-out. */
export function rationaleHtml(
  page: Page,
  note: Rationale,
  { module, folder }: DocumentOwner,
  headingLevel: number,
): Content {
  const { title, author, body = [], markdown } = note;
  const documentHtml = (file: MarkdownFile): Markup => {
    const options = { module, folder, idPrefix: page.idPrefix('rationale'), topHeading: headingLevel, title };
    return new Markup(openMarkdown(page, file, options).html());
  };
  const text = markdown
    ? markup`<div class="markdown">${documentHtml(markdown)}</div>`
    : blocksHtml(page, body, headingLevel);
  return markup`
    <div class="rationale" role="note">
      <p class="label">Rationale${title && `: ${title}`}${author && markup` <span>(${author})</span>`}</p>
      ${text}
    </div>`;
}
