// Prints the tags beside a name. Those with a `data-filter` attribute get a button in the page's filter bar.
import { ruleOf } from '../../../model/rules.ts';
import { ruleNote } from '../../notes/notes.ts';
import { type BadgeSettings, isHiddenBadge } from '../../plan/badges.ts';
import type { Entry } from '../../plan/entries.ts';
import type { Remark, Tag } from '../../plan/tags.ts';
import { type Content, markup } from './markup.ts';
import type { Page } from './page.ts';
import { inlineHtml } from './prose.ts';

export function tagsHtml(page: Page, tags: Tag[]): Content {
  return tags.map((tag) => tagHtml(page, tag));
}

function tagHtml(page: Page, tag: Tag): NonNullable<Content> {
  switch (tag.kind) {
    case 'badge':
      return badge(page, tag);
    case 'deprecated':
      return markup`<span class="tag warning" data-filter="${filterOf(tag)}">deprecated</span>`;
    case 'pointer':
      return markup`<span class="tag">by pointer</span>`;
    case 'platforms':
      return markup`<span class="tag" data-filter="${filterOf(tag)}">${tag.platforms} only</span>`;
    case 'added':
      return markup`<span class="since">${tag.text}</span>`;
  }
}

/** A badge that opens to explain itself, with no need for a script. */
function badge(page: Page, { rule, explanation, isDeliberate }: Extract<Tag, { kind: 'badge' }>): NonNullable<Content> {
  const { title, summary } = ruleNote(rule);
  const url = page.ruleUrl(rule);
  return markup`
    <details class="badge" data-filter="${rule}">
      <summary class="${ruleOf(rule).severity === 'error' && !isDeliberate ? 'tag warning' : 'tag rule'}">${rule}</summary>
      <div><p>${explanation ? inlineHtml(page, explanation) : summary}</p>${url && markup`<p><a href="${url}">${title}</a></p>`}</div>
    </details>`;
}

/** The name of the filter that finds a tag or a remark, if there is one. */
export function filterOf(tag: Tag | Remark): string | undefined {
  if (tag.kind === 'badge') return tag.rule;
  if (tag.kind === 'platforms') return 'platform-specific';
  return tag.kind === 'deprecated' ? tag.kind : undefined;
}

/** Whether any filter finds an entry. */
export function isFilterable({ tags, remarks, members, indirectMembers }: Entry, settings: BadgeSettings): boolean {
  return (
    [...tags, ...remarks].some(filterOf) ||
    [...members, ...indirectMembers].some((member) => member.tags.some(filterOf)) ||
    (indirectMembers.some(({ isPromoted }) => isPromoted) && !isHiddenBadge(settings, 'promoted'))
  );
}
