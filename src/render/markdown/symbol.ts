import { codeText } from '../../model/code.ts';
import { type Id, splitId } from '../../model/id.ts';
import { blocksOf } from '../../model/prose.ts';
import type { ApiSymbol, Declared, Implementation, NearMiss } from '../../model/symbol.ts';
import { type InheritedMember, inheritedMembers } from '../search/members.ts';
import { anchor, codeBlock, escapeText, inlineCode, link } from './escape.ts';
import { blocksMarkdown, inlineMarkdown, type LinkTo } from './prose.ts';

/** An interface may have thousands of implementers; the model has them all. */
export const MAX_LISTED = 50;

export interface Page {
  packagePath: string;
  linkTo: LinkTo;
}

export function platformsMarkdown(platforms: string[] | undefined): string[] {
  return platforms ? [`Only on ${escapeText(platforms.join(', '))}.`] : [];
}

export function declarationMarkdown({ declaration, forms, platforms }: Declared): string[] {
  if (forms) {
    return forms.flatMap((form) => [
      `On ${escapeText(form.platforms.join(', '))}:`,
      codeBlock(codeText(form.declaration), 'go'),
    ]);
  }
  return [...(declaration ? [codeBlock(codeText(declaration), 'go')] : []), ...platformsMarkdown(platforms)];
}

export function docMarkdown(symbol: ApiSymbol, page: Page): string[] {
  const { borrowedDoc } = symbol;
  if (!borrowedDoc) return blocksMarkdown(blocksOf(symbol), page.linkTo);
  return [`From ${idLink(borrowedDoc.from, page)}:`, ...blocksMarkdown(blocksOf(borrowedDoc), page.linkTo)];
}

/** The symbol's badges, each with the reason for it. */
export function badgesMarkdown({ name, visibility, badges = [], explanations = [] }: ApiSymbol, page: Page): string[] {
  if (visibility === 'exported' && badges.length === 0) return [];
  const items = (visibility === 'exported' ? badges : [visibility, ...badges]).map((badge) => {
    const reasons = explanations.filter(({ rule }) => rule === badge);
    const text = reasons.map((reason) => ` ${inlineMarkdown(reason.text, page.linkTo)}`).join('');
    return `- ${inlineCode(name)}: **${escapeText(badge)}**.${text}`;
  });
  return [items.join('\n')];
}

/** What a type gets from others, and how it stands to interfaces. */
export function relationsMarkdown(symbol: ApiSymbol, page: Page): string[] {
  if (symbol.kind !== 'type' && !symbol.incomplete) return [];
  const inherited = inheritedMembers(symbol).map((member) => inheritedItem(symbol.name, member, page));
  const misses = [...(symbol.nearMisses ?? []), ...(symbol.nearMissedBy ?? [])].slice(0, MAX_LISTED);
  return [
    ...titledList(symbol.alias ? 'Members of the target:' : 'Promoted members:', inherited),
    ...implementations(
      'Implements',
      symbol.implements,
      page,
      (text, pointer) => text + (pointer ? ' (by pointer)' : ''),
    ),
    ...implementations('Implemented by', symbol.implementedBy, page, (text, pointer) => (pointer ? '\\*' : '') + text),
    ...titledList(
      'Near misses:',
      misses.map((miss) => nearMissItem(miss, page)),
    ),
    ...(symbol.incomplete ? ['It depends on a package that was not found, so these lists may lack entries.'] : []),
  ];
}

function titledList(title: string, items: string[]): string[] {
  return items.length > 0 ? [title, items.join('\n')] : [];
}

function inheritedItem(owner: string, { member }: InheritedMember, page: Page): string {
  const code = inlineCode(member.declaration ? codeText(member.declaration) : member.name);
  const origin = member.origin && splitId(member.origin);
  const url = origin ? page.linkTo(origin.path, origin.name) : undefined;
  const route = member.via ? `, through ${inlineCode(member.via.join('.'))}` : '';
  return `- ${anchor(`${owner}.${member.name}`)}${link(code, url)}${route}`;
}

function implementations(
  title: string,
  list: Implementation[] = [],
  page: Page,
  markPointer: (text: string, pointer: boolean) => string,
): string[] {
  const shown = list.slice(0, MAX_LISTED).map(({ id, pointer }) => markPointer(idLink(id, page), !!pointer));
  const more = list.length > MAX_LISTED ? ` and ${list.length - MAX_LISTED} more` : '';
  return shown.length > 0 ? [`${title} ${shown.join(', ')}${more}.`] : [];
}

function nearMissItem({ id, mismatches }: NearMiss, page: Page): string {
  const fixes = mismatches.map(({ fix }) => inlineMarkdown(fix, page.linkTo));
  return `- ${idLink(id, page)}: ${fixes.join(' ')}`;
}

function idLink(id: Id, page: Page): string {
  const { path, name } = splitId(id);
  const isLocal = path === page.packagePath || path === 'builtin';
  return link(escapeText(isLocal ? name : `${path}.${name}`), page.linkTo(path, name));
}
