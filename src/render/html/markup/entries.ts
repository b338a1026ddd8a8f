import type { ApiSymbol } from '../../../model/symbol.ts';
import { groupBy } from '../../../support/collections.ts';
import { type Entry, type Piece, shortName } from '../../plan/entries.ts';
import type { PackagePage } from '../../plan/package.ts';
import { fragment } from '../../plan/urls.ts';
import { foldedIfDeprecated, rationaleOf, sourceLink, symbolProse, tagsHtml } from './annotations.ts';
import { codeHtml } from './code.ts';
import { exampleHtml } from './examples.ts';
import { type Content, link, markup } from './markup.ts';
import { membersHtml, offeredHtml } from './members.ts';
import { platformsText } from './names.ts';
import { docHtml } from './prose.ts';
import { relationsHtml } from './relations.ts';
import { groupTags, nameNotes, sharedBadges } from './values.ts';
import { shortened } from './words.ts';

/** The entries of one section. Those filed under a type go inside the type's element. */
export function entriesHtml(page: PackagePage, entries: Entry[]): Content {
  return [...groupBy(entries, ({ type }) => type)].map(([type, own]) =>
    type ? typeHtml(page, type, own) : own.map((entry) => entryHtml(page, entry, 3)),
  );
}

function typeHtml(page: PackagePage, type: ApiSymbol, entries: Entry[]): Content {
  const [first, ...rest] = entries;
  if (first.symbol === type) {
    const header = headerHtml(page, type, 3);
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
  const { symbol, group, inCode } = entry;
  let header: Content;
  if (symbol) header = headerHtml(page, symbol, level);
  else if (group)
    header = markup`<header>${groupTags(page, group, inCode)}${sourceLink(page, group.position)}</header>`;
  else header = markup`<header>${sharedBadges(page, inCode)}</header>`;
  const body = foldedIfDeprecated(symbol ?? group ?? {}, bodyHtml(page, entry, level));
  const names =
    group?.deprecated !== undefined &&
    markup`<p class="folded-names"><code>${shortened(group.names.join(', '), 120)}</code></p>`;
  return markup`<section class="${symbol ? 'entry' : 'entry values'}">${header}${names}${body}</section>`;
}

function headerHtml(page: PackagePage, symbol: ApiSymbol, level: number): Content {
  const { name, kind, pointerReceiver, position } = symbol;
  const receiver = kind === 'method' && ` (${pointerReceiver ? '*' : ''}${name.split('.')[0]})`;
  const keyword = kind === 'method' ? 'func' : kind;
  return markup`
    <header>
      <h${level}${page.id(name)}><span>${keyword}${receiver}</span> <a href="${fragment(name)}">${shortName(name)}</a></h${level}>
      ${tagsHtml(page, symbol)}${sourceLink(page, position)}
    </header>`;
}

function bodyHtml(page: PackagePage, entry: Entry, level: number): Content {
  const { type, symbol, group, inCode, members, offered, examples } = entry;
  const declaration = declarationHtml(page, entry);
  const prose = [
    symbol && symbolProse(page, symbol, level + 1),
    group && docHtml(page, group, level + 1),
    inCode.map((value) => rationaleOf(page, value, level + 1)),
    membersHtml(page, members),
    examples.map((example) => exampleHtml(page, example, symbol?.name)),
  ];
  const extras = [
    ...(symbol ? relationsHtml(page, symbol) : []),
    ...(type ? offeredHtml(page, type, offered) : []),
    ...nameNotes(page, inCode, symbol ?? group),
  ];
  return [declaration, prose, extras.length > 0 && markup`<div class="extras">${extras}</div>`];
}

function declarationHtml(page: PackagePage, { pieces, inCode }: Entry): Content {
  const anchors = inCode.length > 0 ? new Set(inCode.map(({ name }) => name)) : undefined;
  const code = pieces.map((piece) => pieceHtml(page, piece, anchors));
  // An embedded field, for one, has no name of its own in the code.
  const leftOver = inCode.filter(({ name }) => !page.hasId(name));
  return [leftOver.map(({ name }) => markup`<span${page.id(name)}></span>`), code];
}

function pieceHtml(page: PackagePage, { code, form }: Piece, anchors: Set<string> | undefined): Content {
  const declaration = markup`<pre class="declaration">${codeHtml(page, code, anchors)}</pre>`;
  if (!form) return declaration;
  return markup`<p class="form">${platformsText(page, form.platforms)}${sourceLink(page, form.position)}</p>${declaration}`;
}
