import type { ApiSymbol, Implementation, Mismatch, NearMiss } from '../../../model/symbol.ts';
import { listKey } from '../../plan/lists.ts';
import type { PackagePage } from '../../plan/package.ts';
import { rulePage } from '../../plan/paths.ts';
import { LONGEST_LIST, MOST_NEAR_MISSES, type Relation, relationsOf } from '../../plan/relations.ts';
import type { Page } from '../page.ts';
import { codeHtml } from './code.ts';
import { type Content, link, markup } from './markup.ts';
import { platformsText, symbolLink } from './names.ts';
import { inlineHtml } from './prose.ts';
import { figure } from './words.ts';

/** The lists whose near end is always in view, and how long that end is. */
const IN_VIEW: Partial<Record<Relation['key'], number>> = { implements: 6, 'implemented-by': 6, satisfies: 3 };

const TOO_FEW_TO_FOLD = 3;

export function fold(label: Content, count: number, body: Content, isOpen = false): Content {
  return markup`
    <details class="fold"${isOpen && markup` open`}>
      <summary>${label} <small>${figure(count)}</small></summary>
      ${body}
    </details>`;
}

export function implementationLink(page: Page, item: Implementation, relation?: Relation['key']): Content {
  const { id, pointer, typeArguments, platforms } = item;
  const instance = typeArguments ? `[${typeArguments.join(', ')}]` : '';
  // The star belongs to the type and the arguments to the interface, so only one of them fits on the link.
  const isInterface = relation === 'implements';
  const name = isInterface ? symbolLink(page, id, '', instance) : symbolLink(page, id, pointer ? '*' : '');
  const notes = [
    isInterface && pointer && 'by pointer',
    !isInterface && instance && `for ${instance}`,
    platforms && platformsText(page, platforms),
  ].filter(Boolean);
  return notes.length === 0 ? name : markup`${name} <small>${notes.join('; ')}</small>`;
}

export function fullListLink(page: PackagePage, key: string): Content {
  const list = page.plan.longLists.get(key);
  return list && markup`<p class="all">${link(page.links.file(list.path), `See all ${figure(list.items.length)}`)}</p>`;
}

/** Implements, implemented by and the like. */
export function relationsHtml(page: PackagePage, symbol: ApiSymbol): Content[] {
  const rows = relationsOf(symbol).map((relation) => relationHtml(page, symbol, relation));
  if (symbol.nearMisses) rows.push(nearMissesHtml(page, symbol, 'near-misses', symbol.nearMisses));
  if (symbol.nearMissedBy) rows.push(nearMissesHtml(page, symbol, 'near-missed-by', symbol.nearMissedBy));
  if (symbol.incomplete) {
    rows.push(markup`<p class="incomplete">Incomplete: this depends on a package that could not be found.</p>`);
  }
  return rows;
}

function relationHtml(page: PackagePage, symbol: ApiSymbol, { key, label, items }: Relation): Content {
  // Where the type needs a pointer for every interface, the label says so once.
  const isAllByPointer = key === 'implements' && items.every(({ pointer }) => pointer);
  const names = (start: number, end: number): Content => {
    const shown = items.slice(start, end).map((item) => (isAllByPointer ? { ...item, pointer: undefined } : item));
    return markup`<ul class="names">${shown.map((item) => markup`<li>${implementationLink(page, item, key)}</li>`)}</ul>`;
  };
  const all = items.length > LONGEST_LIST && fullListLink(page, listKey(key, symbol.name));
  const near = IN_VIEW[key] ?? (items.length <= TOO_FEW_TO_FOLD ? items.length : undefined);
  if (near === undefined) return fold(label, items.length, [names(0, LONGEST_LIST), all]);
  const shown = items.length <= near + 1 ? items.length : near;
  const far =
    shown < items.length &&
    markup`<details><summary>${figure(items.length - shown)} more</summary>${names(shown, LONGEST_LIST)}${all}</details>`;
  const heading = isAllByPointer ? markup`${label} <small>by pointer</small>` : label;
  return markup`<div class="relation ${key}"><b>${heading}</b><div>${names(0, shown)}${far}</div></div>`;
}

function nearMissesHtml(page: PackagePage, symbol: ApiSymbol, kind: string, misses: NearMiss[]): Content {
  const items = misses.slice(0, MOST_NEAR_MISSES).map(({ id, mismatches }) => {
    const sides = [symbol.name, symbolLink(page, id)];
    const [type, wanted] = kind === 'near-misses' ? sides : sides.toReversed();
    return markup`
      <div class="near-miss">
        <p><code>${type}</code> does not implement <code>${wanted}</code></p>
        ${mismatches.map((mismatch) => mismatchHtml(page, mismatch))}
      </div>`;
  });
  return fold('Near misses', misses.length, [items, fullListLink(page, listKey(kind, symbol.name))]);
}

function mismatchHtml(page: Page, { reason, have, want, fix }: Mismatch): Content {
  return markup`
    <dl>
      ${have && markup`<dt>have</dt><dd><code>${codeHtml(page, have)}</code></dd>`}
      <dt>want</dt><dd><code>${codeHtml(page, want)}</code></dd>
      <dt>fix</dt><dd>${inlineHtml(page, fix)} (${link(page.links.file(rulePage(reason)), reason)})</dd>
    </dl>`;
}
