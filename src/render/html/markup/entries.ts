// Prints the entries of a package's plan.
import type { Documented } from '../../../model/prose.ts';
import type { ApiSymbol, Position } from '../../../model/symbol.ts';
import { groupBy, sum } from '../../../support/collections.ts';
import { type Entry, headingPrefix, type IndirectMember, shortName } from '../../plan/entries.ts';
import { rulePage } from '../../plan/paths.ts';
import { deprecationText, type Remark } from '../../plan/tags.ts';
import { fragment } from '../../plan/urls.ts';
import { type Content, fold, link, markup } from './markup.ts';
import type { PackagePage } from './page.ts';
import { codeHtml, docHtml, exampleHtml, nameLink, rationaleHtml } from './prose.ts';
import { nearMissesHtml, relationHtml } from './relations.ts';
import { filterOf, tagsHtml } from './tags.ts';
import { shortened } from './words.ts';

const LONGEST_REASON = 160;

/** The entries of one section. Those filed under a type go inside the type's element. */
export function entriesHtml(page: PackagePage, entries: Entry[]): Content {
  return [...groupBy(entries, ({ type }) => type)].map(([type, own]) =>
    type ? typeHtml(page, type, own) : own.map((entry) => entryHtml(page, entry, 3)),
  );
}

function typeHtml(page: PackagePage, type: ApiSymbol, entries: Entry[]): Content {
  const [first, ...rest] = entries;
  if (first.symbol === type) {
    const header = headerHtml(page, first, 3);
    const body = [bodyHtml(page, first, 3), rest.map((entry) => entryHtml(page, entry, 4))];
    return markup`<section class="entry type">${header}${foldedIfDeprecated(type, body)}</section>`;
  }
  const name = link(page.links.package(page.plan.pkg.path, type.name), type.name);
  return markup`
    <section class="entry type">
      <header><h3><span>type</span> ${name} <span>continued</span></h3></header>
      ${entries.map((entry) => entryHtml(page, entry, 4))}
    </section>`;
}

function entryHtml(page: PackagePage, entry: Entry, level: number): Content {
  const { symbol, group } = entry;
  const header = headerHtml(page, entry, level);
  const body = foldedIfDeprecated(symbol ?? group ?? {}, bodyHtml(page, entry, level));
  const names =
    group?.deprecated !== undefined &&
    markup`<p class="folded-names"><code>${shortened(group.names.join(', '), 120)}</code></p>`;
  return markup`<section class="${symbol ? 'entry' : 'entry values'}">${header}${names}${body}</section>`;
}

function headerHtml(page: PackagePage, { symbol, group, tags }: Entry, level: number): Content {
  const heading =
    symbol &&
    markup`
      <h${level}${page.id(symbol.name)}>
        <span>${headingPrefix(symbol)}</span> <a href="${fragment(symbol.name)}">${shortName(symbol.name)}</a>
      </h${level}>`;
  return markup`<header>${heading}${tagsHtml(page, tags)}${sourceLink(page, (symbol ?? group)?.position)}</header>`;
}

function bodyHtml(page: PackagePage, entry: Entry, level: number): Content {
  const { symbol, group, inCode, members, examples } = entry;
  const declarations = declarationsHtml(page, entry);
  const prose = [
    symbol && symbolProse(page, symbol, level + 1),
    group && docHtml(page, group, level + 1),
    inCode.map((value) => rationaleOf(page, value, level + 1)),
    members.length > 0 && markup`<dl class="members">${members.map((member) => memberRow(page, member))}</dl>`,
    examples.map((example) => exampleHtml(page, example, symbol?.name)),
  ];
  const extras = [
    ...entry.relations.map((relation) => relationHtml(page, symbol!.name, relation)),
    ...entry.nearMisses.map((list) => nearMissesHtml(page, symbol!.name, list)),
    ...(symbol?.incomplete ? [INCOMPLETE] : []),
    ...indirectMembersHtml(page, entry),
    ...entry.remarks.map(remarkHtml),
  ];
  return [declarations, prose, extras.length > 0 && markup`<div class="extras">${extras}</div>`];
}

const INCOMPLETE = markup`<p class="incomplete">Incomplete: this depends on a package that could not be found.</p>`;

function declarationsHtml(page: PackagePage, { declarations, inCode }: Entry): Content {
  const anchors = inCode.length > 0 ? new Set(inCode.map(({ name }) => name)) : undefined;
  const blocks = declarations.map(({ code, form }) => [
    form && markup`<p class="form">${form.platforms}${sourceLink(page, form.position)}</p>`,
    markup`<pre class="declaration">${codeHtml(page, code, anchors)}</pre>`,
  ]);
  // Some names are not in the code, such as that of an embedded field, and still need an anchor.
  const leftOver = inCode.filter(({ name }) => !page.hasId(name));
  return [leftOver.map(({ name }) => markup`<span${page.id(name)}></span>`), blocks];
}

function sourceLink(page: PackagePage, position: Position | undefined): Content {
  const url = position && page.plan.sources.url(page.links, position.file, position.line);
  return url && markup`<a class="source" href="${url}">source</a>`;
}

function rationaleOf(page: PackagePage, { rationale }: ApiSymbol, headingLevel: number): Content {
  return rationale?.map((note) => rationaleHtml(page, note, page.plan, headingLevel));
}

function symbolProse(page: PackagePage, symbol: ApiSymbol, headingLevel: number): Content {
  const { borrowedDoc } = symbol;
  const borrowed =
    borrowedDoc &&
    markup`
      <div class="borrowed">
        <p class="label">Doc borrowed from ${nameLink(page, page.site.nameOf(borrowedDoc.from, page.plan.pkg))}</p>
        ${docHtml(page, borrowedDoc, headingLevel)}
      </div>`;
  return [docHtml(page, symbol, headingLevel), borrowed, rationaleOf(page, symbol, headingLevel)];
}

function foldedIfDeprecated(documented: Documented, body: Content): Content {
  if (documented.deprecated === undefined) return body;
  const reason = shortened(deprecationText(documented), LONGEST_REASON);
  return markup`<details class="deprecated"><summary>Deprecated<span>: ${reason}</span></summary>${body}</details>`;
}

function memberRow(page: PackagePage, { symbol, tags }: Entry['members'][number]): Content {
  const code = symbol.declaration ? codeHtml(page, symbol.declaration) : shortName(symbol.name);
  const prose = foldedIfDeprecated(symbol, symbolProse(page, symbol, 4));
  return markup`<dt${page.id(symbol.name)}><code>${code}</code>${tagsHtml(page, tags)}</dt><dd>${prose}</dd>`;
}

/** Each list is folded, unless this is the only place where its members are documented. */
function indirectMembersHtml(page: PackagePage, { type, indirectMembers }: Entry): Content[] {
  if (indirectMembers.length === 0) return [];
  return [...groupBy(indirectMembers, ({ label }) => label)].map(([label, members]) => {
    const isOpen = Boolean(type?.alias) || members.some(({ member }) => !member.origin && member.doc);
    const rows = members.map((member) => indirectMemberRow(page, member));
    const why =
      members[0].isPromoted &&
      markup`<p class="all" data-filter="promoted">${link(page.links.file(rulePage('promoted')), 'How embedding promotes members')}</p>`;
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

function remarkHtml(remark: Remark): Content {
  const filter = filterOf(remark);
  const label = filter ? markup`<span data-filter="${filter}">${remark.label}</span>` : remark.label;
  const rows = remark.rows.map(
    ({ names, text }) => markup`<dt><code>${names.join(', ')}</code></dt><dd><p>${text}</p></dd>`,
  );
  const count = sum(remark.rows, ({ names }) => names.length);
  return fold(label, count, markup`<dl class="members">${rows}</dl>`);
}
