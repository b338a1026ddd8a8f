// What stands around any symbol: its badges, its doc, its authors' reasons.
import { type Documented, inlineText } from '../../../model/prose.ts';
import type { RuleId } from '../../../model/rules.ts';
import type { ApiSymbol, Position } from '../../../model/symbol.ts';
import type { PackagePage } from '../../plan/package.ts';
import { addedTag, badge, DEPRECATED_TAG, platformTag } from './badges.ts';
import { type Content, markup, separated } from './markup.ts';
import { symbolLink } from './names.ts';
import { docHtml, inlineHtml } from './prose.ts';
import { rationaleHtml } from './rationale.ts';
import { shortened } from './words.ts';

const LONGEST_REASON = 160;

/** The rules that a symbol has a badge for. Being exported is ordinary, so it has none. */
export function rulesOf({ visibility, badges = [] }: ApiSymbol): RuleId[] {
  return visibility === 'exported' ? badges : [visibility, ...badges];
}

export function explanationOf(page: PackagePage, symbol: ApiSymbol, rule: RuleId): Content {
  const texts = symbol.explanations?.filter((explanation) => explanation.rule === rule) ?? [];
  const sentences = texts.map(({ text }) => inlineHtml(page, text));
  return texts.length === 0 ? undefined : separated(sentences, ' ');
}

export function tagsHtml(page: PackagePage, symbol: ApiSymbol): Content {
  return [
    symbol.deprecated !== undefined && DEPRECATED_TAG,
    rulesOf(symbol).map((rule) => badge(page, rule, explanationOf(page, symbol, rule))),
    platformTag(page, symbol.platforms),
    addedTag(page.addedIn(symbol)),
  ];
}

export function sourceLink(page: PackagePage, { file, line }: Position): Content {
  const url = page.plan.sources.url(page, file, line);
  return url && markup`<a class="source" href="${url}">source</a>`;
}

export function rationaleOf(page: PackagePage, { rationale }: Pick<ApiSymbol, 'rationale'>, level: number): Content {
  const { module, folder } = page.plan;
  return rationale?.map((note) => rationaleHtml(page, note, { module, folder }, level));
}

export function symbolProse(page: PackagePage, symbol: ApiSymbol, headingLevel: number): Content {
  const { borrowedDoc } = symbol;
  const borrowed =
    borrowedDoc &&
    markup`
      <div class="borrowed">
        <p class="label">Doc borrowed from ${symbolLink(page, borrowedDoc.from)}</p>
        ${docHtml(page, borrowedDoc, headingLevel)}
      </div>`;
  return [docHtml(page, symbol, headingLevel), borrowed, rationaleOf(page, symbol, headingLevel)];
}

export function foldedIfDeprecated(documented: Documented, body: Content): Content {
  if (documented.deprecated === undefined) return body;
  const reason = shortened(deprecationText(documented), LONGEST_REASON);
  return markup`<details class="deprecated"><summary>Deprecated<span>: ${reason}</span></summary>${body}</details>`;
}

/** The model's `deprecated` still has the brackets of doc links, and the parsed doc has not. */
export function deprecationText({ deprecated = '', docBlocks = [] }: Documented): string {
  const paragraphs = docBlocks.flatMap((block) => (block.kind === 'paragraph' ? [inlineText(block.text)] : []));
  return paragraphs.find((text) => text.startsWith('Deprecated:'))?.replace(/^Deprecated:\s*/, '') ?? deprecated;
}
