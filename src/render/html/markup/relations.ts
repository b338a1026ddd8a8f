// Prints a symbol's relations and near misses.
import type { Mismatch } from '../../../model/symbol.ts';
import type { Entry } from '../../plan/entries.ts';
import { listKey } from '../../plan/parts.ts';
import { rulePage } from '../../plan/paths.ts';
import {
  LONGEST_LIST,
  MOST_NEAR_MISSES,
  type NearMissList,
  type RelatedName,
  type Relation,
} from '../../plan/relations.ts';
import { type Content, fold, link, markup } from './markup.ts';
import type { PackagePage, Page } from './page.ts';
import { codeHtml, inlineHtml, nameLink } from './prose.ts';
import { figure } from './words.ts';

/** How many items are always in view, for the lists that are never folded whole. */
const IN_VIEW: Partial<Record<Relation['kind'], number>> = { implements: 6, 'implemented-by': 6, satisfies: 3 };

const TOO_FEW_TO_FOLD = 3;

export function namesHtml(page: Page, items: RelatedName[]): Content {
  const rows = items.map((item) => {
    const qualifiers = [...(item.qualifiers ?? []), item.platforms].filter(Boolean).join('; ');
    return markup`<li>${nameLink(page, item)}${qualifiers && markup` <small>${qualifiers}</small>`}</li>`;
  });
  return markup`<ul class="names">${rows}</ul>`;
}

/** A link to a list's own page, if it is long enough to have one. */
export function fullListLink(page: PackagePage, kind: string, symbol?: string): Content {
  const list = page.plan.longLists.get(listKey(kind, symbol));
  return list && markup`<p class="all">${link(page.links.file(list.path), `See all ${figure(list.items.length)}`)}</p>`;
}

export function relationsHtml(page: PackagePage, { symbol, relations, nearMisses }: Entry): Content {
  if (!symbol) return undefined;
  return [
    relations.map((relation) => relationHtml(page, symbol.name, relation)),
    nearMisses.map((list) => nearMissesHtml(page, symbol.name, list)),
    symbol.incomplete &&
      markup`<p class="incomplete">Incomplete: this depends on a package that could not be found.</p>`,
  ];
}

function relationHtml(page: PackagePage, symbol: string, { kind, label, qualifier, items }: Relation): Content {
  const names = (start: number, end: number): Content => namesHtml(page, items.slice(start, end));
  const all = fullListLink(page, kind, symbol);
  const near = IN_VIEW[kind] ?? (items.length <= TOO_FEW_TO_FOLD ? items.length : undefined);
  const heading = [label, qualifier && markup` <small>${qualifier}</small>`];
  if (near === undefined) return fold(heading, items.length, [names(0, LONGEST_LIST), all]);
  const shown = items.length <= near + 1 ? items.length : near;
  const far =
    shown < items.length &&
    markup`<details><summary>${figure(items.length - shown)} more</summary>${names(shown, LONGEST_LIST)}${all}</details>`;
  return markup`<div class="relation ${kind}"><b>${heading}</b><div>${names(0, shown)}${far}</div></div>`;
}

function nearMissesHtml(page: PackagePage, symbol: string, { kind, items }: NearMissList): Content {
  const rows = items.slice(0, MOST_NEAR_MISSES).map(
    ({ type, wanted, mismatches }) => markup`
      <div class="near-miss">
        <p><code>${nameLink(page, type)}</code> does not implement <code>${nameLink(page, wanted)}</code></p>
        ${mismatches.map((mismatch) => mismatchHtml(page, mismatch))}
      </div>`,
  );
  return fold('Near misses', items.length, [rows, fullListLink(page, kind, symbol)]);
}

function mismatchHtml(page: Page, { reason, have, want, fix }: Mismatch): Content {
  return markup`
    <dl>
      ${have && markup`<dt>have</dt><dd><code>${codeHtml(page, have)}</code></dd>`}
      <dt>want</dt><dd><code>${codeHtml(page, want)}</code></dd>
      <dt>fix</dt><dd>${inlineHtml(page, fix)} (${link(page.links.file(rulePage(reason)), reason)})</dd>
    </dl>`;
}
