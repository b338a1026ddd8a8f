// Prints a package's index: its signatures and, if it is split, the names in each part.
import { codeText } from '../../../model/code.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { groupBy, sum } from '../../../support/collections.ts';
import { escapeHtml } from '../../../support/escape-html.ts';
import { anchorsOf, type Entry, shortName } from '../../plan/entries.ts';
import { LARGEST_PAGE, type Part } from '../../plan/parts.ts';
import { fragment } from '../../plan/urls.ts';
import { overviewWeight } from '../../plan/weight.ts';
import { type Content, fold, link, markup } from './markup.ts';
import type { PackagePage } from './page.ts';
import { shortened } from './words.ts';

/** The estimated bytes that the index of a split package may take. */
const INDEX_LIMIT = 1_300_000;
const LONGEST_SIGNATURE = 200;

export function indexHtml(page: PackagePage, entries: Entry[]): Content {
  if (page.plan.parts.length === 1) return signaturesHtml(page, entries);
  const parts = page.plan.parts.slice(1);
  const limit = Math.min(INDEX_LIMIT, LARGEST_PAGE - overviewWeight(page.plan));
  const anchors = anchorsToRepeat(parts, limit);
  const room = limit - sum(anchors.flat(), anchorWeight);
  // Where not every signature fits, methods are left out, and then all.
  const shown = [entries, entries.filter(({ symbol }) => symbol?.kind !== 'method')].find(
    (choice) => sum(choice, signatureWeight) <= room,
  );
  return [partsHtml(page, parts, anchors), shown && signaturesHtml(page, shown)];
}

function signaturesHtml(page: PackagePage, entries: Entry[]): Content {
  const { plan, links } = page;
  const item = (symbol: ApiSymbol): Content => indexLink(symbol, links.package(plan.pkg.path, symbol.name));
  const named = entries.filter(({ symbol }) => symbol);
  const rows = [...groupBy(named, ({ type }) => type)].map(([type, own]) => {
    const items = own.filter(({ symbol }) => symbol !== type).map(({ symbol }) => markup`<li>${item(symbol!)}</li>`);
    if (!type) return items;
    return markup`<li>${item(type)}${items.length > 0 && markup`<ul>${items}</ul>`}</li>`;
  });
  const values = ['Constants', 'Variables'].map((title) => {
    const [part] = plan.parts.flatMap(({ path, sections }) =>
      sections.filter((section) => section.title === title).map(({ anchor }) => links.file(path, anchor)),
    );
    return part && markup`<li><a href="${part}"><b>${title}</b></a></li>`;
  });
  return markup`<ul class="index">${values}${rows}</ul>`;
}

function signatureWeight({ symbol }: Entry): number {
  if (!symbol) return 0;
  const signature = symbol.kind === 'type' ? '' : codeText(symbol.declaration ?? []).slice(0, 2 * LONGEST_SIGNATURE);
  return anchorWeight(symbol.name) + 40 + Buffer.byteLength(escapeHtml(signature));
}

function indexLink({ name, kind, declaration, deprecated }: ApiSymbol, url: string | undefined): Content {
  const own = shortName(name);
  let [before, after] = [`${kind} `, ''];
  const at =
    kind === 'type' ? -1 : (declaration?.findIndex((span) => typeof span !== 'string' && span[0] === 'name') ?? -1);
  if (declaration && at >= 0) {
    before = codeText(declaration.slice(0, at));
    after = codeText(declaration.slice(at + 1).filter((span) => typeof span === 'string' || span[0] !== 'comment'));
    after = shortened(after.replace(/\(\n\s*/g, '(').replace(/,\n\s*\)/g, ')'), LONGEST_SIGNATURE);
  }
  const mark = deprecated !== undefined && markup` <small>deprecated</small>`;
  return markup`<a href="${url}">${before}<b>${own}</b>${after}</a>${mark}`;
}

/** The first and last names of a part, as in `func Abs to type Rat`. */
export function partTitle({ entries }: Part): string {
  function titleOf({ type, symbol, inCode }: Entry, end: number): string | undefined {
    const named =
      type && !entries.some((entry) => entry.symbol === type) ? (symbol ?? type) : (type ?? symbol ?? inCode.at(end));
    return named && `${named.kind} ${named.name}`;
  }
  return [...new Set([titleOf(entries[0], 0), titleOf(entries.at(-1)!, -1)])].filter(Boolean).join(' to ');
}

function anchorWeight(name: string): number {
  return 2 * Buffer.byteLength(name) + fragment(name).length + 36;
}

/** The anchors of each part that fit on the first page: all, those at the package's level, or none. */
function anchorsToRepeat(parts: Part[], limit: number): string[][] {
  const all = parts.map(({ entries }) => entries.flatMap(anchorsOf));
  const topLevel = all.map((names) => names.filter((name) => !name.includes('.')));
  return [all, topLevel].find((choice) => sum(choice.flat(), anchorWeight) <= limit) ?? parts.map(() => []);
}

/** Anchors are repeated here, so that a link to a name gets within one click of it even without scripts. */
function partsHtml(page: PackagePage, parts: Part[], anchors: string[][]): Content {
  const rows = anchors.map((names, index) => {
    const { path } = parts[index];
    const links = names.map((name) => markup`<a${page.id(name)} href="${page.links.file(path, name)}">${name}</a> `);
    const title = link(page.links.file(path), `Part ${index + 2}: ${partTitle(parts[index])}`);
    return markup`<li>${title}${links.length > 0 && fold('Names', links.length, markup`<p>${links}</p>`)}</li>`;
  });
  return markup`<ul class="part-index">${rows}</ul>`;
}
