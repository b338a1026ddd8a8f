// The names in one declaration share its badges. What is true of only some of them is said below it.
import type { ValueGroup } from '../../../model/model.ts';
import type { RuleId } from '../../../model/rules.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { groupBy } from '../../../support/collections.ts';
import type { PackagePage } from '../../plan/package.ts';
import { deprecationText, explanationOf, rulesOf } from './annotations.ts';
import { addedTag, addedText, badge, DEPRECATED_TAG, platformTag } from './badges.ts';
import { type Content, markup } from './markup.ts';
import { platformsText } from './names.ts';
import { fold } from './relations.ts';

const namesOf = (symbols: ApiSymbol[]): string => symbols.map(({ name }) => name).join(', ');

export function groupTags(page: PackagePage, group: ValueGroup, symbols: ApiSymbol[]): Content {
  const versions = new Set(symbols.map((symbol) => page.addedIn(symbol)));
  return [
    group.deprecated !== undefined && DEPRECATED_TAG,
    sharedBadges(page, symbols),
    platformTag(page, group.platforms),
    versions.size === 1 && addedTag([...versions][0]),
  ];
}

/** One badge for each rule that any of the symbols has. */
export function sharedBadges(page: PackagePage, symbols: ApiSymbol[]): Content {
  const rules = new Set<RuleId>(symbols.flatMap(rulesOf));
  return [...rules].map((rule) => {
    const having = symbols.filter((symbol) => rulesOf(symbol).includes(rule));
    const explanation = explanationOf(page, having[0], rule);
    if (having.length === symbols.length) return badge(page, rule, explanation);
    return badge(page, rule, markup`Applies to <code>${namesOf(having)}</code>. ${explanation}`);
  });
}

/** Rows about the names whose anchors are in a declaration. `whole` is what that declaration already says. */
export function nameNotes(
  page: PackagePage,
  symbols: ApiSymbol[],
  whole: ValueGroup | ApiSymbol | undefined,
): Content[] {
  if (symbols.length === 0) return [];
  const isValues = whole !== undefined && 'names' in whole;
  const hasOneVersion = isValues && new Set(symbols.map((symbol) => page.addedIn(symbol))).size === 1;
  const ownPlatforms = ({ platforms }: ApiSymbol): string | undefined =>
    platforms && String(platforms) !== String(whole?.platforms) ? `${platformsText(page, platforms)} only` : undefined;
  const ownVersion = (symbol: ApiSymbol): string | undefined => {
    const version = hasOneVersion ? undefined : page.addedIn(symbol);
    return version && addedText(version);
  };
  const ownDeprecation = (symbol: ApiSymbol): string | undefined =>
    symbol.deprecated === undefined || symbol.deprecated === whole?.deprecated ? undefined : deprecationText(symbol);
  return [
    notesFold(markup`<span data-filter="deprecated">Deprecated names</span>`, symbols, ownDeprecation),
    notesFold(markup`<span data-filter="platform-specific">On some platforms only</span>`, symbols, ownPlatforms),
    notesFold('Added later', symbols, ownVersion),
  ].filter(Boolean);
}

function notesFold(label: Content, symbols: ApiSymbol[], noteOf: (symbol: ApiSymbol) => string | undefined): Content {
  const noted = symbols.filter((symbol) => noteOf(symbol) !== undefined);
  if (noted.length === 0) return undefined;
  const rows = [...groupBy(noted, noteOf)].map(
    ([note, having]) => markup`<dt><code>${namesOf(having)}</code></dt><dd><p>${note}</p></dd>`,
  );
  return fold(label, noted.length, markup`<dl class="members">${rows}</dl>`);
}
