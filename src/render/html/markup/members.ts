// Prints what an entry says about a symbol's doc, a type's members, and the names inside a declaration.
import type { Documented } from '../../../model/prose.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { groupBy, sum } from '../../../support/collections.ts';
import { isHiddenBadge } from '../../plan/badges.ts';
import {
  type DirectMember,
  type Entry,
  type IndirectMember,
  optionsOfRun,
  runsOf,
  shortName,
} from '../../plan/entries.ts';
import { deprecationText, type Remark } from '../../plan/tags.ts';
import { type Content, fold, link, type Markup, markup } from './markup.ts';
import type { PackagePage } from './page.ts';
import { codeHtml, docHtml, nameLink, rationaleHtml } from './prose.ts';
import { relationHtml } from './relations.ts';
import { filterOf, tagsHtml } from './tags.ts';
import { shortened } from './words.ts';

const LONGEST_REASON = 160;

export function symbolProse(page: PackagePage, symbol: ApiSymbol, headingLevel: number): Content {
  const { borrowedDoc } = symbol;
  const borrowed =
    borrowedDoc &&
    markup`
      <div class="borrowed">
        <p class="label">Doc borrowed from ${nameLink(page, page.site.nameOf(borrowedDoc.from, page.plan.pkg))}</p>
        ${docHtml(page, borrowedDoc, headingLevel)}
      </div>`;
  const own = docHtml(page, symbol, headingLevel);
  return [own, borrowed, symbol.rationale?.map((note) => rationaleHtml(page, note, page.plan, headingLevel))];
}

/** The line that stands for something deprecated while it is folded. */
export function deprecationSummary(documented: Documented): Markup {
  return markup`Deprecated<span>: ${shortened(deprecationText(documented), LONGEST_REASON)}</span>`;
}

function foldedIfDeprecated(documented: Documented, body: Content): Content {
  if (documented.deprecated === undefined) return body;
  return markup`<details class="deprecated"><summary>${deprecationSummary(documented)}</summary>${body}</details>`;
}

export function membersHtml(page: PackagePage, members: DirectMember[]): Content {
  return runsOf(members).map((run) => {
    const terms = run.map(({ symbol, tags }) => {
      const code = symbol.declaration ? codeHtml(page, symbol.declaration) : shortName(symbol.name);
      return markup`<dt${page.id(symbol.name)}><code>${code}</code>${tagsHtml(page, tags)}</dt>`;
    });
    const prose = run.map(({ symbol }) => symbolProse(page, symbol, 4));
    const options = optionsOfRun(run).map((list) => relationHtml(page, list));
    const lists = options.length > 0 && markup`<div class="extras">${options}</div>`;
    return markup`${terms}<dd>${foldedIfDeprecated(run[0].symbol, [prose, lists])}</dd>`;
  });
}

/** Each list is folded, unless it has the fields of `type A B` or is the only place where its members are documented. */
export function indirectMembersHtml(page: PackagePage, { type, indirectMembers }: Entry): Content[] {
  if (indirectMembers.length === 0) return [];
  return [...groupBy(indirectMembers, ({ label }) => label)].map(([label, members]) => {
    const isOpen = (label === 'Fields' && !type?.alias) || members.some(({ member }) => !member.origin && member.doc);
    const rows = members.map((member) => indirectMemberRow(page, member));
    const rule = page.ruleUrl('promoted');
    const why =
      members[0].isPromoted &&
      !isHiddenBadge(page.site.settings, 'promoted') &&
      markup`<p class="all" data-filter="promoted">${rule && link(rule, 'How embedding promotes members')}</p>`;
    return fold(label, members.length, markup`<dl class="members">${rows}</dl>${why}`, isOpen);
  });
}

function indirectMemberRow(page: PackagePage, { anchor, member, tags }: IndirectMember): Content {
  const { name, declaration, origin, via, synopsis, doc } = member;
  const route = via && `via ${via.join('.')}`;
  const from = origin && markup`from ${nameLink(page, page.site.nameOf(origin, page.plan.pkg))}${route && ', '}`;
  const source = (from || route) && markup` <small>${from}${route}</small>`;
  const prose = foldedIfDeprecated(member, doc ? docHtml(page, member, 4) : synopsis && markup`<p>${synopsis}</p>`);
  const code = declaration ? codeHtml(page, declaration) : name;
  return markup`<dt${page.id(anchor)}><code>${code}</code>${source}${tagsHtml(page, tags)}</dt><dd>${prose}</dd>`;
}

export function remarkHtml(remark: Remark): Content {
  const filter = filterOf(remark);
  const label = filter ? markup`<span data-filter="${filter}">${remark.label}</span>` : remark.label;
  const rows = remark.rows.map(
    ({ names, text }) => markup`<dt><code>${names.join(', ')}</code></dt><dd><p>${text}</p></dd>`,
  );
  const count = sum(remark.rows, ({ names }) => names.length);
  return fold(label, count, markup`<dl class="members">${rows}</dl>`);
}
