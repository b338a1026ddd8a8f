// The short labels beside a name: badges, "deprecated", platforms and the version that added it.
import { makeId } from '../../model/id.ts';
import type { Package, ValueGroup } from '../../model/model.ts';
import { type Documented, type Inline, inlineText } from '../../model/prose.ts';
import type { RuleId } from '../../model/rules.ts';
import type { ApiSymbol, Member } from '../../model/symbol.ts';
import { groupBy, sum } from '../../support/collections.ts';
import { isDeliberate, isHiddenBadge, isPackageBadge, packageBadges } from './badges.ts';
import type { PackageInSite, SiteContext } from './site.ts';

export type Tag =
  /** `explanation` says why the rule applies to this very name. A deliberate one is no warning. */
  | { kind: 'badge'; rule: RuleId; explanation?: Inline[]; isDeliberate?: boolean }
  | { kind: 'deprecated' }
  /** Only `*T` has the method. */
  | { kind: 'pointer' }
  | { kind: 'platforms'; platforms: string }
  | { kind: 'added'; text: string };

/** A fact that holds for only some of the names in one declaration. */
export interface Remark {
  kind: 'deprecated' | 'platforms' | 'added';
  label: string;
  /** The names, grouped by what is said of them. */
  rows: { names: string[]; text: string }[];
}

export function packageTags(site: SiteContext, pkg: Package): Tag[] {
  const { importableFrom } = pkg;
  const badges = packageBadges(pkg, site.settings).map((rule): Tag => {
    const isRestricted = rule === 'internal' && importableFrom !== undefined;
    return { kind: 'badge', rule, explanation: isRestricted ? whoMayImport(importableFrom) : undefined };
  });
  return [...badges, ...dependencyTags(site, pkg), ...availabilityTags(site, pkg.platforms, site.addedIn(pkg.path))];
}

/** One badge for all the declarations that name a dependency's types. */
function dependencyTags(site: SiteContext, { symbols = [], exposedModules = [] }: Package): Tag[] {
  const rule = 'exposes-dependency';
  const count = sum(symbols, ({ badges }) => Number(badges?.includes(rule) ?? false));
  const modules = count > 0 ? exposedModules.filter((path) => !site.modules.has(path)) : [];
  if (modules.length === 0) return [];
  const explanation: Inline[] = [
    `${count === 1 ? 'One declaration names' : `${count} declarations name`} types from `,
    ...modules.flatMap((text): Inline[] => [', ', { kind: 'code', text }]).slice(1),
    `. A new major version of ${modules.length === 1 ? 'that module' : 'one of those'} changes this API too.`,
  ];
  return [{ kind: 'badge', rule, explanation }];
}

function whoMayImport(tree: string): Inline[] {
  const who: Inline[] = tree ? ['code in or below ', { kind: 'code', text: tree }] : ['the standard library'];
  return ['Only ', ...who, ' may import this package.'];
}

export function symbolTags(context: PackageInSite, symbol: ApiSymbol): Tag[] {
  const tags = deprecationTags(symbol);
  for (const rule of rulesOf(context, symbol)) tags.push(badgeOn(context, symbol, rule));
  return tags.concat(availabilityTags(context.site, symbol.platforms, addedIn(context, symbol)));
}

export function indirectMemberTags(site: SiteContext, member: Member): Tag[] {
  const tags: Tag[] = member.pointer ? [{ kind: 'pointer' }] : [];
  return tags.concat(deprecationTags(member), availabilityTags(site, member.platforms));
}

/** The tags of a `const` or `var` declaration that declares `symbols`. */
export function groupTags(context: PackageInSite, group: ValueGroup, symbols: ApiSymbol[]): Tag[] {
  const availability = availabilityTags(context.site, group.platforms, commonVersion(context, symbols));
  return [...deprecationTags(group), ...sharedBadges(context, symbols), ...availability];
}

/** One badge for each rule that any of the symbols has. It names them, unless all have it. */
export function sharedBadges(context: PackageInSite, symbols: ApiSymbol[]): Tag[] {
  return [...new Set(symbols.flatMap((symbol) => rulesOf(context, symbol)))].map((rule) => {
    const having = symbols.filter((symbol) => rulesOf(context, symbol).includes(rule));
    const badge = badgeOn(context, having[0], rule);
    if (having.length === symbols.length) return badge;
    const names: Inline = { kind: 'code', text: having.map(({ name }) => name).join(', ') };
    return { ...badge, explanation: ['Applies to ', names, '. ', ...(badge.explanation ?? [])] };
  });
}

function badgeOn({ pkg }: PackageInSite, symbol: ApiSymbol, rule: RuleId): Extract<Tag, { kind: 'badge' }> {
  return {
    kind: 'badge',
    rule,
    explanation: explanationOf(symbol, rule),
    isDeliberate: isDeliberate(pkg, symbol.name, rule),
  };
}

/** The tags that say on which platforms something exists, and since which version. */
export function availabilityTags(site: SiteContext, platforms: string[] | undefined, version?: string): Tag[] {
  const tags: Tag[] = [];
  if (platforms) tags.push({ kind: 'platforms', platforms: site.platformsText(platforms)! });
  if (version) tags.push({ kind: 'added', text: addedText(version) });
  return tags;
}

/** What is true of some of `symbols` and not of the `whole` declaration that they are in. */
export function remarksOn(context: PackageInSite, symbols: ApiSymbol[], whole?: ValueGroup | ApiSymbol): Remark[] {
  const remarks: Remark[] = [];
  if (symbols.length === 0) return remarks;
  const add = (kind: Remark['kind'], label: string, textOf: (symbol: ApiSymbol) => string | undefined): void => {
    const rows = [...groupBy(symbols, textOf)].flatMap(([text, having]) =>
      text === undefined ? [] : [{ names: having.map(({ name }) => name), text }],
    );
    if (rows.length > 0) remarks.push({ kind, label, rows });
  };
  add('deprecated', 'Deprecated names', (symbol) =>
    symbol.deprecated === undefined || symbol.deprecated === whole?.deprecated ? undefined : deprecationText(symbol),
  );
  add('platforms', 'On some platforms only', ({ platforms }) =>
    platforms && String(platforms) !== String(whole?.platforms)
      ? `${context.site.platformsText(platforms)} only`
      : undefined,
  );
  const hasVersionTag = whole && 'names' in whole && commonVersion(context, symbols) !== undefined;
  add('added', 'Added later', (symbol) => {
    const version = hasVersionTag ? undefined : addedIn(context, symbol);
    return version && addedText(version);
  });
  return remarks;
}

/** The text of a `Deprecated:` paragraph. It comes from the parsed doc, where doc links have lost their brackets. */
export function deprecationText({ deprecated = '', docBlocks = [] }: Documented): string {
  const paragraphs = docBlocks.flatMap((block) => (block.kind === 'paragraph' ? [inlineText(block.text)] : []));
  return paragraphs.find((text) => text.startsWith('Deprecated:'))?.replace(/^Deprecated:\s*/, '') ?? deprecated;
}

function deprecationTags({ deprecated }: Documented): Tag[] {
  return deprecated === undefined ? [] : [{ kind: 'deprecated' }];
}

/** The rules that a symbol has a badge for. Being exported is ordinary, so it has none. */
function rulesOf({ site }: PackageInSite, { visibility, badges = [] }: ApiSymbol): RuleId[] {
  const own = badges.filter((rule) => !isPackageBadge(rule));
  return visibility === 'exported' || isHiddenBadge(site.settings, visibility) ? own : [visibility, ...own];
}

function explanationOf({ explanations = [] }: ApiSymbol, rule: RuleId): Inline[] | undefined {
  const sentences = explanations.filter((explanation) => explanation.rule === rule);
  return sentences.length > 0 ? sentences.flatMap(({ text }) => [' ', ...text]).slice(1) : undefined;
}

/** The version that added a symbol, unless its type came in the same one. */
function addedIn({ site, pkg }: PackageInSite, { name }: ApiSymbol): string | undefined {
  if (!site.settings.versions) return undefined;
  const version = site.addedIn(makeId(pkg.path, name));
  const isSameAsType = name.includes('.') && version === site.addedIn(makeId(pkg.path, name.split('.')[0]));
  return isSameAsType ? undefined : version;
}

function commonVersion(context: PackageInSite, symbols: ApiSymbol[]): string | undefined {
  const [first, ...others] = new Set(symbols.map((symbol) => addedIn(context, symbol)));
  return others.length === 0 ? first : undefined;
}

function addedText(version: string): string {
  return version === 'unreleased' ? version : `added in ${version}`;
}
