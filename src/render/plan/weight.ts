// Estimates the bytes of HTML that things take, on the high side, so that a package can be split before it is rendered.
import type { Code, Span } from '../../model/code.ts';
import type { Example, PackageSummary, Rationale } from '../../model/model.ts';
import type { Block, Documented, Inline, MarkdownFile } from '../../model/prose.ts';
import type { SourceLine } from '../../model/references.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { sum } from '../../support/collections.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { DirectMember, Entry, IndirectMember } from './entries.ts';
import type { PackagePlan } from './package.ts';
import { MOST_NEAR_MISSES, type Relation } from './relations.ts';

/** A list of packages cuts a longer synopsis short. */
export const LONGEST_SYNOPSIS = 300;

const LINK = 70;
const GROWS = /[&<>"\x80-\uffff]/;
const BADGE = 600;
/** How much colouring can add to code. */
const COLOURED = 8;

export function textWeight(text: string): number {
  return GROWS.test(text) ? Buffer.byteLength(escapeHtml(text)) : text.length;
}

export function spanWeight(span: Span): number {
  if (typeof span === 'string') return textWeight(span);
  if (span[0] === 'name') return 2 * span[1].length + 15;
  return textWeight(span[1]) + (span.length === 3 ? span[2].length + 35 : 25);
}

export function codeWeight(code: Code | undefined): number {
  return sum(code, spanWeight);
}

function inlineWeight(text: Inline[]): number {
  return sum(text, (part) => (typeof part === 'string' ? textWeight(part) : 2 * part.text.length + LINK));
}

function blockWeight(block: Block): number {
  if (block.kind === 'paragraph') return inlineWeight(block.text) + 10;
  if (block.kind === 'list') return sum(block.items, ({ paragraphs }) => sum(paragraphs, inlineWeight) + 30);
  return block.text.length * COLOURED + 50;
}

function docWeight({ doc = '', docBlocks }: Documented): number {
  return docBlocks ? sum(docBlocks, blockWeight) : textWeight(doc) * 1.1;
}

export function markdownWeight(markdown: MarkdownFile | undefined): number {
  const inlined = markdown?.images?.filter(({ mediaType }) => mediaType.includes('svg'));
  return (markdown?.text.length ?? 0) * 3 + sum(inlined, ({ base64 }) => base64.length);
}

export function packageRowWeight({ path, synopsis }: PackageSummary): number {
  return 150 + 3 * path.length + 2 * Math.min(synopsis.length, LONGEST_SYNOPSIS);
}

export function rationaleWeight({ body, markdown }: Rationale): number {
  return 300 + sum(body, blockWeight) + markdownWeight(markdown);
}

export function exampleWeight(example: Example): number {
  const { code, links, program = '', output = '' } = example;
  const coloured = (code.length + program.length) * COLOURED;
  return 700 + coloured + 2 * sum(links, ([, , id]) => id.length + LINK) + textWeight(output) + docWeight(example);
}

function annotationWeight(symbol: ApiSymbol): number {
  const badges = (symbol.badges?.length ?? 0) + Number(symbol.visibility !== 'exported');
  const explained = sum(symbol.explanations, ({ text }) => inlineWeight(text));
  return badges * BADGE + explained + sum(symbol.rationale, rationaleWeight);
}

function listsWeight(relations: Relation[]): number {
  return sum(relations, ({ items, onPage }) => 300 + sum(items.slice(0, onPage), ({ id = '' }) => 2 * id.length + 40));
}

function relationWeight({ relations, nearMisses }: Entry): number {
  const misses = nearMisses.flatMap(({ items }) => items.slice(0, MOST_NEAR_MISSES));
  return listsWeight(relations) + sum(misses, ({ mismatches }) => 200 + mismatches.length * 2000);
}

function proseWeight(symbol: ApiSymbol): number {
  return docWeight(symbol.borrowedDoc ?? symbol) + annotationWeight(symbol) + 2 * (symbol.deprecated?.length ?? 0);
}

export function memberWeight({ symbol: member, options }: DirectMember): number {
  return 170 + 3 * member.name.length + codeWeight(member.declaration) + proseWeight(member) + listsWeight(options);
}

export function indirectMemberWeight({ anchor, member }: IndirectMember): number {
  const origin = 3 * (member.origin?.length ?? 0) + sum(member.via, (name) => name.length + 1);
  return (
    200 +
    anchor.length +
    origin +
    codeWeight(member.declaration) +
    docWeight(member) +
    textWeight(member.synopsis ?? '')
  );
}

function lineWeight({ path, file }: SourceLine): number {
  return 2 * LINK + path.length + 2 * file.length;
}

function usedByWeight({ usedBy, callSites }: Entry): number {
  if (!usedBy) return 0;
  const lists = sum(usedBy.lists, ({ name = '', users }) => {
    return 60 + name.length + sum(users, ({ path, lines }) => LINK + 2 * path.length + sum(lines, lineWeight));
  });
  return 300 + lists + sum(callSites, (call) => 2 * lineWeight(call) + call.code.length * COLOURED);
}

export function entryWeight(entry: Entry): number {
  const { symbol, group, declarations, inCode, members, indirectMembers, examples } = entry;
  const code = sum(declarations, (declaration) => 200 + codeWeight(declaration.code));
  // The heading and source link, and the lines in the index and the table of contents.
  const own = symbol ? 400 + 7 * symbol.name.length + proseWeight(symbol) + relationWeight(entry) : 0;
  const values = (group ? 300 + docWeight(group) : 0) + sum(inCode, inCodeWeight);
  const lists = sum(members, memberWeight) + sum(indirectMembers, indirectMemberWeight);
  return own + code + values + lists + sum(examples, exampleWeight) + usedByWeight(entry);
}

/** Everything on a package's page but its entries. */
export function overviewWeight({ pkg, sections }: PackagePlan): number {
  const lists = 150_000 + 250 * (pkg.files?.length ?? 0);
  const notes = sum(pkg.rationale, rationaleWeight) + sum(pkg.notes, rationaleWeight);
  const examples = sum(sections, (section) => (section.kind === 'overview' ? sum(section.examples, exampleWeight) : 0));
  return lists + notes + docWeight(pkg) + markdownWeight(pkg.readme) + examples;
}

function inCodeWeight(symbol: ApiSymbol): number {
  const isTagged = symbol.badges ?? symbol.deprecated ?? symbol.platforms;
  return isTagged ? 2 * symbol.name.length + 40 + (symbol.deprecated?.length ?? 0) : 0;
}
