import type { Package, PackageSummary, Rationale, Finding } from '../../../model/model.ts';
import { type RuleId, ruleOf } from '../../../model/rules.ts';
import type { ApiSymbol, SymbolKind, SymbolVisibility } from '../../../model/symbol.ts';
import { type SearchDigest, searchDigest } from '../../search/digest.ts';

/** What the pages about the whole site need from one package. It is cached as JSON. */
export interface Digest {
  search: SearchDigest;
  counts: Partial<Record<`${SymbolKind} ${SymbolVisibility}`, number>>;
  /** Exported names other than fields, and how many of them have a doc. */
  coverage: { documented: number; total: number };
  /** The symbols that each rule applies to. A rule about the package itself has no names. */
  rules: Partial<Record<RuleId, { count: number; names: string[] }>>;
  leaks: Finding[];
  exposedModules: string[];
  rationale: { symbol?: string; note: Rationale }[];
}

export interface Digested {
  pkg: PackageSummary;
  digest: Digest;
}

const MOST_NAMES = 100;

export function digestOf(pkg: Package): Digest {
  const digest: Digest = {
    search: searchDigest(pkg),
    counts: {},
    coverage: { documented: 0, total: 0 },
    rules: {},
    leaks: pkg.findings?.filter(({ id }) => id !== 'import-cycle' && ruleOf(id).severity === 'error') ?? [],
    exposedModules: pkg.exposedModules ?? [],
    rationale: pkg.rationale?.map((note) => ({ note })) ?? [],
  };
  if (pkg.visibility !== 'public') digest.rules[pkg.visibility] = { count: 1, names: [] };
  if (pkg.importCycle) digest.rules['import-cycle'] = { count: 1, names: [] };
  for (const symbol of pkg.symbols ?? []) addSymbol(digest, symbol);
  return digest;
}

function addSymbol({ counts, coverage, rules, rationale }: Digest, symbol: ApiSymbol): void {
  const { name, kind, visibility } = symbol;
  const key = `${kind} ${visibility}` as const;
  counts[key] = (counts[key] ?? 0) + 1;
  if (visibility === 'exported' && kind !== 'field') {
    coverage.total++;
    if (symbol.doc || symbol.borrowedDoc) coverage.documented++;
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
