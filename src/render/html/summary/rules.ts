// The built-in notes on Go's rules, each with the symbols of this site that it applies to.
import { ruleOf, type Topic, TOPICS, type RuleId, RULE_IDS } from '../../../model/rules.ts';
import { groupBy, sum } from '../../../support/collections.ts';
import type { SiteFiles } from '../../contract.ts';
import { ruleNote } from '../../notes/notes.ts';
import { rulePage, RULES_PAGE } from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import { pageProse } from '../../search/prose.ts';
import { headingOutline } from '../documents.ts';
import { type Content, link, markup, toHtml } from '../markup/markup.ts';
import { packageLink } from '../markup/names.ts';
import { counted, figure } from '../markup/words.ts';
import { type OutlineItem, Page } from '../page.ts';
import { pageFile } from '../render.ts';
import type { Digested } from './digest.ts';

export interface RuleProps {
  page: Page;
  id: RuleId;
  title: string;
  summary: string;
  outline: OutlineItem[];
  html: string;
  uses: string;
}

export interface RulesProps {
  page: Page;
  groups: (OutlineItem & { rules: { id: RuleId; summary: string; count: number }[] })[];
}

const MOST_PACKAGES = 500;
const MOST_NAMES = 2000;

export function ruleFiles(site: SiteContext, packages: Digested[]): SiteFiles {
  const notes = RULE_IDS.map((id) =>
    pageFile(rulePage(id), 'rule', (): RuleProps => {
      const page = new Page(site, rulePage(id));
      const { title, summary, headings, html } = ruleNote(id);
      const text = html((other) => page.links.file(rulePage(other)));
      const uses = toHtml(usesHtml(page, id, packages));
      return { page, id, title, summary, outline: headingOutline(headings, 2), html: text, uses };
    }),
  );
  return {
    files: [pageFile(RULES_PAGE, 'rules', () => indexProps(site, packages)), ...notes],
    prose: () => RULE_IDS.map((id) => pageProse(rulePage(id), `${ruleNote(id).title} (${id})`, ruleNote(id).proseHtml)),
  };
}

function indexProps(site: SiteContext, packages: Digested[]): RulesProps {
  const byTopic = groupBy(RULE_IDS, (id) => ruleOf(id).topic);
  const groups = Object.entries(TOPICS).map(([topic, text]) => ({
    text,
    anchor: text.toLowerCase().replaceAll(' ', '-'),
    rules: byTopic.get(topic as Topic)!.map((id) => {
      return { id, summary: ruleNote(id).summary, count: sum(packages, ({ digest }) => digest.rules[id]?.count ?? 0) };
    }),
  }));
  return { page: new Page(site, RULES_PAGE), groups };
}

function usesHtml(page: Page, id: RuleId, packages: Digested[]): Content {
  const having = packages.flatMap(({ pkg, digest }) => (digest.rules[id] ? [{ pkg, ...digest.rules[id] }] : []));
  if (having.length === 0) return markup`<p class="muted">Nothing in this site.</p>`;
  having.sort((a, b) => Number(a.pkg.visibility !== 'public') - Number(b.pkg.visibility !== 'public'));
  const shown = having.slice(0, MOST_PACKAGES);
  const rest =
    having.length > shown.length && markup`<p>And ${counted(having.length - shown.length, 'other package')}.</p>`;
  if (shown[0].names.length === 0) {
    return [
      markup`<ul class="columns">${shown.map(({ pkg }) => markup`<li>${packageLink(page, pkg.path)}</li>`)}</ul>`,
      rest,
    ];
  }
  const share = sum(shown, ({ names }) => names.length) <= MOST_NAMES ? Infinity : Math.ceil(MOST_NAMES / shown.length);
  const rows = shown.map(({ pkg, count, names }) => {
    const items = names
      .slice(0, share)
      .map((name) => markup`<li>${link(page.links.package(pkg.path, name), name)}</li>`);
    const more = count > items.length && markup`<li><small>and ${figure(count - items.length)} more</small></li>`;
    return markup`<dt>${packageLink(page, pkg.path)}</dt><dd><ul class="names">${items}${more}</ul></dd>`;
  });
  return [markup`<dl class="by-package">${rows}</dl>`, rest];
}
