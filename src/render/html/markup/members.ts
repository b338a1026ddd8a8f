// A type's fields and interface methods, and the members that it gets from elsewhere.
import type { ApiSymbol } from '../../../model/symbol.ts';
import { groupBy } from '../../../support/collections.ts';
import { type Offered, shortName } from '../../plan/entries.ts';
import type { PackagePage } from '../../plan/package.ts';
import { rulePage } from '../../plan/paths.ts';
import { foldedIfDeprecated, symbolProse, tagsHtml } from './annotations.ts';
import { DEPRECATED_TAG, platformTag } from './badges.ts';
import { codeHtml } from './code.ts';
import { type Content, link, markup } from './markup.ts';
import { symbolLink } from './names.ts';
import { docHtml } from './prose.ts';
import { fold } from './relations.ts';

function memberRow(page: PackagePage, anchor: string, code: Content, tags: Content, prose: Content): Content {
  return markup`<dt${page.id(anchor)}><code>${code}</code>${tags}</dt><dd>${prose}</dd>`;
}

export function membersHtml(page: PackagePage, members: ApiSymbol[]): Content {
  if (members.length === 0) return undefined;
  const rows = members.map((member) => {
    const code = member.declaration ? codeHtml(page, member.declaration) : shortName(member.name);
    const prose = foldedIfDeprecated(member, symbolProse(page, member, 4));
    return memberRow(page, member.name, code, tagsHtml(page, member), prose);
  });
  return markup`<dl class="members">${rows}</dl>`;
}

/** Folded, unless this is the only place where the members are documented. */
export function offeredHtml(page: PackagePage, type: ApiSymbol, offered: Offered[]): Content[] {
  if (offered.length === 0) return [];
  const groups = groupBy(offered, ({ kind, member }) => {
    if (member.via && !type.alias) return `Promoted ${kind}s`;
    return kind === 'field' ? 'Fields' : 'Methods';
  });
  return [...groups].map(([label, members]) => {
    const isOpen = Boolean(type.alias) || members.some(({ member }) => !member.origin && member.doc);
    const rows = members.map((item) => offeredRow(page, item));
    const why =
      label.startsWith('Promoted') &&
      markup`<p class="all" data-filter="promoted">${link(page.links.file(rulePage('promoted')), 'How embedding promotes members')}</p>`;
    return fold(label, members.length, markup`<dl class="members">${rows}</dl>${why}`, isOpen);
  });
}

function offeredRow(page: PackagePage, { anchor, member }: Offered): Content {
  const { name, declaration, origin, via, pointer, synopsis, doc, deprecated, platforms } = member;
  const route = via && `via ${via.join('.')}`;
  const from = origin && markup`from ${symbolLink(page, origin)}${route && ', '}`;
  const tags = [
    (from || route) && markup` <small>${from}${route}</small>`,
    pointer && markup`<span class="tag">by pointer</span>`,
    deprecated !== undefined && DEPRECATED_TAG,
    platformTag(page, platforms),
  ];
  const prose = doc ? docHtml(page, member, 4) : synopsis && markup`<p>${synopsis}</p>`;
  const code = declaration ? codeHtml(page, declaration) : name;
  return memberRow(page, anchor, code, tags, foldedIfDeprecated(member, prose));
}
