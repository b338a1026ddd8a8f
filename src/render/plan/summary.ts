// The little that the cross-package pages need from each package, so that no two packages are in memory at once.
import type { Package, PackageSummary, Rationale, Finding } from '../../model/model.ts';
import { type RuleId, ruleOf } from '../../model/rules.ts';
import type { ApiSymbol, SymbolKind, SymbolVisibility } from '../../model/symbol.ts';
import { getOrCreate } from '../../support/collections.ts';
import { type BadgeSettings, packageBadges } from './badges.ts';

/** One package's figures, rules and rationale. It is cached as JSON. */
export interface SurfaceSummary {
  counts: Partial<Record<`${SymbolKind} ${SymbolVisibility}`, number>>;
  /** Exported names other than fields, and how many of them have a doc. */
  coverage: { documented: number; total: number };
  /** The symbols that each rule applies to. A rule about the package itself has no names. */
  rules: Partial<Record<RuleId, { count: number; names: string[] }>>;
  leaks: Finding[];
  exposedModules: string[];
  rationale: { symbol?: string; note: Rationale }[];
}

export interface SummarizedPackage {
  pkg: PackageSummary;
  summary: SurfaceSummary;
}

const MOST_NAMES = 100;

/** Summarises a package that has only the badges and findings which are shown. */
export function surfaceSummary(pkg: Package, settings: BadgeSettings): SurfaceSummary {
  const summary: SurfaceSummary = {
    counts: {},
    coverage: { documented: 0, total: 0 },
    rules: {},
    leaks: pkg.findings?.filter(isLeak) ?? [],
    exposedModules: pkg.exposedModules ?? [],
    rationale: pkg.rationale?.map((note) => ({ note })) ?? [],
  };
  for (const rule of packageBadges(pkg, settings)) summary.rules[rule] = { count: 1, names: [] };
  for (const symbol of pkg.symbols ?? []) addSymbol(summary, symbol);
  return summary;
}

function isLeak({ id, informational }: Finding): boolean {
  return id !== 'import-cycle' && ruleOf(id).topic === 'leaks' && ruleOf(id).severity === 'error' && !informational;
}

function addSymbol({ counts, coverage, rules, rationale }: SurfaceSummary, symbol: ApiSymbol): void {
  const { name, kind, visibility } = symbol;
  const key = `${kind} ${visibility}` as const;
  counts[key] = (counts[key] ?? 0) + 1;
  if (visibility === 'exported' && kind !== 'field') {
    coverage.total++;
    if (symbol.doc || symbol.borrowedDoc || symbol.sharesDocOf) coverage.documented++;
  }
  for (const rule of rulesApplying(symbol)) {
    const uses = (rules[rule] ??= { count: 0, names: [] });
    if (uses.count++ < MOST_NAMES) uses.names.push(name);
  }
  for (const note of symbol.rationale ?? []) rationale.push({ symbol: name, note });
}

function rulesApplying({ visibility, badges, methodSet, promotedFields, nearMisses }: ApiSymbol): Iterable<RuleId> {
  if (!badges && !methodSet && !promotedFields && !nearMisses) return [visibility];
  const rules = new Set<RuleId>([visibility, ...(badges ?? [])]);
  if (promotedFields || methodSet?.some(({ via }) => via)) rules.add('promoted');
  for (const { mismatches } of nearMisses ?? []) for (const { reason } of mismatches) rules.add(reason);
  return rules;
}

/** A note on the rationale page. */
export interface CollectedRationale {
  /** The first package that shows it. */
  pkg: PackageSummary;
  note: Rationale;
  anchor: string;
  subjects: { path: string; symbol?: string }[];
}

/** Lists all the notes. One in Markdown that names several subjects is listed once. */
export function collectRationale(packages: SummarizedPackage[]): CollectedRationale[] {
  const notes = new Map<string | Rationale, CollectedRationale>();
  for (const { pkg, summary } of packages) {
    for (const { symbol, note } of summary.rationale) {
      const key = note.markdown ? `${pkg.module} ${note.markdown.file}` : note;
      const collected = getOrCreate(notes, key, () => ({ pkg, note, anchor: `note-${notes.size + 1}`, subjects: [] }));
      collected.subjects.push({ path: pkg.path, symbol });
    }
  }
  return [...notes.values()];
}
