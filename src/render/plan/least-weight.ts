// Estimates the bytes of a package's page on the low side, to tell whether a page that weight.ts would split may fit
// after all. Finding out costs a whole rendering, so the estimate counts all the markup that is sure to be there.
import type { Code, Span } from '../../model/code.ts';
import { type Id, splitId } from '../../model/id.ts';
import { type Block, blocksOf, type Documented, type Inline } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { getOrCreate, sum } from '../../support/collections.ts';
import type { Entry } from './entries.ts';
import type { PackagePlan } from './package.ts';
import { packagePage } from './paths.ts';
import type { RelatedName, Relation } from './relations.ts';
import { Links } from './urls.ts';
import { textWeight } from './weight.ts';

// The bytes of the HTML tags around each thing, as html/components/Entry.astro and html/markup/ print them.
const ENTRY = 140;
const INDEX_LINE = 32;
const CONTENTS_LINE = 25;
const ANCHOR = 6;
const EXTRAS = 26;
const FOLD = 60;
const QUALIFIER = 16;
const MEMBER = 37;
const RELATION = 90;
const LIST_ITEM = 9;
const PARAGRAPH = 7;
const NAME = 7;
const COLOUR = 23;
const LINK = 15;
/** The index shows at least this much of a long signature. */
const SIGNATURE = 200;

/** Estimates a package's entries, all on one page. It stops counting once it is past `limit`. */
export function leastWeight(plan: PackagePlan, limit = Infinity): number {
  const estimator = new Estimator(plan);
  let weight = 0;
  for (const entry of plan.entries) {
    weight += estimator.entry(entry);
    if (weight > limit) break;
  }
  return weight;
}

/** Estimates the parts of one page. A link's size depends on where that page is. */
class Estimator {
  readonly #path: string;
  readonly #links: Links;
  readonly #linkWeights = new Map<Id, number>();

  constructor({ site, pkg }: PackagePlan) {
    this.#path = pkg.path;
    this.#links = new Links(site.urls, packagePage(site.urls.folder(pkg.path)!), { module: pkg.module });
  }

  entry({ symbol, group, declarations, inCode, members, indirectMembers, examples, relations }: Entry): number {
    return (
      (symbol ? headingWeight(symbol) : 0) +
      docWeight(symbol ?? group) +
      sum(declarations, ({ code }) => this.#code(code)) +
      sum(inCode, ({ name }) => ANCHOR + name.length) +
      sum(members, ({ symbol: member }) => this.#member(member.name, member.declaration) + docWeight(member)) +
      sum(indirectMembers, ({ anchor, member }) => this.#member(anchor, member.declaration)) +
      (relations.length > 0 ? EXTRAS + sum(relations, (relation) => this.#relation(relation)) : 0) +
      sum(examples, ({ code, program = '' }) => code.length + program.length)
    );
  }

  #member(anchor: string, declaration: Code = []): number {
    return MEMBER + anchor.length + this.#code(declaration);
  }

  #relation({ items, inView, onPage }: Relation): number {
    const fold = inView > 0 && inView < onPage ? FOLD : 0;
    return RELATION + fold + sum(items.slice(0, onPage), (item) => this.#listItem(item));
  }

  #listItem({ id, text, qualifiers = [] }: RelatedName): number {
    const qualified = qualifiers.length > 0 ? QUALIFIER + qualifiers[0].length : 0;
    return LIST_ITEM + text.length + (id ? this.#link(id) : 0) + qualified;
  }

  #code(code: Code): number {
    return sum(code, (span) => (typeof span === 'string' ? span.length : textWeight(span[1]) + this.#tags(span)));
  }

  #tags(span: Exclude<Span, string>): number {
    if (span[0] === 'link') return this.#link(span[2]);
    if (span[0] === 'package') return this.#link(`${span[2]}#`);
    return span[0] === 'name' ? NAME : COLOUR;
  }

  #link(id: Id): number {
    return getOrCreate(this.#linkWeights, id, () => {
      const { path, name } = splitId(id);
      if (path === this.#path) return LINK + name.length;
      const url = this.#links.package(path, name);
      return url === undefined ? 0 : LINK + url.length;
    });
  }
}

/** A symbol's heading, and its lines in the index and the table of contents. */
function headingWeight({ name, kind, declaration }: ApiSymbol): number {
  // A name is in the heading's id, link and text, and in the index's link. A type's is also in the index's text, and in
  // the link and text of the table of contents.
  const common = ENTRY + INDEX_LINE + 4 * name.length;
  if (kind === 'type') return common + CONTENTS_LINE + 3 * name.length;
  return common + Math.min(sum(declaration, lengthInIndex), SIGNATURE);
}

function lengthInIndex(span: Span): number {
  if (typeof span === 'string') return span.length;
  return span[0] === 'comment' ? 0 : span[1].length;
}

function docWeight(documented: Documented | undefined): number {
  return documented ? sum(blocksOf(documented), blockWeight) : 0;
}

function blockWeight(block: Block): number {
  if (block.kind === 'paragraph') return paragraphWeight(block.text);
  if (block.kind === 'list') return sum(block.items, ({ paragraphs }) => LIST_ITEM + sum(paragraphs, paragraphWeight));
  return block.text.length;
}

function paragraphWeight(text: Inline[]): number {
  return PARAGRAPH + sum(text, inlineWeight);
}

function inlineWeight(part: Inline): number {
  if (typeof part === 'string') return textWeight(part);
  return part.text.length + (part.kind === 'url' ? LINK + part.url.length : 0);
}
