// Prints who uses an entry's names, and its call sites.
import type { CallSite, SourceLine, User } from '../../../model/references.ts';
import { highlightGo } from '../../highlight/highlight.ts';
import { lineUrl } from '../../plan/sources.ts';
import type { UsedBy } from '../../plan/used-by.ts';
import { type Content, fold, link, Markup, markup, separated } from './markup.ts';
import type { Page } from './page.ts';
import { codeBlock, packageLink } from './prose.ts';
import { figure } from './words.ts';

export function usedByHtml(page: Page, usedBy: UsedBy | undefined): Content {
  if (!usedBy) return undefined;
  const lists = usedBy.lists.map(({ name, users, more }) => [
    name && markup`<p><code>${name}</code></p>`,
    markup`<ul>${users.map((user) => userHtml(page, user))}${more > 0 && markup`<li>and ${figure(more)} more</li>`}</ul>`,
  ]);
  const rest = usedBy.moreNames > 0 && markup`<p>Other names that are used: ${figure(usedBy.moreNames)}.</p>`;
  return fold('Used by', usedBy.count, markup`<div class="used-by">${lists}${rest}</div>`);
}

export function callSitesHtml(page: Page, calls: CallSite[]): Content {
  if (calls.length === 0) return undefined;
  const blocks = calls.map((call) => [
    markup`<p>${packageLink(page, call.path)} <small>${lineLink(page, call)}</small></p>`,
    codeBlock(new Markup(highlightGo(call.code))),
  ]);
  return fold('Call sites', calls.length, markup`<div class="used-by">${blocks}</div>`);
}

function userHtml(page: Page, { path, count, lines }: User): Content {
  const links = lines.map((line) => lineLink(page, line));
  const more = count > lines.length && ` and ${figure(count - lines.length)} more`;
  return markup`<li>${packageLink(page, path)} <small>${separated(links, ', ')}${more}</small></li>`;
}

function lineLink(page: Page, place: SourceLine): Content {
  return link(lineUrl(page.site, place, page.links), `${place.file}:${place.line}`);
}
