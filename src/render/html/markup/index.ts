// Prints a package's index: signatures, or bare names where the package is too large for one page.
import { codeText } from '../../../model/code.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { groupBy, sum } from '../../../support/collections.ts';
import { anchorsOf, type Entry, shortName } from '../../plan/entries.ts';
import type { Part } from '../../plan/parts.ts';
import { fragment } from '../../plan/urls.ts';
import { type Content, fold, link, markup } from './markup.ts';
import type { PackagePage } from './page.ts';
import { shortened } from './words.ts';

const NAMES_LIMIT = 1_300_000;

export function indexHtml(page: PackagePage, entries: Entry[]): Content {
  if (page.plan.parts.length > 1) return splitIndexHtml(page);
  const named = entries.filter(({ symbol }) => symbol);
  const rows = [...groupBy(named, ({ type }) => type)].map(([type, own]) => {
    const items = own
      .filter(({ symbol }) => symbol !== type)
      .map(({ symbol }) => markup`<li>${indexLink(symbol!)}</li>`);
    if (!type) return items;
    return markup`<li>${indexLink(type)}${items.length > 0 && markup`<ul>${items}</ul>`}</li>`;
  });
  const values = page.plan.sections
    .filter(({ title }) => title === 'Constants' || title === 'Variables')
    .map(({ title, anchor }) => markup`<li><a href="${fragment(anchor)}"><b>${title}</b></a></li>`);
  return markup`<ul class="index">${values}${rows}</ul>`;
}

function indexLink({ name, kind, declaration, deprecated }: ApiSymbol): Content {
  const own = shortName(name);
  let [before, after] = [`${kind} `, ''];
  const at =
    kind === 'type' ? -1 : (declaration?.findIndex((span) => typeof span !== 'string' && span[0] === 'name') ?? -1);
  if (declaration && at >= 0) {
    before = codeText(declaration.slice(0, at));
    after = codeText(declaration.slice(at + 1).filter((span) => typeof span === 'string' || span[0] !== 'comment'));
    after = shortened(after.replace(/\(\n\s*/g, '(').replace(/,\n\s*\)/g, ')'), 200);
  }
  const mark = deprecated !== undefined && markup` <small>deprecated</small>`;
  return markup`<a href="${fragment(name)}">${before}<b>${own}</b>${after}</a>${mark}`;
}

/** The first and last names of a part, as in `func Abs – type Rat`. */
export function partTitle({ entries }: Part): string {
  function titleOf({ type, symbol, inCode }: Entry, end: number): string | undefined {
    const named =
      type && !entries.some((entry) => entry.symbol === type) ? (symbol ?? type) : (type ?? symbol ?? inCode.at(end));
    return named && `${named.kind} ${named.name}`;
  }
  return [...new Set([titleOf(entries[0], 0), titleOf(entries.at(-1)!, -1)])].filter(Boolean).join(' – ');
}

/** The anchors of each part that fit on the first page: all, those at the package's level, or none. */
function anchorsToRepeat(parts: Part[]): string[][] {
  const all = parts.map(({ entries }) => entries.flatMap(anchorsOf));
  const topLevel = all.map((names) => names.filter((name) => !name.includes('.')));
  const weigh = (name: string): number => 2 * Buffer.byteLength(name) + fragment(name).length + 36;
  return [all, topLevel].find((choice) => sum(choice.flat(), weigh) <= NAMES_LIMIT) ?? parts.map(() => []);
}

/** Anchors are repeated here, so that a link to a name gets within one click of it even without scripts. */
function splitIndexHtml(page: PackagePage): Content {
  const parts = page.plan.parts.slice(1);
  const rows = anchorsToRepeat(parts).map((names, index) => {
    const { path } = parts[index];
    const links = names.map((name) => markup`<a${page.id(name)} href="${page.links.file(path, name)}">${name}</a> `);
    const title = link(page.links.file(path), `Part ${index + 2}: ${partTitle(parts[index])}`);
    return markup`<li>${title}${links.length > 0 && fold('Names', links.length, markup`<p>${links}</p>`)}</li>`;
  });
  return markup`<ul class="part-index">${rows}</ul>`;
}
