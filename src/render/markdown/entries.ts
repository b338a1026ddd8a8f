// A package's reference as a flat list of entries, so that a huge one can be cut between any two.
import type { Code } from '../../model/code.ts';
import type { Example, Package, ValueGroup } from '../../model/model.ts';
import { blocksOf, type Documented } from '../../model/prose.ts';
import type { ApiSymbol, Declared } from '../../model/symbol.ts';
import { groupBy, sum } from '../../support/collections.ts';
import { inheritedMembers, splitName } from '../search/members.ts';
import { anchor, escapeText, inlineCode } from './escape.ts';
import { blocksMarkdown, exampleMarkdown, heading, rationaleMarkdown } from './prose.ts';
import {
  badgesMarkdown,
  declarationMarkdown,
  docMarkdown,
  MAX_LISTED,
  type Page,
  platformsMarkdown,
  relationsMarkdown,
} from './symbol.ts';

export interface Entry {
  /** The anchors of the symbols that it documents. */
  names: string[];
  /** About how many characters it takes, told without rendering it. */
  size: number;
  render(page: Page): string[];
}

/** A generous length for an anchor or a link. */
const LINK_SIZE = 120;

export function referenceEntries(pkg: Package): Entry[] {
  const symbols = new Map(pkg.symbols?.map((symbol) => [symbol.name, symbol]));
  const examples = groupBy(pkg.examples ?? [], (example) => example.symbol ?? '');
  const groups = groupBy(pkg.valueGroups ?? [], (group) => group.under ?? '');
  const functions = groupBy(pkg.symbols?.filter(({ kind }) => kind === 'func') ?? [], (symbol) => symbol.under ?? '');
  const members = groupBy(symbols.values(), (symbol) => splitName(symbol.name)[0]);

  const examplesOf = (names: string[]): Example[] => names.flatMap((name) => examples.get(name) ?? []);
  const ofSymbol = (level: number, symbol: ApiSymbol, inside: ApiSymbol[] = []): Entry =>
    symbolEntry(level, symbol, inside, examplesOf);
  const ofGroup = (group: ValueGroup): Entry =>
    groupEntry(
      group,
      group.names.flatMap((name) => symbols.get(name) ?? []),
      examplesOf(group.names),
    );
  const ofType = (type: ApiSymbol): Entry[] => {
    const spelled = namesIn(type);
    const isInside = ({ kind, name }: ApiSymbol): boolean => kind === 'field' || spelled.has(name);
    const own = members.get(type.name) ?? [];
    return [
      ofSymbol(3, type, own.filter(isInside)),
      ...(groups.get(type.name) ?? []).map(ofGroup),
      ...(functions.get(type.name) ?? []).map((symbol) => ofSymbol(4, symbol)),
      ...own.filter((member) => !isInside(member)).map((symbol) => ofSymbol(4, symbol)),
    ];
  };
  const loose = (kind: ValueGroup['kind']): Entry[] =>
    (groups.get('') ?? []).filter((group) => group.kind === kind).map(ofGroup);

  return [
    ...section('pkg-constants', 'Constants', loose('const')),
    ...section('pkg-variables', 'Variables', loose('var')),
    ...section(
      'pkg-functions',
      'Functions',
      (functions.get('') ?? []).map((symbol) => ofSymbol(3, symbol)),
    ),
    ...section('pkg-types', 'Types', (pkg.symbols ?? []).filter(({ kind }) => kind === 'type').flatMap(ofType)),
  ];
}

function section(id: string, title: string, entries: Entry[]): Entry[] {
  if (entries.length === 0) return [];
  const [first, ...rest] = entries;
  return [{ ...first, render: (page) => [heading(2, id, title), ...first.render(page)] }, ...rest];
}

function codesOf({ declaration, forms }: Declared): Code[] {
  return forms?.map((form) => form.declaration) ?? [declaration ?? []];
}

function namesIn(declared: Declared): Set<string> {
  const names = new Set<string>();
  for (const code of codesOf(declared)) {
    for (const span of code) if (typeof span !== 'string' && span[0] === 'name') names.add(span[2]);
  }
  return names;
}

function docSize(documented: Documented | undefined): number {
  return documented?.doc?.length ?? 0;
}

function sizeOf(declared: Declared & Documented, links: number, examples: Example[]): number {
  const code = sum(codesOf(declared), (spans) =>
    sum(spans, (span) => (typeof span === 'string' ? span : span[1]).length),
  );
  return (
    docSize(declared) + code + links * LINK_SIZE + sum(examples, ({ code, output = '' }) => code.length + output.length)
  );
}

/** `inside` are the fields and interface methods, which the declaration shows. */
function symbolEntry(
  level: number,
  symbol: ApiSymbol,
  inside: ApiSymbol[],
  examplesOf: (names: string[]) => Example[],
): Entry {
  const inherited = inheritedMembers(symbol).map(({ member }) => `${symbol.name}.${member.name}`);
  const names = [symbol.name, ...inside.map(({ name }) => name), ...inherited];
  const examples = examplesOf(names);
  const lists = [symbol.implements, symbol.implementedBy, symbol.nearMisses, symbol.nearMissedBy];
  const links = names.length + sum(lists, (list) => Math.min(list?.length ?? 0, MAX_LISTED));
  return {
    names,
    size: sizeOf(symbol, links, examples) + sum([symbol.borrowedDoc, ...inside], docSize),
    render: (page) => [
      heading(level, symbol.name, escapeText(titleOf(symbol))),
      ...declarationMarkdown(symbol),
      ...docMarkdown(symbol, page),
      ...remarks(symbol, page),
      inside.map((member) => memberItem(member, page)).join('\n'),
      ...relationsMarkdown(symbol, page),
      ...examples.flatMap((example) => exampleMarkdown(example, page.linkTo)),
    ],
  };
}

function groupEntry(group: ValueGroup, symbols: ApiSymbol[], examples: Example[]): Entry {
  return {
    names: group.names,
    size: sizeOf(group, group.names.length, examples),
    render: (page) => [
      group.names.map(anchor).join(''),
      ...declarationMarkdown(group),
      ...blocksMarkdown(blocksOf(group), page.linkTo),
      ...symbols.flatMap((symbol) => remarks(symbol, page)),
      ...examples.flatMap((example) => exampleMarkdown(example, page.linkTo)),
    ],
  };
}

function memberItem(member: ApiSymbol, page: Page): string {
  const label = anchor(member.name) + inlineCode(splitName(member.name)[1]);
  const blocks = [...docMarkdown(member, page), ...platformsMarkdown(member.platforms), ...remarks(member, page)];
  const separator = startsWithParagraph(member) ? ': ' : '\n\n';
  const item = blocks.length > 0 ? label + separator + blocks.join('\n\n') : label;
  return `- ${item.replace(/\n(?!\n)/g, '\n  ')}`;
}

function startsWithParagraph({ doc, docBlocks }: Documented): boolean {
  return docBlocks ? docBlocks[0]?.kind === 'paragraph' : Boolean(doc?.trim());
}

function remarks(symbol: ApiSymbol, page: Page): string[] {
  return [...badgesMarkdown(symbol, page), ...rationaleMarkdown(symbol.rationale, page.linkTo)];
}

function titleOf({ kind, name, pointerReceiver }: ApiSymbol): string {
  const [owner, word] = splitName(name);
  return kind === 'method' ? `func (${pointerReceiver ? '*' : ''}${owner}) ${word}` : `${kind} ${name}`;
}
