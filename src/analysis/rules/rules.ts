import type { Package } from '../../model/model.ts';
import { type FindingId, BADGE_IDS, type BadgeId } from '../../model/rules.ts';
import type { Entity } from '../facts/entity.ts';
import { makeFinding } from '../findings/finding.ts';
import { alias, closedSet, definedFromAnother } from './definitions.ts';
import { constraint, marker, sealed, twin } from './interfaces.ts';
import { cgoType, exposesDependency, leaksInternal, needsUnexported } from './leaks.ts';
import type { Rule, Verdict } from './rule.ts';
import { hiddenFields, hiddenTag, opaque } from './structs.ts';
import { explainReachable, fileLocal, foreignExported, uncased } from './visibility.ts';

const RULES: Record<BadgeId, Rule> = {
  uncased,
  'file-local': fileLocal,
  'foreign-export': foreignExported,
  opaque,
  'hidden-fields': hiddenFields,
  sealed,
  marker,
  alias,
  'defined-from': definedFromAnother,
  'closed-set': closedSet,
  constraint,
  twin,
  'cgo-type': cgoType,
  'leaks-internal': leaksInternal,
  'needs-unexported': needsUnexported,
  'hidden-tag': hiddenTag,
  'exposes-dependency': exposesDependency,
};

/** Badges a symbol whose other facts are in place, and adds its leaks to the package's findings. */
export function applyRules(entity: Entity, pkg: Package): void {
  const { world, unit, symbol } = entity;
  const route = symbol.visibility === 'reachable' && world.listing.routeTo(unit, symbol.name);
  if (route) symbol.explanations = [{ rule: 'reachable', text: explainReachable(entity, route) }];
  for (const id of BADGE_IDS) {
    const verdict = RULES[id](entity);
    if (!verdict) continue;
    (symbol.badges ??= []).push(id);
    (symbol.explanations ??= []).push({ rule: id, text: verdict.text });
    report(entity, id, verdict, pkg);
  }
}

function report({ unit, symbol }: Entity, id: BadgeId, { finding, modules }: Verdict, pkg: Package): void {
  if (finding) {
    const position = { ...symbol.position, ...(finding.at && { line: finding.at.line, column: finding.at.column }) };
    (pkg.findings ??= []).push(makeFinding(unit.parsed, id as FindingId, finding.message, position, symbol.name));
  }
  if (modules?.some((module) => !pkg.exposedModules?.includes(module))) {
    pkg.exposedModules = [...new Set([...(pkg.exposedModules ?? []), ...modules])].sort();
  }
}
