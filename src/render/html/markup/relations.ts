// Prints a symbol's relations and near misses.
import type { Mismatch } from '../../../model/symbol.ts';
import type { Entry } from '../../plan/entries.ts';
import { listKey } from '../../plan/parts.ts';
import { MOST_NEAR_MISSES, type NearMissList, type RelatedName, type Relation } from '../../plan/relations.ts';
import { type Content, fold, link, markup } from './markup.ts';
import type { PackagePage, Page } from './page.ts';
import { codeHtml, inlineHtml, nameLink } from './prose.ts';
import { figure } from './words.ts';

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
    relations.map((relation) => relationHtml(page, relation)),
    nearMisses.map((list) => nearMissesHtml(page, symbol.name, list)),
    symbol.incomplete &&
      markup`<p class="incomplete">Incomplete: this depends on a package that could not be found.</p>`,
  ];
}

export function relationHtml(page: PackagePage, relation: Relation): Content {
  const { kind, label, subject, qualifier, items, inView, onPage } = relation;
  const names = (start: number, end: number): Content => namesHtml(page, items.slice(start, end));
  const all = onPage < items.length && fullListLink(page, kind, subject.text);
  const heading = [label, qualifier && markup` <small>${qualifier}</small>`];
  if (inView === 0) return fold(heading, items.length, [names(0, onPage), all]);
  const rest =
    inView === onPage
      ? all
      : markup`<details><summary>${figure(items.length - inView)} more</summary>${names(inView, onPage)}${all}</details>`;
  return markup`<div class="relation ${kind}"><b>${heading}</b><div>${names(0, inView)}${rest}</div></div>`;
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
      <dt>fix</dt><dd>${inlineHtml(page, fix)} (${link(page.ruleUrl(reason), reason)})</dd>
    </dl>`;
}
