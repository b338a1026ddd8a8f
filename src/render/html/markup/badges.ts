import { type RuleId, ruleOf } from '../../../model/rules.ts';
import { ruleNote } from '../../notes/notes.ts';
import { rulePage } from '../../plan/paths.ts';
import type { Page } from '../page.ts';
import { type Content, type Markup, markup } from './markup.ts';
import { platformsText } from './names.ts';

/** A badge that opens to explain itself, with no need for a script. */
export function badge(page: Page, rule: RuleId, explanation?: Content): Markup {
  const { title, summary } = ruleNote(rule);
  return markup`
    <details class="badge" data-filter="${rule}">
      <summary class="${ruleOf(rule).severity === 'error' ? 'tag warning' : 'tag rule'}">${rule}</summary>
      <div><p>${explanation ?? summary}</p><p><a href="${page.links.file(rulePage(rule))}">${title}</a></p></div>
    </details>`;
}

export function platformTag(page: Page, platforms: string[] | undefined): Content {
  if (!platforms) return undefined;
  return markup`<span class="tag" data-filter="platform-specific">${platformsText(page, platforms)} only</span>`;
}

export const DEPRECATED_TAG = markup`<span class="tag warning" data-filter="deprecated">deprecated</span>`;

export function addedTag(version: string | undefined): Content {
  return version && markup`<span class="since">${addedText(version)}</span>`;
}

export function addedText(version: string): string {
  return version === 'unreleased' ? version : `added in ${version}`;
}
