// Decides which badges readers see. The model keeps them all, and `gosurface check` goes by that.
import type { Finding, Package, PackageSummary } from '../../model/model.ts';
import { type BadgeId, type FindingId, isFindingId, type RuleId } from '../../model/rules.ts';
import { severityOf } from '../../model/severity.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { SiteSettings } from '../contract.ts';

export type BadgeSettings = Pick<SiteSettings, 'check' | 'hideBadges'>;

export function isHiddenBadge({ hideBadges }: BadgeSettings, rule: string): boolean {
  return hideBadges?.includes(rule as RuleId) ?? false;
}

/** Returns a package without the badges and findings that are hidden, off, or ignored by the config or a directive. */
export function withShownBadges(pkg: Package, settings: BadgeSettings): Package {
  const isOn = (finding: Pick<Finding, 'id' | 'symbol'>): boolean =>
    !isHiddenBadge(settings, finding.id) && severityOf(finding, pkg.path, settings.check) !== 'off';
  const findings = (pkg.findings ?? []).filter(isOn);
  const reported = new Set(findings.map(keyOf));
  // A `//gosurface:ignore` directive removes the finding and leaves the badge, so a badge needs its finding. A model
  // with only the core fields, which lacks `files`, lists no findings at all.
  const isReported = (id: FindingId, symbol: string): boolean =>
    pkg.files ? reported.has(keyOf({ id, symbol })) : isOn({ id, symbol });
  const symbols = pkg.symbols?.map((symbol): ApiSymbol => {
    if (!symbol.badges) return symbol;
    const isShown = (id: BadgeId): boolean =>
      isFindingId(id) ? isReported(id, symbol.name) : !isHiddenBadge(settings, id);
    const badges = symbol.badges.filter(isShown);
    return badges.length === symbol.badges.length
      ? symbol
      : { ...symbol, badges: badges.length > 0 ? badges : undefined };
  });
  return { ...pkg, symbols, findings };
}

/** Lists the badges of a package itself: its visibility, and an import cycle. */
export function packageBadges({ path, visibility, importCycle }: PackageSummary, settings: BadgeSettings): RuleId[] {
  const badges: RuleId[] = visibility === 'public' ? [] : [visibility];
  if (importCycle && severityOf({ id: 'import-cycle' }, path, settings.check) !== 'off') badges.push('import-cycle');
  return badges.filter((rule) => !isHiddenBadge(settings, rule));
}

const deliberate = new WeakMap<Package, Set<string>>();

/** Whether a symbol has a badge by design, so that it is no warning. */
export function isDeliberate(pkg: Package, symbol: string, id: RuleId): boolean {
  const keys = (): Set<string> => new Set(pkg.findings?.filter(({ informational }) => informational).map(keyOf));
  return isFindingId(id) && getOrCreate(deliberate, pkg, keys).has(keyOf({ id, symbol }));
}

function keyOf({ id, symbol }: Pick<Finding, 'id' | 'symbol'>): string {
  return `${id} ${symbol}`;
}

/** Whether a badge is shown once for the package. An API that is built on a dependency would have it on every symbol. */
export function isPackageBadge(badge: string): boolean {
  return badge === 'exposes-dependency';
}
