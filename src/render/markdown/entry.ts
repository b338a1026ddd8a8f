// Prints one entry of a package's plan.
import { codeText } from '../../model/code.ts';
import { splitId } from '../../model/id.ts';
import { blocksOf } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { groupBy } from '../../support/collections.ts';
import {
  type DirectMember,
  type Entry,
  headingPrefix,
  type IndirectMember,
  optionsOfRun,
  runsOf,
  shortName,
} from '../plan/entries.ts';
import type { NearMissList, Relation } from '../plan/relations.ts';
import type { Name, PackageInSite } from '../plan/site.ts';
import type { Remark, Tag } from '../plan/tags.ts';
import { anchor, codeBlock, escapeText, inlineCode, link } from './escape.ts';
import { blocksMarkdown, exampleMarkdown, heading, inlineMarkdown, type LinkTo, rationaleMarkdown } from './prose.ts';
import { type LinkToLine, usedByMarkdown } from './used-by.ts';

/** How many items of a list are printed. An interface may have thousands of implementers. */
export const MOST_LISTED = 50;

/** The file that is being printed. */
export interface PrintedFile extends PackageInSite {
  linkTo: LinkTo;
  linkToLine: LinkToLine;
}

export function entryMarkdown(page: PrintedFile, entry: Entry): string {
  const { type, symbol, group, inCode, members, indirectMembers } = entry;
  const { linkTo } = page;
  const printed: string[] = [];
  const add = (blocks: string[]): void => {
    for (const block of blocks) if (block) printed.push(block);
  };
  const title = symbol && escapeText(`${headingPrefix(symbol)} ${shortName(symbol.name)}`);
  if (title) add([heading(type && type !== symbol ? 4 : 3, symbol.name, title)]);
  add([inCode.map(({ name }) => anchor(name)).join('')]);
  const doc = symbol ? docMarkdown(page, symbol) : blocksMarkdown(blocksOf(group ?? {}), linkTo);
  if (entry.isDocFirst) add(doc);
  for (const { code, form } of entry.declarations) {
    add([form ? `On ${escapeText(form.platforms)}:` : '', codeBlock(codeText(code), 'go')]);
  }
  if (!entry.isDocFirst) add(doc);
  add(tagsMarkdown(entry.tags, linkTo));
  for (const each of [symbol, ...inCode]) if (each?.rationale) add(rationaleMarkdown(each.rationale, linkTo));
  for (const remark of entry.remarks) add(remarkMarkdown(remark));
  add([
    runsOf(members)
      .map((run) => runItem(page, run))
      .join('\n'),
  ]);
  for (const [label, own] of groupBy(indirectMembers, (member) => member.label)) {
    add([`${label}:`, own.map((member) => indirectMemberItem(page, member)).join('\n')]);
  }
  for (const relation of entry.relations) add([relationMarkdown(relation, linkTo)]);
  for (const list of entry.nearMisses) add(nearMissesMarkdown(list, linkTo));
  if (symbol?.incomplete) add(['It depends on a package that was not found, so these lists may lack entries.']);
  for (const example of entry.examples) add(exampleMarkdown(example, linkTo, symbol?.name));
  add(usedByMarkdown(entry, linkTo, page.linkToLine));
  return printed.join('\n\n');
}

export function tagsMarkdown(tags: Tag[], linkTo: LinkTo): string[] {
  if (tags.length === 0) return [];
  // The doc's own `Deprecated:` paragraph is never folded away here, so it needs no tag.
  const words = tags
    .flatMap((tag) => (tag.kind === 'badge' || tag.kind === 'deprecated' ? [] : tagText(tag)))
    .join('; ');
  const badges = tags.flatMap((tag) => {
    if (tag.kind !== 'badge') return [];
    return `- **${tag.rule}**.${tag.explanation ? ` ${inlineMarkdown(tag.explanation, linkTo)}` : ''}`;
  });
  return [words && `${words[0].toUpperCase()}${words.slice(1)}.`, badges.join('\n')].filter(Boolean);
}

function tagText(tag: Tag): string {
  switch (tag.kind) {
    case 'badge':
      return tag.rule;
    case 'deprecated':
      return 'deprecated';
    case 'pointer':
      return 'by pointer';
    case 'platforms':
      return `only on ${escapeText(tag.platforms)}`;
    case 'added':
      return escapeText(tag.text);
  }
}

function docMarkdown({ site, pkg, linkTo }: PrintedFile, symbol: ApiSymbol): string[] {
  const { borrowedDoc } = symbol;
  const own = blocksMarkdown(blocksOf(symbol), linkTo);
  if (!borrowedDoc) return own;
  const from = nameLink(site.nameOf(borrowedDoc.from, pkg), linkTo);
  return [...own, `From ${from}:`, ...blocksMarkdown(blocksOf(borrowedDoc), linkTo)];
}

function remarkMarkdown({ label, rows }: Remark): string[] {
  return [
    `${label}:`,
    rows.map(({ names, text }) => `- ${inlineCode(names.join(', '))}: ${escapeText(text)}`).join('\n'),
  ];
}

function runItem(page: PrintedFile, run: DirectMember[]): string {
  const { linkTo } = page;
  const blocks = run.flatMap(({ symbol, tags }) => [
    ...docMarkdown(page, symbol),
    ...tagsMarkdown(tags, linkTo),
    ...rationaleMarkdown(symbol.rationale, linkTo),
  ]);
  const options = optionsOfRun(run).map((list) => relationMarkdown(list, linkTo));
  const { doc, docBlocks } = run[0].symbol;
  const startsWithParagraph = docBlocks ? docBlocks[0]?.kind === 'paragraph' : Boolean(doc?.trim());
  const names = run.map(({ symbol: { name } }) => anchor(name) + inlineCode(shortName(name)));
  return listItem(names.join(', '), [...blocks, ...options], startsWithParagraph);
}

function indirectMemberItem({ linkTo }: PrintedFile, { anchor: id, member, tags }: IndirectMember): string {
  const code = inlineCode(member.declaration ? codeText(member.declaration) : member.name);
  const origin = member.origin ? splitId(member.origin) : undefined;
  const route = member.via ? `, through ${inlineCode(member.via.join('.'))}` : '';
  const label = anchor(id) + link(code, origin && linkTo(origin.path, origin.name)) + route;
  // A member has its whole doc only if it has no origin to link to.
  const doc = blocksOf(member);
  return listItem(label + inParentheses(tags.map(tagText)), blocksMarkdown(doc, linkTo), doc[0]?.kind === 'paragraph');
}

function listItem(label: string, blocks: string[], startsWithParagraph: boolean): string {
  const item = blocks.length > 0 ? label + (startsWithParagraph ? ': ' : '\n\n') + blocks.join('\n\n') : label;
  return `- ${item.replace(/\n(?!\n)/g, '\n  ')}`;
}

function relationMarkdown({ kind, label, qualifier, items, onPage }: Relation, linkTo: LinkTo): string {
  const listed = Math.min(onPage, MOST_LISTED);
  const names = items.slice(0, listed).map((item) => {
    const qualifiers = [...(item.qualifiers ?? []), ...(item.platforms ? [`${item.platforms} only`] : [])];
    return nameLink(item, linkTo) + inParentheses(qualifiers.map(escapeText));
  });
  const colon = kind === 'standard-implementers' || (kind === 'options' && qualifier) ? ':' : '';
  return `${label}${qualifier ? ` (${escapeText(qualifier)})` : ''}${colon} ${names.join(', ')}${andMore(items, listed)}.`;
}

function nearMissesMarkdown({ label, items }: NearMissList, linkTo: LinkTo): string[] {
  const lines = items.slice(0, MOST_LISTED).map(({ other, mismatches }) => {
    const fixes = mismatches.map(({ fix }) => inlineMarkdown(fix, linkTo));
    return `- ${nameLink(other, linkTo)}: ${fixes.join(' ')}`;
  });
  return [`${label}:`, lines.join('\n') + (items.length > MOST_LISTED ? `\n-${andMore(items)}` : '')];
}

export function andMore(items: unknown[], listed = MOST_LISTED): string {
  return items.length > listed ? ` and ${items.length - listed} more` : '';
}

function inParentheses(qualifiers: string[]): string {
  return qualifiers.length > 0 ? ` (${qualifiers.join('; ')})` : '';
}

function nameLink({ id, text }: Name, linkTo: LinkTo): string {
  const target = id ? splitId(id) : undefined;
  return link(escapeText(text), target && linkTo(target.path, target.name));
}
