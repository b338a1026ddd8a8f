// Spreads a package's plan over files. No HTML page may be over 2 MB, so a large package is split into parts, a large
// entry is cut into several, and a long list gets pages of its own.
import type { Code, Span } from '../../model/code.ts';
import { makeId } from '../../model/id.ts';
import { cutByWeight, getOrCreate, groupBy, sum } from '../../support/collections.ts';
import { anchorsOf, createDeclaration, createEntry, type Declaration, type Entry } from './entries.ts';
import { homeParts } from './home.ts';
import { importLists, type PackagePlan, type Section, symbolSections } from './package.ts';
import { continuation, packageFile, packagePage, safeName, uniqueNames } from './paths.ts';
import { LONGEST_LIST, MOST_NEAR_MISSES, type RelatedName, type Relation } from './relations.ts';
import type { Name, SiteContext, SiteModule } from './site.ts';
import { PackageSources } from './sources.ts';
import { exampleAnchor } from './urls.ts';
import {
  codeWeight,
  entryWeight,
  exampleWeight,
  indirectMemberWeight,
  memberWeight,
  markdownWeight,
  overviewWeight,
  packageRowWeight,
  spanWeight,
} from './weight.ts';

/** One file of a package's page. */
export interface Part {
  path: string;
  sections: Section[];
  /** The entries of those sections. The first part has all of the package's, or none. */
  entries: Entry[];
}

/** A package's plan, spread over HTML pages. */
export interface PagedPlan extends PackagePlan {
  module: SiteModule;
  folder: string;
  sources: PackageSources;
  parts: Part[];
  /** The page of each symbol and example. */
  anchors: Map<string, string>;
  /** By `listKey`. */
  longLists: Map<string, LongList>;
}

/** A list that has a page of its own: one of `subject`'s relations or, without that, a list of packages. */
export interface LongList {
  path: string;
  title: string;
  subject?: Name;
  /** The id of a package is its path and `#`. */
  items: RelatedName[];
}

/** The file name of each further part of a split package, with its anchors. The first page's script reads it. */
export type PartTable = [fileName: string, anchors: string[]][];

/** The most bytes that an HTML page may have. */
export const LARGEST_PAGE = 2_000_000;
const SINGLE_PAGE_LIMIT = 1_800_000;
const PART_LIMIT = 1_200_000;
const ENTRY_LIMIT = 400_000;
const LONGEST_SPAN = 50_000;

/** Makes a package's parts. Given `runs`, the first part has no entries and each run gets one; else there is one part. */
export function spreadOverParts(
  plan: PackagePlan,
  runs: Entry[][] | undefined,
  pathOf: (index: number) => string,
): Part[] {
  if (!runs) return [{ path: pathOf(0), sections: plan.sections, entries: plan.entries }];
  return [
    { path: pathOf(0), sections: plan.sections.filter(({ kind }) => kind !== 'symbols'), entries: [] },
    ...runs.map((entries, index) => ({ path: pathOf(index + 1), sections: symbolSections(entries), entries })),
  ];
}

/** Maps each symbol's and example's anchor to the path of the first part that has it. */
export function locateAnchors(parts: Part[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const { path, sections, entries } of parts) {
    const add = (anchor: string): unknown => paths.has(anchor) || paths.set(anchor, path);
    for (const section of sections) if (section.kind === 'overview') section.examples.map(exampleAnchor).forEach(add);
    for (const entry of entries) {
      anchorsOf(entry).forEach(add);
      for (const example of entry.examples) add(exampleAnchor(example));
    }
  }
  return paths;
}

/** Spreads a plan over pages by an estimate that errs on the high side, or else keeps it on one. */
export function paginate(plan: PackagePlan, maySplit = true): PagedPlan {
  const { site, pkg } = plan;
  const folder = site.urls.folder(pkg.path)!;
  const runs = maySplit ? splitEntries(plan) : undefined;
  const parts = spreadOverParts(plan, runs, (index) => continuation(packagePage(folder), index));
  return {
    ...plan,
    module: site.moduleOf(pkg),
    folder,
    sources: new PackageSources(site, pkg, folder),
    parts,
    anchors: locateAnchors(parts),
    longLists: longListsOf(plan, folder),
  };
}

export function partTable({ parts, anchors }: PagedPlan): PartTable {
  const table = new Map(parts.slice(1).map(({ path }): [string, string[]] => [path, []]));
  for (const [anchor, path] of anchors) {
    const owner = anchor.split('.')[0];
    // A member is left out where its type's name leads to the same page.
    if (owner === anchor || anchors.get(owner) !== path) table.get(path)?.push(anchor);
  }
  for (const { path, sections } of parts) table.get(path)?.push(...sections.map(({ anchor }) => anchor));
  return [...table].map(([path, own]) => [path.slice(path.lastIndexOf('/') + 1), own]);
}

export function listKey(kind: string, symbol?: string): string {
  return symbol ? `${symbol}-${kind}` : kind;
}

function longListsOf({ pkg, entries }: PackagePlan, folder: string): Map<string, LongList> {
  const lists = new Map<string, Omit<LongList, 'path'>>();
  const add = (kind: string, label: string, items: RelatedName[], subject?: Name): void => {
    lists.set(listKey(kind, subject?.text), { title: subject ? `${subject.text}: ${label}` : label, subject, items });
  };
  for (const { symbol, relations, members, nearMisses } of entries) {
    for (const list of [...relations, ...members.flatMap(({ options }) => options)]) {
      if (list.hasPage) add(list.kind, list.label, itemsOnOwnPage(list), list.subject);
    }
    for (const { kind, label, items } of nearMisses) {
      if (items.length <= MOST_NEAR_MISSES) continue;
      const others = items.map(({ other }) => other);
      add(kind, label, others, { id: makeId(pkg.path, symbol!.name), text: symbol!.name });
    }
  }
  for (const { key, label, paths } of importLists(pkg)) {
    const items = paths.map((path) => ({ id: `${path}#`, text: path }));
    if (items.length > LONGEST_LIST) add(key, label, items);
  }
  const names = uniqueNames(lists.keys(), safeName);
  const pathOf = (key: string): string => packageFile('lists', folder, `${names.get(key)}.html`);
  return new Map([...lists].map(([key, list]) => [key, { ...list, path: pathOf(key) }]));
}

/** A list's page has no heading for the qualifier that its items share, so each repeats it. That of options is the subject. */
function itemsOnOwnPage({ kind, qualifier, items }: Relation): RelatedName[] {
  if (!qualifier || kind === 'options') return items;
  return items.map((item) => ({ ...item, qualifiers: [qualifier, ...(item.qualifiers ?? [])] }));
}

/** The entries of each further part, or nothing if they all fit on the package's first page. */
function splitEntries(plan: PackagePlan): Entry[][] | undefined {
  const { site, pkg, entries } = plan;
  const top = overviewWeight(plan) + (site.urls.folder(pkg.path) === '' ? homeWeight(site) : 0);
  const weights = new Map<Entry, number>();
  const weightOf = (entry: Entry): number => getOrCreate(weights, entry, () => entryWeight(entry));
  const weigh = (unit: Entry[]): number => sum(unit, weightOf);
  if (entries.length === 0 || top + weigh(entries) <= SINGLE_PAGE_LIMIT) return undefined;
  const fitting = entries.flatMap((entry) => (weightOf(entry) <= PART_LIMIT ? entry : cutEntry(plan, entry)));
  // A type stays together with its methods, unless they would take much of a part.
  const units = [...groupBy(fitting, (entry) => entry.type ?? entry).values()].flatMap((unit) =>
    weigh(unit) <= ENTRY_LIMIT ? [unit] : unit.map((entry) => [entry]),
  );
  return cutByWeight(units, weigh, PART_LIMIT).map((part) => part.flat());
}

/** Estimates the home page's content, which the page of a package at the site's root has too. */
function homeWeight(site: SiteContext): number {
  const { readme, license, otherLicenses = [] } = site.mainModule ?? {};
  const [{ rows }] = homeParts(site, site.mainModule);
  return (
    sum(rows, ({ pkg }) => packageRowWeight(pkg)) +
    sum([...site.modules.keys()], (path) => 1000 + 5 * path.length) +
    sum(otherLicenses.concat(license ?? []), ({ text }) => 200 + spanWeight(text)) +
    markdownWeight(readme)
  );
}

function cutEntry(plan: PackagePlan, entry: Entry): Entry[] {
  const { heading, type, symbol, group } = entry;
  const next = (content: Partial<Entry>): Entry => createEntry(plan, { heading, type, declarations: [], ...content });
  const runs = <Item>(items: Item[], weigh: (item: Item) => number): Item[][] =>
    items.length === 0 ? [] : cutByWeight(items, weigh, ENTRY_LIMIT);

  const unplaced = new Map(entry.inCode.map((declared) => [declared.name, declared]));
  const [first = { declarations: [], inCode: [] }, ...rest] = entry.declarations
    .flatMap(cutDeclaration)
    .map((piece) => {
      const inCode = declaredNames(piece.code).flatMap((name) => unplaced.get(name) ?? []);
      for (const { name } of inCode) unplaced.delete(name);
      return { declarations: [piece], inCode };
    });
  return [
    next({ ...first, symbol, group, inCode: [...first.inCode, ...unplaced.values()] }),
    ...rest.map(next),
    ...runs(entry.members, memberWeight).map((members) => next({ members })),
    ...runs(entry.examples, exampleWeight).map((examples) => next({ examples })),
    ...runs(entry.indirectMembers, indirectMemberWeight).map((indirectMembers) => next({ indirectMembers })),
  ];
}

function declaredNames(code: Code): string[] {
  return code.flatMap((span) => (typeof span !== 'string' && span[0] === 'name' ? [span[2]] : []));
}

function cutDeclaration({ code, form }: Declaration): Declaration[] {
  const lines = linesOf(code.map(shortenedSpan)).flatMap((line) => cutByWeight(line, spanWeight, ENTRY_LIMIT));
  return cutByWeight(lines, codeWeight, ENTRY_LIMIT).map((run) => createDeclaration(run.flat(), form));
}

function shortenedSpan(span: Span): Span {
  const text = typeof span === 'string' ? span : span[1];
  if (text.length <= LONGEST_SPAN) return span;
  const start = `${text.slice(0, LONGEST_SPAN)} …`;
  return typeof span === 'string' ? start : (span.with(1, start) as Span);
}

function linesOf(code: Code): Code[] {
  const lines: Code[] = [[]];
  for (const span of code) {
    const end = typeof span === 'string' ? span.lastIndexOf('\n') + 1 : 0;
    lines.at(-1)!.push(end ? (span.slice(0, end) as string) : span);
    if (end) lines.push([span.slice(end) as string]);
  }
  return lines;
}
