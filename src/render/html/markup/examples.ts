import type { Example } from '../../../model/model.ts';
import { highlight } from '../../highlight/highlight.ts';
import { exampleAnchor } from '../../plan/urls.ts';
import type { Page } from '../page.ts';
import { codeBlock } from './code.ts';
import { type Content, markup } from './markup.ts';
import { docHtml } from './prose.ts';

/** `subject` is the symbol that the reader takes the example to be about. */
function exampleTitle({ symbol, suffix }: Example, subject?: string): string {
  const detail = [symbol !== subject && symbol, suffix].filter(Boolean).join(', ');
  return detail ? `Example (${detail})` : 'Example';
}

export function exampleHtml(page: Page, example: Example, subject?: string): Content {
  const { code, output, unordered } = example;
  const result = output && [
    markup`<p class="label">${unordered ? 'Output, in any order' : 'Output'}</p>`,
    codeBlock(output.trimEnd()),
  ];
  return markup`
    <details class="example"${page.id(exampleAnchor(example))}>
      <summary>${exampleTitle(example, subject)}</summary>
      ${docHtml(page, example, 5)}
      <div class="copyable">
        ${codeBlock(page.later(highlight(code.trimEnd(), 'go')))}
        <button class="copy" type="button">Copy</button>
      </div>
      ${result}
    </details>`;
}
